//! The salsa inputs and queries of Nova, a Java frontend for editors.
