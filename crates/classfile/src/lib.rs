//! Reads the declarations in Java class files, jars and JDKs, as plain data.
//!
//! A [`Library`] lists packages and classes, and gives the bytes of a class. [`ClassFile::parse`]
//! decodes those. Opening a library reads only its directory. This crate opens no files: the
//! caller implements [`ReadAt`] and [`ClassFolder`].
//!
//! ```
//! use nova_java_classfile::{ClassFile, Library, Primitive, Type};
//!
//! let jdk = Library::built_in();
//! let entry = jdk.package("java.lang").and_then(|it| it.class("String")).unwrap();
//! let bytes = jdk.read(entry)?;
//! let string = ClassFile::parse(&bytes).map_err(|cause| jdk.error_in(entry, cause))?;
//!
//! let length = string.methods.iter().find(|method| method.name == "length").unwrap();
//! assert_eq!(length.result, Type::Primitive(Primitive::Int));
//! # Ok::<(), nova_java_classfile::Error>(())
//! ```
//!
//! Truncated, corrupt and oversized input gives an error. These are the limits:
//!
//! | What | At most |
//! |---|---|
//! | A class file or a manifest | 16 MiB |
//! | The names in a library's directory | 128 MiB |
//! | The types and annotation values of a class | 500,000 |
//! | The text that a class refers to, counted at each use | 32 MiB |
//! | The depth of a type | 256 |
//! | The depth of an annotation's value | 64 |

mod archive;
mod class;
mod cursor;
mod declarations;
mod error;
mod inflate;
mod input;
mod library;
mod stub;
mod types;

pub use crate::archive::Archive;
pub use crate::declarations::{
    Annotation, ClassFile, Constant, ElementValue, Exports, Field, Flags, MemberClass, Method,
    Module, Nesting, Parameter, RecordComponent, Requires,
};
pub use crate::error::{Error, FormatError};
pub use crate::input::{ClassFolder, ReadAt};
pub use crate::library::{ClassEntry, Library, Package};
pub use crate::types::{ClassType, Primitive, Text, Type, TypeParameter};
