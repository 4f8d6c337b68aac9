//! Any bytes give a jar, a `ct.sym` or an image whose classes can be found, or an error of one line.
#![no_main]

use nova_java_classfile::{Error, Library};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let opened = [
        Library::jar("jar", bytes.to_vec(), 17),
        Library::ct_sym("ct.sym", bytes.to_vec(), 9),
        Library::image("modules", bytes.to_vec()),
    ];
    for library in opened {
        let Ok(library) = library.inspect_err(check) else { continue };
        library.module_errors().iter().for_each(check);
        for package in library.packages() {
            for (name, entry) in package.classes() {
                assert_eq!(library.package(package.name()).unwrap().class(name), Some(entry));
                _ = library.read(entry).inspect_err(check);
            }
        }
    }
});

fn check(error: &Error) {
    assert!(!error.to_string().contains(char::is_control));
}
