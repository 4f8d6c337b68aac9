//! Any bytes give a class or an error.
#![no_main]

use nova_java_classfile::{ClassFile, Nesting};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match ClassFile::parse(bytes) {
        Ok(ClassFile { name, nesting: Nesting::Member { outer, .. }, .. }) => {
            assert!(outer.len() < name.len());
        }
        Ok(_) => {}
        Err(error) => assert!(!error.to_string().is_empty()),
    }
});
