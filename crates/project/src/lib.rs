//! Finds what a Java program is made of: its JDK, its source files and its libraries.
//!
//! [`Program::load`] fills an `AnalysisHost` with all of that in one call. [`Project::discover`] reads a Maven or Gradle build or a `nova.json` into one plain model.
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
mod draft;
mod environment;
mod file_filter;
#[doc(hidden)]
pub mod files;
#[cfg(test)]
mod fixture;
mod gradle;
mod javac_options;
mod jdk;
#[doc(hidden)]
pub mod layout;
mod libraries;
mod library_sources;
mod loading;
mod locate;
mod lombok_configs;
mod maven;
mod model;
mod nova_json;
mod problem;
mod processors;
mod saving;
mod source_tree;

pub use crate::charset::{Charset, UnknownCharset};
pub use crate::class_path::parse_class_path;
pub use crate::jdk::{Jdk, JdkError};
pub use crate::libraries::Libraries;
pub use crate::library_sources::SourceCache;
pub use crate::loading::{LoadOptions, LoadedFile, Program};
pub use crate::lombok_configs::LombokConfigs;
pub use crate::model::{BuildKind, Export, Module, Project};
pub use crate::problem::{Problem, ProblemKind};
pub use crate::saving::{SaveCause, SaveError};

/// Runs the examples of the guides, which lie outside the package, as doctests.
#[cfg(doctest)]
#[doc = include_str!("../../../README.md")]
#[doc = include_str!("../../../docs/hosts.md")]
#[doc = include_str!("../../../docs/collaboration.md")]
#[doc = include_str!("../../../docs/codemods.md")]
struct Guides;
