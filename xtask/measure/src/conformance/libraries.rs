//! Reads every class of a JDK and of some jars, and compares a sample with what `javap` prints.

use std::fs;
use std::path::Path;
use std::time::Instant;

use anyhow::{Context, Result, bail, ensure};
use nova_java_classfile::{ClassEntry, ClassFile, Library, Nesting};
use nova_java_syntax::{LanguageLevel, Parse, is_identifier};

use super::{Options, javap};
use crate::jdk::Jdk;

/// `ct.sym` names a release with one digit of base 36.
const RELEASES: std::ops::Range<u32> = 6..36;

pub(super) fn run(jdk: &Jdk, options: &Options) -> Result<()> {
    let of_jdk = ["lib/modules", "lib/ct.sym"].map(|path| jdk.home.join(path));
    let mut faults = check(jdk, &Library::built_in(), options)?;
    for path in of_jdk.iter().chain(&options.jars) {
        for library in open(path, jdk.level.release())? {
            faults += check(jdk, &library, options)?;
        }
    }
    ensure!(faults == 0, "{faults} classes are unreadable, or differ from javap's");
    Ok(())
}

/// The library in a file, or for a `ct.sym` that of each release.
fn open(path: &Path, release: u32) -> Result<Vec<Library>> {
    let name = path.display().to_string();
    // Many libraries share the bytes, and the program ends soon.
    let bytes: &'static [u8] = fs::read(path).with_context(|| name.clone())?.leak();
    if path.ends_with("modules") {
        return Ok(vec![Library::image(&name, bytes)?]);
    }
    if !path.ends_with("ct.sym") {
        return Ok(vec![Library::jar(&name, bytes, release)?]);
    }
    let open = |release| Library::ct_sym(&format!("{name} for {release}"), bytes, release);
    let libraries: Vec<Library> = RELEASES.flat_map(open).collect();
    ensure!(!libraries.is_empty(), "{}", open(release).unwrap_err());
    Ok(libraries)
}

/// Prints each fault and a summary, and counts the faults.
fn check(jdk: &Jdk, library: &Library, options: &Options) -> Result<usize> {
    let start = Instant::now();
    let mut errors: Vec<String> = library.module_errors().iter().map(|it| it.to_string()).collect();
    let mut readable = Vec::new();
    for package in library.packages() {
        for (name, entry) in package.classes() {
            match check_name(library, entry, package.name(), name) {
                Ok(()) => readable.push(entry),
                Err(error) => errors.push(error.to_string()),
            }
        }
    }
    let (count, time) = (readable.len(), start.elapsed());

    errors.extend(
        readable
            .iter()
            .filter_map(|&entry| check_stub(library, entry).err())
            .map(|it| it.to_string()),
    );

    fastrand::Rng::with_seed(options.seed).shuffle(&mut readable);
    readable.truncate(options.count.unwrap_or(200));
    let sample = readable.into_iter().map(|entry| library.read(entry));
    let sample = sample.collect::<Result<Vec<_>, _>>()?;
    let differences = javap::compare(jdk, &sample)?;

    errors.iter().chain(&differences).for_each(|fault| println!("{fault}"));
    println!(
        "{}: {count} classes and {} modules read in {time:.0?}, {} errors; {} of {} differ from javap",
        library.name(),
        library.modules().len(),
        errors.len(),
        differences.len(),
        sample.len(),
    );
    Ok(errors.len() + differences.len())
}

/// A top-level class with a name in Java must have a stub without a syntax error.
fn check_stub(library: &Library, entry: ClassEntry) -> Result<()> {
    let (bytes, level) = (library.read(entry)?, LanguageLevel::default());
    let class = ClassFile::parse(&bytes)?;
    let has_name_in_java =
        class.name.split('/').all(|it| is_identifier(it, level)) && !class.name.ends_with("/var");
    if class.nesting != Nesting::TopLevel || !has_name_in_java {
        return Ok(());
    }
    let stub = library.stub(entry)?;
    let Some(first) = Parse::new(&stub, level).diagnostics().first().cloned() else {
        return Ok(());
    };
    bail!("the stub of {}: {} at `{}`", class.name, first.message(), &stub[first.range()])
}

/// A class must parse, and be the one that the directory promised.
fn check_name(library: &Library, entry: ClassEntry, package: &str, name: &str) -> Result<()> {
    let bytes = library.read(entry)?;
    let class = ClassFile::parse(&bytes).map_err(|cause| library.error_in(entry, cause))?;
    let (folder, file) = class.name.rsplit_once('/').unwrap_or(("", &class.name));
    let is_listed_rightly = file == name && folder.replace('/', ".") == package;
    ensure!(is_listed_rightly, "{} is listed as {name} in {package}", class.name);
    Ok(())
}
