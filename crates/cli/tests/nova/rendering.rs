//! How each kind of diagnostic looks: `test_data/diagnostics/CODE.java` beside its `CODE.txt`.

use std::fs;
use std::path::{Path, PathBuf};

use expect_test::expect_file;

use crate::project::{Run, nova_in};

fn files_in(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| path.extension().is_some_and(|it| it == extension)).collect()
}

#[test]
fn each_example_of_syntax_renders_as_its_snapshot() {
    check_examples("diagnostics", "check");
}

#[test]
fn each_example_of_types_renders_as_its_snapshot() {
    check_examples("diagnostics/types", "check --types");
}

fn check_examples(folder: &str, command: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test_data").join(folder);
    let examples = files_in(&folder, "java");
    assert!(!examples.is_empty());
    for example in &examples {
        let code = example.file_stem().unwrap().to_str().unwrap();
        let text = fs::read_to_string(example).unwrap();
        let release = text.lines().next().and_then(|line| line.strip_prefix("// release: "));
        let arguments = format!("{command} --release {} {code}.java", release.unwrap_or("25"));
        let run = Run::of(&mut nova_in(&folder, &arguments), "");
        // An example may need other errors to bring about its own.
        let rendered = run.stdout.split("\n\n").find(|it| it.contains(&format!("[{code}]: ")));
        let rendered = rendered.unwrap_or_else(|| panic!("no {code} in {run:?}"));
        expect_file![example.with_extension("txt")].assert_eq(&format!("{rendered}\n"));
    }
    for snapshot in files_in(&folder, "txt") {
        assert!(examples.contains(&snapshot.with_extension("java")), "{snapshot:?} has no example");
    }
}
