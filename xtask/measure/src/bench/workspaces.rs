//! The projects that are measured, as fresh copies under `target`.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::json;

use super::{Bench, scratch};
use crate::jdk::crate_folder;

/// The Spring Boot application, as a Maven checkout that has never been built.
pub(super) fn application() -> Result<PathBuf> {
    let folder = scratch("bookshop")?;
    mirror(&crate_folder().join("builds/bookshop"), &folder, &|from, to| match from
        .extension()
        .is_some_and(|it| it == "gradle")
    {
        true => Ok(()),
        false => fs::copy(from, to).map(drop),
    })?;
    Ok(folder)
}

/// All sources of the JDK, with a `nova.json` for Nova and an Eclipse project for jdtls.
pub(super) fn whole_jdk(bench: &Bench<'_>) -> Result<PathBuf> {
    let folder = scratch("jdk")?;
    let link =
        |from: &Path, to: &Path| fs::hard_link(from, to).or_else(|_| fs::copy(from, to).map(drop));
    mirror(&bench.jdk.sources, &folder, &link)?;
    let mut requirements = BTreeMap::new();
    for entry in fs::read_dir(&folder)? {
        let entry = entry?;
        let declaration = fs::read_to_string(entry.path().join("module-info.java"))
            .with_context(|| format!("{} is no module", entry.path().display()))?;
        requirements
            .insert(entry.file_name().to_string_lossy().into_owned(), required_by(&declaration));
    }
    let modules = requirements.keys().map(|name| {
        json!({ "name": name, "sources": [name], "dependsOn": dependencies(name, &requirements) })
    });
    let project = json!({ "version": 1, "modules": Vec::from_iter(modules) });
    fs::write(folder.join("nova.json"), project.to_string())?;
    write_eclipse_project(&folder, requirements.keys(), bench.jdk.level.release())?;
    Ok(folder)
}

/// The JDK writes each `requires` on a line of its own.
fn required_by(declaration: &str) -> Vec<String> {
    let directives = declaration.lines().filter_map(|it| it.trim().strip_prefix("requires "));
    let names = directives.filter_map(|it| it.split(';').next()?.split(' ').next_back());
    names.chain(["java.base"]).map(str::to_owned).collect()
}

/// The modules that one requires, directly or not.
fn dependencies<'a>(
    module: &'a str,
    requirements: &'a BTreeMap<String, Vec<String>>,
) -> BTreeSet<&'a str> {
    let (mut found, mut pending) = (BTreeSet::new(), vec![module]);
    while let Some(next) = pending.pop() {
        let required = requirements.get(next).into_iter().flatten().map(String::as_str);
        pending.extend(required.filter(|&it| it != module && found.insert(it)));
    }
    found
}

/// One project with a source folder for each module. It has no JRE, whose packages would clash.
fn write_eclipse_project<'a>(
    folder: &Path,
    modules: impl Iterator<Item = &'a String>,
    release: u32,
) -> Result<()> {
    let natures = "<natures><nature>org.eclipse.jdt.core.javanature</nature></natures>";
    fs::write(
        folder.join(".project"),
        format!("<projectDescription><name>jdk</name>{natures}</projectDescription>"),
    )?;
    let entry =
        |it| format!(r#"<classpathentry kind="src" path="{it}" excluding="module-info.java"/>"#);
    let entries: String = modules.map(entry).collect();
    let output = r#"<classpathentry kind="output" path="bin"/>"#;
    fs::write(folder.join(".classpath"), format!("<classpath>{entries}{output}</classpath>"))?;
    let levels = ["compliance", "source", "codegen.targetPlatform"]
        .map(|it| format!("org.eclipse.jdt.core.compiler.{it}={release}\n"));
    fs::create_dir(folder.join(".settings"))?;
    Ok(fs::write(folder.join(".settings/org.eclipse.jdt.core.prefs"), levels.concat())?)
}

fn mirror(
    from: &Path,
    to: &Path,
    copy: &impl Fn(&Path, &Path) -> std::io::Result<()>,
) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        let (from, to) = (entry.path(), to.join(entry.file_name()));
        if from.is_dir() { mirror(&from, &to, copy)? } else { copy(&from, &to)? }
    }
    Ok(())
}
