//! Finds what a Java program is made of: its JDK, its source files and its libraries.
//!
//! ```
//! use nova_java_project::{Jdk, parse_class_path};
//!
//! if let Ok(Some(jdk)) = Jdk::find(None) {
//!     println!("Java {} is in {}", jdk.release(), jdk.home().display());
//! }
//! assert_eq!(parse_class_path("money.jar;time.jar").len(), 2);
//! ```

mod charset;
mod class_path;
#[doc(hidden)]
pub mod files;
#[cfg(test)]
mod fixture;
mod jdk;

pub use crate::charset::{Charset, UnknownCharset};
pub use crate::class_path::parse_class_path;
pub use crate::jdk::{Jdk, JdkError};
