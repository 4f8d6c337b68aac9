//! The programs that Nova is measured on: modules of the JDK, and the sources of published libraries.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use nova_java_project::{LoadOptions, Program, files};
use serde_json::Value;

use crate::jdk::{Jdk, crate_folder, target_folder};

/// Each line has a name, a library, and the optional libraries that its sources use.
const LIBRARIES: &str = include_str!("../libraries.txt");

pub(crate) struct Corpus<'j> {
    pub(crate) name: String,
    jdk: &'j Jdk,
    pub(crate) sources: PathBuf,
    /// For a library, with its own jar.
    pub(crate) class_path: Vec<PathBuf>,
}

/// The names of the libraries.
pub(crate) fn libraries() -> impl Iterator<Item = &'static str> {
    LIBRARIES.lines().filter(|it| !it.starts_with('#')).filter_map(|it| it.split(' ').next())
}

impl<'j> Corpus<'j> {
    /// A module of the JDK, or a library, which is fetched with Maven the first time.
    pub(crate) fn open(jdk: &'j Jdk, name: &str) -> Result<Corpus<'j>> {
        let mut corpus = Corpus {
            name: name.to_owned(),
            jdk,
            sources: jdk.sources.join(name),
            class_path: Vec::new(),
        };
        let Some(line) = LIBRARIES.lines().find(|it| it.split(' ').next() == Some(name)) else {
            ensure!(
                corpus.sources.exists(),
                "`{name}` is neither a module of the JDK nor in libraries.txt"
            );
            return Ok(corpus);
        };
        let folder = target_folder()?.join("libraries").join(name);
        corpus.sources = folder.join("src");
        let is_new = !folder.join("ready").exists();
        if is_new {
            fetch(jdk, &folder, line.split(' ').skip(1))?;
        }
        corpus.class_path = std::env::split_paths(&fs::read_to_string(folder.join("classpath"))?)
            .filter(|it| !is_sources_jar(it))
            .collect();
        if is_new {
            corpus.drop_what_javac_rejects()?;
            fs::write(folder.join("ready"), "")?;
        }
        Ok(corpus)
    }

    pub(crate) fn is_library(&self) -> bool {
        !self.class_path.is_empty()
    }

    /// Without a module declaration, in order.
    pub(crate) fn files(&self) -> Vec<PathBuf> {
        files::all_java_files_in(&self.sources)
            .into_iter()
            .flatten()
            .filter(|it| !it.ends_with("module-info.java"))
            .collect()
    }

    pub(crate) fn load_options(&self) -> LoadOptions {
        let mut options = LoadOptions::default();
        (options.jdk, options.class_path) =
            (Some(self.jdk.home.clone()), Some(self.class_path.clone()));
        options
    }

    /// Its files are those of [`Corpus::files`], and then any module declaration.
    pub(crate) fn load(&self) -> Result<Program> {
        let declaration = Some(self.sources.join("module-info.java")).filter(|it| it.exists());
        Ok(Program::load(
            &self.files().into_iter().chain(declaration).collect::<Vec<_>>(),
            &self.load_options(),
        )?)
    }

    /// The options that tell javac what the sources see.
    pub(crate) fn javac_options(&self) -> Result<[String; 2]> {
        Ok(match self.is_library() {
            true => [
                "-classpath".to_owned(),
                std::env::join_paths(&self.class_path)?.to_string_lossy().into_owned(),
            ],
            false => {
                ["--patch-module".to_owned(), format!("{}={}", self.name, self.sources.display())]
            }
        })
    }

    /// Runs `Compile.java` with these words on these files, and leaves its output in `output`.
    pub(crate) fn ask_javac(&self, words: &[&str], files: &[PathBuf], output: &Path) -> Result<()> {
        let exports = ["tree", "code", "util"]
            .map(|it| format!("--add-exports=jdk.compiler/com.sun.tools.javac.{it}=ALL-UNNAMED"));
        let (mut java, partial) = (self.jdk.tool("java"), output.with_extension("partial"));
        java.args(exports)
            .arg(crate_folder().join("Compile.java"))
            .args(words)
            .args(self.javac_options()?)
            .args(files);
        ensure!(
            java.stdout(File::create(&partial)?).status().context("starting java")?.success(),
            "javac failed on {}",
            self.name
        );
        Ok(fs::rename(partial, output)?)
    }

    /// What javac resolves in each file. That takes minutes, so it is kept until the program changes.
    pub(crate) fn resolved_by_javac(&self) -> Result<impl Iterator<Item = Result<Value>> + use<>> {
        let output = target_folder()?.join(format!(
            "javac-{}-{}.jsonl",
            self.jdk.level.release(),
            self.name
        ));
        let modified = |path: &Path| fs::metadata(path).and_then(|it| it.modified()).ok();
        if modified(&output) <= modified(&crate_folder().join("Compile.java")) {
            self.ask_javac(&["resolve"], &self.files(), &output)?;
        }
        json_lines(&output)
    }

    /// A few files need an older JDK or a module path. Their classes then come from the library's jar.
    fn drop_what_javac_rejects(&self) -> Result<()> {
        let output = self.sources.with_file_name("errors.jsonl");
        loop {
            self.ask_javac(&["check"], &self.files(), &output)?;
            let paths = json_lines(&output)?
                .map(|it| Ok(it?["path"].as_str().unwrap_or_default().to_owned()));
            let rejected = paths.collect::<Result<BTreeSet<_>>>()?;
            if rejected.is_empty() {
                return Ok(());
            }
            println!("{}: leaving out {} files that javac rejects", self.name, rejected.len());
            rejected.iter().try_for_each(fs::remove_file)?;
        }
    }
}

pub(crate) fn json_lines(path: &Path) -> Result<impl Iterator<Item = Result<Value>> + use<>> {
    Ok(BufReader::new(File::open(path)?).lines().map(|line| Ok(serde_json::from_str(&line?)?)))
}

fn is_sources_jar(path: &Path) -> bool {
    path.to_string_lossy().ends_with("-sources.jar")
}

/// The class path of some `group:artifact:version`s, each perhaps with a classifier, by Maven.
pub(crate) fn resolve_with_maven(
    folder: &Path,
    artifacts: impl Iterator<Item = String>,
) -> Result<Vec<PathBuf>> {
    let dependency = |artifact: String| {
        let parts =
            ["groupId", "artifactId", "version", "classifier"].into_iter().zip(artifact.split(':'));
        format!(
            "<dependency>{}</dependency>",
            parts.map(|(tag, it)| format!("<{tag}>{it}</{tag}>")).collect::<String>()
        )
    };
    let head = "<modelVersion>4.0.0</modelVersion><groupId>nova</groupId><artifactId>corpus</artifactId><version>1</version>";
    fs::create_dir_all(folder)?;
    fs::write(
        folder.join("fetch.xml"),
        format!(
            "<project>{head}<dependencies>{}</dependencies></project>",
            artifacts.map(dependency).collect::<String>()
        ),
    )?;
    let mut maven = Command::new("mvn");
    maven
        .args([
            "-q",
            "-B",
            "-f",
            "fetch.xml",
            "dependency:build-classpath",
            "-Dmdep.outputFile=classpath",
        ])
        .current_dir(folder);
    ensure!(
        maven.status().context("libraries are fetched with `mvn`")?.success(),
        "Maven failed in {}",
        folder.display()
    );
    Ok(std::env::split_paths(&fs::read_to_string(folder.join("classpath"))?).collect())
}

fn fetch<'t>(
    jdk: &Jdk,
    folder: &Path,
    artifacts: impl Iterator<Item = &'t str> + Clone,
) -> Result<()> {
    let sources = artifacts.clone().take(1).map(|it| format!("{it}:sources"));
    let jars = resolve_with_maven(folder, artifacts.map(str::to_owned).chain(sources))?;
    let (jar, root) = (
        jars.iter().find(|it| is_sources_jar(it)).context("Maven found no sources")?,
        folder.join("src"),
    );
    fs::create_dir_all(&root)?;
    ensure!(
        jdk.tool("jar").arg("xf").arg(jar).current_dir(&root).status()?.success(),
        "could not unpack {}",
        jar.display()
    );
    // The library goes on the class path, in one version.
    _ = (fs::remove_dir_all(root.join("META-INF")), fs::remove_file(root.join("module-info.java")));
    Ok(())
}
