//! Which files of a source folder a build hands to the compiler.

use std::path::Path;

use globset::{GlobBuilder, GlobSet};

use crate::Module;

/// The `includes` and `excludes` of a module.
#[derive(Clone, Debug)]
pub(crate) struct FileFilter {
    /// With none, all files are included.
    includes: Option<GlobSet>,
    excludes: Option<GlobSet>,
}

impl FileFilter {
    pub(crate) fn of(module: &Module) -> FileFilter {
        FileFilter { includes: compile(&module.includes), excludes: compile(&module.excludes) }
    }

    /// `path` starts in the source folder.
    pub(crate) fn admits(&self, path: &Path) -> bool {
        self.includes.as_ref().is_none_or(|it| it.is_match(path))
            && !self.excludes.as_ref().is_some_and(|it| it.is_match(path))
    }
}

/// A list that is empty, or too large to compile, filters nothing.
fn compile(patterns: &[String]) -> Option<GlobSet> {
    let globs =
        patterns.iter().map(|it| GlobBuilder::new(&as_glob(it)).literal_separator(true).build());
    let globs: Vec<_> = globs.collect::<Result<_, _>>().ok()?;
    GlobSet::new(globs).ok().filter(|it| !it.is_empty())
}

/// In Ant's patterns, only `*`, `**` and `?` are special, and a last `/` stands for `/**`.
fn as_glob(pattern: &str) -> String {
    let mut glob = String::new();
    for character in pattern.trim().trim_start_matches(['/', '\\']).chars() {
        match character {
            '\\' => glob.push('/'),
            '[' | ']' | '{' | '}' => glob.extend(['[', character, ']']),
            _ => glob.push(character),
        }
    }
    if glob.ends_with('/') { glob + "**" } else { glob }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn admitted(includes: &[&str], excludes: &[&str]) -> String {
        let [includes, excludes] =
            [includes, excludes].map(|list| list.iter().map(|it| it.to_string()).collect());
        let filter = FileFilter::of(&Module { includes, excludes, ..Module::default() });
        let files = ["A.java", "p/B.java", "p/data/C.java", "[x]/D.java"];
        Vec::from_iter(files.into_iter().filter(|it| filter.admits(Path::new(it)))).join(" ")
    }

    #[test]
    fn patterns_are_those_of_ant() {
        assert_eq!(admitted(&[], &[]), "A.java p/B.java p/data/C.java [x]/D.java");
        assert_eq!(admitted(&["*.java"], &[]), "A.java");
        assert_eq!(admitted(&["**/?.java"], &["**/data/**", "[x]/*"]), "A.java p/B.java");
        assert_eq!(admitted(&[r"p\"], &["/p/B*"]), "p/data/C.java");
    }
}
