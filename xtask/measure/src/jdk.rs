//! Finds a JDK, and unpacks its sources under `target`.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use nova_java_syntax::LanguageLevel;

pub(crate) struct Jdk {
    pub(crate) home: PathBuf,
    /// The folder with one folder of sources for each module.
    pub(crate) sources: PathBuf,
    /// Its own release, with previews.
    pub(crate) level: LanguageLevel,
}

pub(crate) struct SourceFile {
    pub(crate) path: PathBuf,
    pub(crate) text: String,
}

/// The folder of this crate, which holds the Java programs that ask javac.
pub(crate) fn crate_folder() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Cargo's `target` folder.
pub(crate) fn target_folder() -> Result<PathBuf> {
    let program = env::current_exe()?;
    Ok(program.ancestors().nth(2).context("this program is not in a target folder")?.to_owned())
}

impl Jdk {
    pub(crate) fn find(home: Option<PathBuf>) -> Result<Jdk> {
        let on_path = || {
            let mut programs = env::split_paths(&env::var_os("PATH")?)
                .map(|it| it.join("javac"))
                .collect::<Vec<_>>();
            programs.retain(|it| it.exists());
            Some(programs.first()?.canonicalize().ok()?.ancestors().nth(2)?.to_owned())
        };
        let home = home.or_else(|| env::var_os("JAVA_HOME").map(PathBuf::from)).or_else(on_path);
        let home = home.context("no JDK found: give --jdk, or set JAVA_HOME")?;
        let release = fs::read_to_string(home.join("release"));
        let release = release.with_context(|| format!("{} is not a JDK", home.display()))?;
        let version =
            release.split("JAVA_VERSION=\"").nth(1).and_then(|it| it.split(['.', '"', '-']).next());
        let level: LanguageLevel = version.context("the JDK does not tell its version")?.parse()?;
        let sources = target_folder()?.join(format!("jdk-{}-sources", level.release()));
        let jdk = Jdk { home, sources, level: level.with_preview(true) };
        if !jdk.sources.exists() {
            jdk.unpack()?;
        }
        Ok(jdk)
    }

    fn unpack(&self) -> Result<()> {
        let archive = self.home.join("lib/src.zip");
        ensure!(
            archive.exists(),
            "{} is missing: choose another JDK with --jdk",
            archive.display()
        );
        let partial = self.sources.with_extension("partial");
        fs::create_dir_all(&partial)?;
        let status = self.tool("jar").arg("xf").arg(&archive).current_dir(&partial).status()?;
        ensure!(status.success(), "could not unpack {}", archive.display());
        Ok(fs::rename(partial, &self.sources)?)
    }

    /// A program of the JDK, such as `java`.
    pub(crate) fn tool(&self, name: &str) -> Command {
        Command::new(self.home.join("bin").join(name))
    }

    /// The Java files at or below a path in the sources, such as a module, sorted by path.
    pub(crate) fn read(&self, path: &str) -> Result<Vec<SourceFile>> {
        let mut files = Vec::new();
        let mut pending = vec![self.sources.join(path)];
        while let Some(path) = pending.pop() {
            if path.is_dir() {
                for entry in fs::read_dir(&path)? {
                    pending.push(entry?.path());
                }
            } else if path.extension().is_some_and(|it| it == "java") {
                let text = fs::read_to_string(&path).with_context(|| path.display().to_string())?;
                files.push(SourceFile { path, text });
            }
        }
        ensure!(!files.is_empty(), "the JDK's sources have no Java file in `{path}`");
        files.sort_by(|a, b| a.path.cmp(&b.path));
        Ok(files)
    }
}
