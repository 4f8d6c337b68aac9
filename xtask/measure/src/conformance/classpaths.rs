//! Compares the class paths that Nova reads from POMs with those of `mvn dependency:build-classpath`.

mod answers;
mod generated;
mod pom;
mod published;

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use nova_java_project::{Module, ProblemKind, Project};

use super::Options;
use crate::jdk::{crate_folder, target_folder};

/// The execution has a name, since some POMs fix the scope for the one without.
const GOAL: &str = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath@nova";

/// Each is a file in `builds`, in which a line `//- PATH` starts a file of the build.
const PACKED_BUILDS: [&str; 2] = ["siblings", "profiles"];

/// A folder in `builds`.
const APPLICATION: &str = "bookshop";

pub(super) fn run(options: &Options) -> Result<()> {
    let scratch = target_folder()?.join("classpaths");
    _ = fs::remove_dir_all(&scratch);
    let maven = run_maven(crate_folder(), &["--version"])?;
    let mut wrong = 0;

    let folder = scratch.join("generated");
    let builds = generated::write(&folder, options.count.unwrap_or(300), options.seed)?;
    answers::recall(&folder, &maven, || {
        // Once Maven has its plugin it can stay offline, and asks no server for made-up names.
        write_file(&folder.join("empty.xml"), &pom::project("conformance:empty:1", ""))?;
        run_maven(&folder, &["--file", "empty.xml", GOAL])?;
        ask_maven_about_each(&builds, &["--offline"])
    })?;
    wrong += compare("generated builds", &builds)?;

    let list = fs::read_to_string(crate_folder().join("builds/published.txt"))?;
    let folder = scratch.join("users");
    let users = published::write_users(&list, &folder)?;
    answers::recall(&folder, &maven, || ask_maven_about_each(&users, &[]))?;
    wrong += compare("builds that use published POMs", &users)?;

    let folder = scratch.join("copies");
    let copies = published::write_copies(&list, &users, &folder)?;
    answers::recall(&folder, &maven, || ask_maven_about_each(&copies, &[]))?;
    wrong += compare("published POMs as builds", &copies)?;

    let builds = write_multi_module_builds(&scratch)?;
    for folder in &builds {
        // Maven takes a sibling from the build only if it has been compiled in the same run.
        answers::recall(folder, &maven, || ask_maven(folder, &["test-compile"]))?;
    }
    wrong += compare("multi-module builds", &builds)?;

    ensure!(wrong == 0, "the class paths fall short");
    Ok(())
}

fn write_multi_module_builds(scratch: &Path) -> Result<Vec<PathBuf>> {
    let originals = crate_folder().join("builds");
    for name in PACKED_BUILDS {
        unpack(&fs::read_to_string(originals.join(format!("{name}.txt")))?, &scratch.join(name))?;
    }
    for file in files_below(&originals.join(APPLICATION))? {
        write_file(&scratch.join(file.strip_prefix(&originals)?), &fs::read_to_string(&file)?)?;
    }
    Ok(PACKED_BUILDS.into_iter().chain([APPLICATION]).map(|name| scratch.join(name)).collect())
}

/// Sorted.
fn files_below(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        files.extend(if path.is_dir() { files_below(&path)? } else { vec![path] });
    }
    files.sort();
    Ok(files)
}

fn write_file(path: &Path, text: &str) -> Result<()> {
    fs::create_dir_all(path.parent().context("a file has a folder")?)?;
    fs::write(path, text).with_context(|| path.display().to_string())
}

fn unpack(archive: &str, folder: &Path) -> Result<()> {
    archive.split("\n//- ").skip(1).try_for_each(|file| {
        let (name, text) = file.split_once('\n').unwrap_or((file, ""));
        write_file(&folder.join(name), text)
    })
}

/// Asks about builds that lie side by side in one run, through an aggregator that Nova does not see.
fn ask_maven_about_each(builds: &[PathBuf], arguments: &[&str]) -> Result<()> {
    let folder = builds.first().and_then(|it| it.parent()).context("there are no builds")?;
    let names = builds.iter().filter_map(|build| build.file_name()?.to_str());
    let modules: String = names.map(|name| pom::element("module", name)).collect();
    let body = pom::element("packaging", "pom") + &pom::element("modules", &modules);
    write_file(&folder.join("all.xml"), &pom::project("conformance:all:1", &body))?;
    ask_maven(folder, &[&["--file", "all.xml"], arguments].concat())
}

/// Leaves `compile.classpath` and `test.classpath` in the folder of each module.
fn ask_maven(folder: &Path, arguments: &[&str]) -> Result<()> {
    ["compile", "test"].into_iter().try_for_each(|scope| {
        let (include, output) =
            (format!("-DincludeScope={scope}"), format!("-Dmdep.outputFile={scope}.classpath"));
        run_maven(folder, &[arguments, &[GOAL, &include, &output]].concat()).map(drop)
    })
}

/// Returns what it prints.
fn run_maven(folder: &Path, arguments: &[&str]) -> Result<String> {
    let mut maven = Command::new(if cfg!(windows) { "mvn.cmd" } else { "mvn" });
    maven.args(["--batch-mode", "--quiet", "--fail-at-end"]).args(arguments).current_dir(folder);
    let output = maven.output().context("cannot run `mvn`")?;
    let text = String::from_utf8_lossy(&output.stdout).into_owned();
    ensure!(output.status.success(), "{maven:?} failed:\n{text}");
    Ok(text)
}

/// Prints the result for `builds`, and returns how many of them differ.
fn compare(title: &str, builds: &[PathBuf]) -> Result<usize> {
    let (mut wrong, mut class_paths, mut entries) = (0, 0, 0);
    for build in builds {
        let project = Project::discover(build)?.context("Nova finds no build")?;
        let problems = project
            .problems()
            .iter()
            .filter(|it| matches!(it.kind(), ProblemKind::Mistake | ProblemKind::MissingLibraries));
        let mut faults: Vec<String> = problems.map(ToString::to_string).collect();
        let answers = answers_in(build)?;
        ensure!(!answers.is_empty(), "Maven left no answer in {}", build.display());
        for (name, expected) in answers {
            class_paths += 1;
            entries += expected.classpath.len() + expected.depends_on.len();
            let module = project.modules().iter().find(|module| module.name == name);
            let fault = module
                .map_or(Some("Nova has no such module".to_owned()), |it| difference(it, &expected));
            faults.extend(fault.map(|fault| format!("{name}: {fault}")));
        }
        faults.iter().for_each(|fault| println!("{}: {fault}", build.display()));
        wrong += usize::from(!faults.is_empty());
    }
    let (total, right) = (builds.len(), builds.len() - wrong);
    println!(
        "{title}: {right} of {total} equal, with {class_paths} class paths and {entries} entries"
    );
    Ok(wrong)
}

/// Maven's answer for each module at or below `folder`, under the name that Nova gives it.
fn answers_in(folder: &Path) -> Result<Vec<(String, Module)>> {
    let mut answers = Vec::new();
    if let Some(name) = pom::module_name(folder) {
        for (scope, suffix) in [("compile", ""), ("test", ":test")] {
            let mut module = Module::default();
            module.depends_on.extend((scope == "test").then(|| name.clone()));
            let text = fs::read_to_string(folder.join(format!("{scope}.classpath")))?;
            for entry in env::split_paths(&text) {
                let sibling = || entry.ancestors().nth(2).and_then(pom::module_name);
                match entry.file_name().and_then(|it| it.to_str()) {
                    Some("classes") => module.depends_on.extend(sibling()),
                    Some("test-classes") => {
                        module.depends_on.extend(sibling().map(|it| it + ":test"))
                    }
                    // The goal also lists POMs and archives, which Maven does not give to javac.
                    Some(name) if name.ends_with(".jar") => module.classpath.push(entry),
                    _ => {}
                }
            }
            answers.push((format!("{name}{suffix}"), module));
        }
    }
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.join("pom.xml").is_file() {
            answers.extend(answers_in(&path)?);
        }
    }
    Ok(answers)
}

fn difference(nova: &Module, maven: &Module) -> Option<String> {
    if nova.depends_on != maven.depends_on {
        return Some(format!("Nova has {:?}, and Maven {:?}", nova.depends_on, maven.depends_on));
    }
    let (nova, maven) = (&nova.classpath, &maven.classpath);
    let index = (0..nova.len().max(maven.len())).find(|&it| nova.get(it) != maven.get(it))?;
    Some(format!("at {index} Nova has {:?}, and Maven {:?}", nova.get(index), maven.get(index)))
}
