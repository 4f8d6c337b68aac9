//! Lossless, incremental syntax trees and a typed AST for Java 8 to 25.
