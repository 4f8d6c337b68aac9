//! Compiles `test_data/lombok` with the real Lombok, and lists the members that `javap` then shows.
//!
//! `cargo test` compares Nova with that listing, so this checks only that the listing is true.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};

use crate::jdk::{Jdk, crate_folder, target_folder};

/// Lombok, and what the code that it generates for the fixtures refers to.
const ARTIFACTS: [&str; 10] = [
    "org.projectlombok:lombok:1.18.46",
    "com.google.flogger:flogger:0.8",
    "com.google.guava:guava:33.4.8-jre",
    "commons-logging:commons-logging:1.2",
    "log4j:log4j:1.2.17",
    "org.apache.logging.log4j:log4j-api:2.24.3",
    "org.jboss.logging:jboss-logging:3.6.1.Final",
    "org.jspecify:jspecify:1.0.0",
    "org.slf4j:slf4j-api:2.0.17",
    "org.slf4j:slf4j-ext:2.0.17",
];

/// In their customary order.
const MODIFIERS: [&str; 8] =
    ["public", "protected", "private", "abstract", "default", "static", "final", "transient"];

/// Marks a line of a fixture that must not compile.
const ERROR_MARK: &str = "// error: ";

pub(super) fn run(jdk: &Jdk) -> Result<()> {
    let fixtures = crate_folder().join("../../test_data/lombok");
    let work = target_folder()?.join("lombok");
    let class_path = class_path(&work)?;
    let compile = |restored| compile(jdk, &fixtures, &work, &class_path, restored);

    if let Some(errors) = compile(None)? {
        anyhow::bail!("the fixtures do not compile:\n{errors}");
    }

    let (listing, path) = (listing(jdk, &work.join("classes"))?, fixtures.join("members.txt"));
    let is_current = fs::read_to_string(&path).is_ok_and(|it| it == listing);
    if !is_current {
        fs::write(&path, &listing)?;
    }
    ensure!(is_current, "test_data/lombok/members.txt was not what javap shows, and now is");

    let mut marked = 0;
    for file in files_below(&fixtures, "java")? {
        let text = fs::read_to_string(&file)?;
        for (index, line) in text.lines().enumerate().filter(|it| it.1.contains(ERROR_MARK)) {
            let is_rejected = compile(Some((file.clone(), index)))?.is_some();
            ensure!(is_rejected, "{}: javac accepts `{}`", file.display(), line.trim());
            marked += 1;
        }
    }
    let members = listing.lines().filter(|it| it.starts_with(' ')).count();
    println!(
        "lombok: {members} members are as javap shows them, and javac rejects all {marked} marked lines"
    );
    Ok(())
}

fn class_path(work: &Path) -> Result<String> {
    let dependency = |artifact: &str| {
        let parts = ["groupId", "artifactId", "version"].into_iter().zip(artifact.split(':'));
        let parts: String = parts.map(|(tag, text)| format!("<{tag}>{text}</{tag}>")).collect();
        format!("<dependency>{parts}</dependency>")
    };
    let pom = format!(
        "<project><modelVersion>4.0.0</modelVersion><groupId>nova</groupId>\
         <artifactId>lombok-fixtures</artifactId><version>1</version>\
         <dependencies>{}</dependencies></project>",
        ARTIFACTS.map(dependency).concat()
    );
    fs::create_dir_all(work)?;
    fs::write(work.join("pom.xml"), pom)?;
    let mut maven = Command::new(if cfg!(windows) { "mvn.cmd" } else { "mvn" });
    maven.args(["-B", "-q", "dependency:build-classpath", "-Dmdep.outputFile=classpath.txt"]);
    let output = maven.current_dir(work).output().context("cannot run `mvn`")?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stdout));
    Ok(fs::read_to_string(work.join("classpath.txt"))?)
}

/// Compiles a copy of the fixtures without the marked lines, and returns javac's errors. With one
/// line `restored`, only its file is compiled.
fn compile(
    jdk: &Jdk,
    fixtures: &Path,
    work: &Path,
    class_path: &str,
    restored: Option<(PathBuf, usize)>,
) -> Result<Option<String>> {
    let (sources, classes) = (work.join("sources"), work.join("classes"));
    for folder in [&sources, &classes].into_iter().filter(|it| it.exists()) {
        fs::remove_dir_all(folder)?;
    }
    let mut javac = jdk.tool("javac");
    javac.args([
        "-J-XX:TieredStopAtLevel=1",
        "-encoding",
        "UTF-8",
        "-proc:full",
        "-cp",
        class_path,
    ]);
    for file in [files_below(fixtures, "java")?, files_below(fixtures, "config")?].concat() {
        let (text, copy) = (fs::read_to_string(&file)?, sources.join(file.strip_prefix(fixtures)?));
        let is_kept = |index, line: &str| {
            !line.contains(ERROR_MARK) || restored == Some((file.clone(), index))
        };
        let lines =
            text.lines().enumerate().map(|(index, it)| if is_kept(index, it) { it } else { "" });
        fs::create_dir_all(copy.parent().context("a file has a folder")?)?;
        fs::write(&copy, lines.collect::<Vec<_>>().join("\n"))?;
        if has_extension(&file, "java") && restored.as_ref().is_none_or(|it| it.0 == file) {
            javac.arg(copy);
        }
    }
    let output = javac.arg("-d").arg(classes).output().context("starting javac")?;
    Ok((!output.status.success()).then(|| String::from_utf8_lossy(&output.stderr).into_owned()))
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|it| it == extension)
}

fn files_below(folder: &Path, extension: &str) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            files.extend(files_below(&path, extension)?);
        } else if has_extension(&path, extension) {
            files.push(path);
        }
    }
    Ok(files)
}

/// Each top-level and member class by name, and below it its members in alphabetical order.
fn listing(jdk: &Jdk, classes: &Path) -> Result<String> {
    let mut javap = jdk.tool("javap");
    javap.args(["-J-Dstdout.encoding=UTF-8", "-private", "-verbose", "-constants"]);
    let output = javap.args(files_below(classes, "class")?).output().context("starting javap")?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = format!("\n{}", String::from_utf8(output.stdout)?.replace("\r\n", "\n"));
    let mut by_name = BTreeMap::new();
    for printed in text.split("\nClassfile ").skip(1) {
        let (name, lines) = read_class(printed).context("javap printed something else")?;
        let is_local =
            name.split('$').any(|it| it.starts_with(|first: char| first.is_ascii_digit()));
        if !is_local && name != "plain.Unmodelled" {
            by_name.insert(canonical(name), lines);
        }
    }
    Ok(by_name.into_values().collect())
}

fn read_class(printed: &str) -> Option<(&str, String)> {
    let header = printed.lines().skip(1).find(|line| !line.starts_with(' '))?;
    let (top_level, rest) = header.split_once("class ").or(header.split_once("interface "))?;
    let name = rest.split([' ', '<']).next()?;
    // The modifiers of a member class are in the table of nested classes.
    let entry = format!("=class {} of ", name.replace('.', "/"));
    let modifiers = printed.lines().find(|it| it.contains(&entry)).unwrap_or(top_level);
    let modifiers = modifiers.split('#').next()?;
    let mut rest = rest.split(" implements ").next()?;
    for implied in ["Object", "Enum<", "Record", "annotation.Annotation"] {
        let clause = rest.rsplit_once(&format!(" extends java.lang.{implied}"));
        let is_last = |after: &str| after.is_empty() || implied == "Enum<";
        rest = clause.filter(|it| is_last(it.1)).map_or(rest, |it| it.0);
    }

    let body = printed.split_once("\n{\n")?.1;
    let body: Vec<_> = body.lines().take_while(|&line| line != "}").collect();
    let mut members = Vec::new();
    for member in body.chunk_by(|_, line| line.is_empty() || line.starts_with("   ")) {
        let flags = member.iter().find(|it| it.starts_with("    flags: "))?;
        let mut line = member[0].trim().trim_end_matches(';');
        if !flags.contains("ACC_STATIC") {
            line = line.split(" = ").next()?;
        }
        // Nova keeps the written type of a lazy field, which Lombok wraps.
        let is_lazy = line.contains("AtomicReference") && line.contains(" lazy");
        if !flags.contains("ACC_SYNTHETIC") && line != "static {}" && !is_lazy {
            members.push(format!("    {}\n", declaration(line)));
        }
    }
    members.sort();
    let header = declaration(&format!("{} class {rest}", modifiers.replace("interface", "")));
    Some((name, format!("{header}\n{}", members.concat())))
}

/// With the modifiers in order, canonical names, and no bounds that say nothing.
fn declaration(line: &str) -> String {
    let mut words: Vec<_> = line.split_whitespace().collect();
    words.sort_by_key(|word| MODIFIERS.iter().position(|it| it == word).unwrap_or(MODIFIERS.len()));
    canonical(&words.join(" ")).replace(" extends java.lang.Object", "").replace("java.lang.", "")
}

/// `a.B.C` for `a.B$C`. The names of members keep their `$`, which no capital follows within a name.
fn canonical(text: &str) -> String {
    let is_separator = |at: usize| {
        text[..at].ends_with(char::is_alphanumeric)
            && text[at + 1..].starts_with(char::is_uppercase)
    };
    text.char_indices()
        .map(|(at, it)| if it == '$' && is_separator(at) { '.' } else { it })
        .collect()
}
