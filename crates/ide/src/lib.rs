//! Java diagnostics, outlines, navigation and more for editors, with no JVM.
