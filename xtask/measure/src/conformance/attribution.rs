//! One JDK module as javac has attributed it, and as a workspace of its own in Nova.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::Stdio;

use anyhow::{Context, Result, ensure};
use nova_java_db::{ColumnUnit, Database, FileId};
use nova_java_syntax::{TextRange, TextSize};
use serde_json::Value;

use crate::jdk::{Jdk, crate_folder, target_folder};

pub(super) struct Module {
    pub(super) db: Database,
    pub(super) files: Vec<FileId>,
    paths: Vec<PathBuf>,
    /// What `Attribution.java` printed.
    facts: PathBuf,
}

impl Module {
    pub(super) fn load(jdk: &Jdk, name: &str) -> Result<Module> {
        let (mut db, mut files, mut paths) = (Database::default(), Vec::new(), Vec::new());
        for source in jdk.read(name)? {
            if !source.path.ends_with("module-info.java") {
                files.push(db.add_file(source.text, jdk.level)?);
                paths.push(source.path);
            }
        }
        ensure!(!files.is_empty(), "`{name}` declares no types");
        db.prime_index(|_| {});
        let facts = attribute(jdk, &jdk.sources.join(name), &paths)?;
        Ok(Module { db, files, paths, facts })
    }

    /// The lines of javac's output that begin with `key`, in the order of the files.
    pub(super) fn facts(&self, key: &str) -> Result<impl Iterator<Item = Result<Value>> + use<>> {
        let prefix = format!("{{\"{key}\"");
        let lines = BufReader::new(File::open(&self.facts)?).lines();
        let wanted =
            lines.filter(move |line| line.as_ref().map_or(true, |it| it.starts_with(&prefix)));
        Ok(wanted.map(|line| Ok(serde_json::from_str(&line?)?)))
    }

    /// Reads `[file, start, end]`, or `[file, offset]` as an empty range.
    pub(super) fn place(&self, place: &Value) -> Option<(FileId, TextRange)> {
        let number = |index: usize| u32::try_from(place[index].as_u64()?).ok();
        let range = TextRange::new(number(1)?.into(), number(2).or(number(1))?.into());
        Some((*self.files.get(number(0)? as usize)?, range))
    }

    pub(super) fn describe(&self, file: FileId, offset: TextSize) -> Result<String> {
        let path = &self.paths[self.files.partition_point(|&it| it < file)];
        let position = self.db.line_index(file)?.position(offset, ColumnUnit::Utf32);
        Ok(format!("{}:{}:{}", path.display(), position.line + 1, position.column + 1))
    }
}

/// javac takes minutes for a large module, so its output is kept until the program changes.
fn attribute(jdk: &Jdk, folder: &Path, paths: &[PathBuf]) -> Result<PathBuf> {
    let program = crate_folder().join("Attribution.java");
    let module = folder.file_name().context("a module needs a name")?.display();
    let facts = target_folder()?.join(format!("jdk-{}-{module}.jsonl", jdk.level.release()));
    let modified = |path: &Path| fs::metadata(path).and_then(|it| it.modified()).ok();
    if modified(&facts) > modified(&program) {
        return Ok(facts);
    }
    let partial = facts.with_extension("partial");
    let mut javac = jdk.tool("java");
    javac
        .arg("-Xss64m")
        .arg(program)
        .arg(folder)
        .stdin(Stdio::piped())
        .stdout(File::create(&partial)?);
    let mut javac = javac.spawn().context("starting java")?;
    let mut input = javac.stdin.take().context("java has no input")?;
    paths.iter().try_for_each(|path| writeln!(input, "{}", path.display()))?;
    drop(input);
    ensure!(javac.wait()?.success(), "javac failed");
    fs::rename(partial, &facts)?;
    Ok(facts)
}
