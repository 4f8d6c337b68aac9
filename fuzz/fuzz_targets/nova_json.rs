//! Any bytes in a `nova.json` give a project or a problem.
#![no_main]

mod build_file;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| build_file::check("nova.json", bytes));
