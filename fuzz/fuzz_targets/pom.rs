//! Any bytes in a `pom.xml` give a project or a problem.
#![no_main]

mod build_file;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| build_file::check("pom.xml", bytes));
