//! The tests of class files and libraries, through the public API.

mod builders;
mod built_in;
mod declarations;
mod fixtures;
mod jars;
mod jdks;
mod malformed;
mod mutation;
mod rendering;
mod stubs;
