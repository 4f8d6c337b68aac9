//! Finds the `lombok.config` files that apply to a source file.

use std::path::{Path, PathBuf};

use nova_java_ide::LombokConfig;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::files::{decode_leniently, read_regular_file};

/// The Lombok settings of the folders that have been asked about. Each file is read once, so make
/// a new one when a `lombok.config` changes.
///
/// ```
/// use nova_java_ide::LombokConfig;
/// use nova_java_project::LombokConfigs;
///
/// let (folder, text) = (tempfile::tempdir()?, "config.stopBubbling = true\nlombok.log.fieldName = LOG");
/// std::fs::write(folder.path().join("lombok.config"), text)?;
/// let config = LombokConfigs::default().for_file(&folder.path().join("shop/Cart.java"));
/// assert_eq!(config, LombokConfig::default().overridden_by(text));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Default)]
pub struct LombokConfigs {
    folders: FxHashMap<PathBuf, LombokConfig>,
}

impl LombokConfigs {
    /// What to tell a host with `Change::SetLombokConfig`. A file that cannot be read says nothing.
    pub fn for_file(&mut self, source: &Path) -> LombokConfig {
        let folder = source.parent().filter(|it| !it.as_os_str().is_empty());
        let folder = folder.unwrap_or(Path::new("."));
        if let Some(known) = self.folders.get(folder) {
            return known.clone();
        }
        let real = dunce::canonicalize(folder).unwrap_or_else(|_| folder.to_owned());
        let mut config = LombokConfig::default();
        for ancestor in real.ancestors().collect::<Vec<_>>().into_iter().rev() {
            let read = || match text_with_imports(ancestor.join("lombok.config")) {
                text if text.is_empty() => config.clone(),
                text => config.overridden_by(&text),
            };
            config = self.folders.entry(ancestor.to_owned()).or_insert_with(read).clone();
        }
        self.folders.insert(folder.to_owned(), config.clone());
        config
    }
}

/// Imports stand at the top of a file, so each imported text goes before that of its importer.
fn text_with_imports(file: PathBuf) -> String {
    let (mut pending, mut seen, mut texts) = (vec![file], FxHashSet::default(), Vec::new());
    while let Some(file) = pending.pop() {
        let Some(text) = read_regular_file(&file).ok().and_then(decode_leniently) else { continue };
        if seen.insert(dunce::canonicalize(&file).unwrap_or_else(|_| file.clone())) {
            let imports = text.lines().filter_map(|line| line.trim().strip_prefix("import "));
            pending.extend(imports.map(|path| file.with_file_name("").join(path.trim())));
            texts.push(text);
        }
    }
    texts.reverse();
    texts.join("\n")
}

#[cfg(test)]
mod tests {
    use nova_java_ide::LombokConfig;

    use super::LombokConfigs;
    use crate::fixture::Folder;
    use crate::{LoadOptions, Program};

    const STOP: &str = "config.stopBubbling = true\n";

    #[test]
    fn an_imported_file_is_read_first_and_only_once() {
        let folder = Folder::new()
            .with("lombok.config", STOP)
            .with("a/lombok.config", "import ../shared/one.config\nlombok.log.fieldName = own")
            .with("shared/one.config", "import two.config\nlombok.log.fieldName = shared")
            .with(
                "shared/two.config",
                "import one.config\nimport gone\nlombok.accessors.chain=true",
            );
        let expected = "lombok.log.fieldName = own\nlombok.accessors.chain = true";
        assert_eq!(
            LombokConfigs::default().for_file(&folder.path("a/A.java")),
            LombokConfig::default().overridden_by(expected)
        );
    }

    #[test]
    fn a_program_has_the_settings_of_the_folders_above_each_file() {
        let class = "@lombok.Setter class A { int size; A grown() { return size(1); } }";
        let folder = Folder::new()
            .with("lombok.config", format!("{STOP}lombok.accessors.fluent = true"))
            .with("a/b/A.java", format!("package a.b; {class}"))
            .with("c/lombok.config", STOP)
            .with("c/A.java", format!("package c; {class}"))
            .with("lombok/Setter.java", "package lombok; public @interface Setter {}");
        let paths = ["a", "c", "lombok"].map(|it| folder.path(it));
        let program = Program::load(&paths, &LoadOptions::default()).unwrap();
        let errors = |index: usize| {
            let found = program.host.analysis().semantic_diagnostics(program.files[index].id);
            found.unwrap().iter().map(|it| it.message().to_owned()).collect::<Vec<_>>()
        };
        assert_eq!([errors(0), errors(1)], [vec![], vec!["cannot find the method `size`"]]);
    }
}
