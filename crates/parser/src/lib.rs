//! The lexer, grammar and error recovery of Nova, a Java frontend for editors.
