//! The class files in `tests/fixtures`, and ways to look at a library.

use std::fs;
use std::path::Path;

use nova_java_classfile::Library;

/// `name` is such as `shop/Shelf$Slot`.
pub(crate) fn compiled(name: &str) -> Vec<u8> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/classes");
    fs::read(folder.join(format!("{name}.class"))).unwrap()
}

/// Each class as `module/package:Name=contents`, for libraries whose class files hold plain text.
pub(crate) fn listing(library: &Library) -> Vec<String> {
    let mut lines = Vec::new();
    for package in library.packages() {
        let module = package.module().map(|it| format!("{it}/")).unwrap_or_default();
        for (name, entry) in package.classes() {
            assert_eq!(library.package(package.name()).unwrap().class(name), Some(entry));
            let contents = String::from_utf8(library.read(entry).unwrap()).unwrap();
            lines.push(format!("{module}{}:{name}={contents}", package.name()));
        }
    }
    lines
}

/// The error from reading a class of the package `a`.
pub(crate) fn read_error(library: &Library, class: &str) -> String {
    library.read(library.package("a").unwrap().class(class).unwrap()).unwrap_err().to_string()
}
