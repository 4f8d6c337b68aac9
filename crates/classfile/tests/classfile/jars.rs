//! Jars, class folders and archives of sources.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use expect_test::expect;
use nova_java_classfile::{Archive, ClassFile, ClassFolder, Library, ReadAt};

use crate::builders::{ZipEnd, ZipEntry, zip, zip_of};
use crate::fixtures::{compiled, listing, read_error};

fn jar(bytes: impl ReadAt) -> Library {
    Library::jar("x.jar", bytes, 25).unwrap()
}

fn open_error(bytes: Vec<u8>) -> String {
    Library::jar("x.jar", bytes, 25).unwrap_err().to_string()
}

#[test]
fn only_classes_in_packages_are_listed() {
    let others =
        ["a/", "a/package-info.class", "c/x.txt", "v1.2/A.class", "../A.class", "/A.class"];
    let mut files = vec![("a/b/C$D.class", "1"), ("Top.class", "2"), ("a/Z.class", "3")];
    files.extend(others.map(|name| (name, "")));
    files.extend([("a/B.class", "earlier"), ("a/B.class", "later")]);
    let library = jar(zip(&files));
    assert_eq!(listing(&library), [":Top=2", "a:B=later", "a:Z=3", "a.b:C$D=1"]);
    assert!(library.package("c").is_none() && library.package("a/b").is_none());
    assert_eq!(library.package("a").unwrap().class("C"), None);
    assert_eq!(library.name(), "x.jar");
}

#[test]
fn empty_stored_zip64_and_prefixed_jars() {
    assert!(listing(&jar(zip(&[]))).is_empty());
    let one = |end| zip_of([ZipEntry::stored("a/B.class", "1")], end);
    let prefixed = [b"#!/bin/sh\nexec java -jar $0\n".to_vec(), one(ZipEnd::Classic)].concat();
    for bytes in [one(ZipEnd::Classic), one(ZipEnd::Zip64), prefixed] {
        assert_eq!(listing(&jar(bytes)), ["a:B=1"]);
    }
}

#[test]
fn a_multi_release_jar_gives_the_newest_usable_version() {
    let list = |manifest, release| {
        let bytes = zip(&[
            ("META-INF/versions/17/a/B.class", "17"),
            ("META-INF/versions/9/a/B.class", "9"),
            ("META-INF/versions/11/n/New.class", "11"),
            ("a/B.class", "base"),
            ("META-INF/MANIFEST.MF", manifest),
        ]);
        listing(&Library::jar("x.jar", bytes, release).unwrap())
    };
    assert_eq!(list("Multi-Release: true\n", 8), ["a:B=base"]);
    assert_eq!(list("Multi-Release: true\n", 10), ["a:B=9"]);
    assert_eq!(list("multi-release: TRUE\r", 17), ["a:B=17", "n:New=11"]);
    assert_eq!(list("A: b\n\nName: a\nMulti-Release: true\n", 17), ["a:B=base"]);
}

#[test]
fn a_line_of_the_manifest_may_break_inside_a_character() {
    let manifest = b"Class-Path: a.jar  lib/\xC3\r\n \xA9.jar\r\nAutomatic-Module-Name: a.b\r\n";
    let library =
        jar(zip_of([ZipEntry::stored("meta-inf/manifest.mf", manifest)], ZipEnd::Classic));
    assert_eq!(library.manifest_class_path(), ["a.jar", "lib/é.jar"]);
    assert_eq!(library.automatic_module_name(), Some("a.b"));
}

#[test]
fn the_module_of_a_jar() {
    let entries = [
        ZipEntry::stored("META-INF/MANIFEST.MF", "Multi-Release: true\n"),
        ZipEntry::stored("module-info.class", "broken"),
        ZipEntry::deflated("META-INF/versions/11/module-info.class", compiled("module-info")),
    ];
    let bytes = zip_of(entries, ZipEnd::Classic);
    expect![[r#"[Module { name: "shop", requires: [Requires { module: "java.base", is_transitive: false }, Requires { module: "java.sql", is_transitive: true }, Requires { module: "java.logging", is_transitive: false }], exports: [Exports { package: "shop", to: ["java.sql", "java.logging"] }], is_resolved_by_default: true }]"#]].assert_eq(&format!("{:?}", jar(bytes.clone()).modules()));

    let older = Library::jar("x.jar", bytes, 9).unwrap();
    assert_eq!(older.modules(), []);
    let error = older.module_errors()[0].to_string();
    assert_eq!(error, "cannot read `module-info.class` in `x.jar`: it is not a class file");
}

#[test]
fn a_jar_that_cannot_be_opened() {
    let whole = zip(&[("a/B.class", "1")]);
    for bytes in [&[], &b"<html>404</html>"[..], &whole[..whole.len() / 2]] {
        let expected = "cannot read `x.jar`: it is not a zip file, or it is truncated";
        assert_eq!(open_error(bytes.to_vec()), expected);
    }
    assert_eq!(
        open_error(zip_of([ZipEntry::stored("a/B.class", "1")], ZipEnd::Claiming(60_000))),
        "cannot read `x.jar`: it is corrupt: its directory lacks entries"
    );
}

#[test]
fn a_bad_entry_is_named_and_the_rest_still_works() {
    let zeros = |name| ZipEntry::deflated(name, vec![0; 100_000]);
    let entries = [
        ZipEntry { size: 2 << 30, ..zeros("a/Huge.class") },
        ZipEntry { size: 10, ..zeros("a/Bomb.class") },
        ZipEntry { size: 100_001, ..zeros("a/Short.class") },
        ZipEntry { size: 15 << 20, ..zeros("a/Impossible.class") },
        ZipEntry { data: vec![0xFF; 200], ..zeros("a/Noise.class") },
        ZipEntry { checksum: 1, ..zeros("a/Changed.class") },
        ZipEntry { flags: 1, ..zeros("a/Secret.class") },
        ZipEntry { method: 12, ..zeros("a/Line\nBreak\x1b.class") },
        ZipEntry::deflated("b/Text.class", "not a class"),
    ];
    let library = jar(zip_of(entries, ZipEnd::Classic));
    let classes = library.package("a").unwrap().classes();
    let errors: String = classes.map(|(name, _)| read_error(&library, name) + "\n").collect();
    expect![[r#"
        cannot read `a/Bomb.class` in `x.jar`: it is corrupt: its data does not have the stated size
        cannot read `a/Changed.class` in `x.jar`: it is corrupt: its checksum is wrong
        cannot read `a/Huge.class` in `x.jar`: it is too large: 2147483648 bytes, where the limit is 16777216
        cannot read `a/Impossible.class` in `x.jar`: it is corrupt: its data does not have the stated size
        cannot read `a/Line\nBreak\u{1b}.class` in `x.jar`: compression method 12 is not supported
        cannot read `a/Noise.class` in `x.jar`: it is corrupt: its data cannot be decompressed
        cannot read `a/Secret.class` in `x.jar`: it is encrypted
        cannot read `a/Short.class` in `x.jar`: it is corrupt: its data does not have the stated size
    "#]].assert_eq(&errors);

    let entry = library.package("b").unwrap().class("Text").unwrap();
    let cause = ClassFile::parse(&library.read(entry).unwrap()).unwrap_err();
    let error = library.error_in(entry, cause).to_string();
    assert_eq!(error, "cannot read `b/Text.class` in `x.jar`: it is not a class file");
}

struct CountingFile(Vec<u8>, Arc<AtomicUsize>);

impl ReadAt for CountingFile {
    fn size(&self) -> u64 {
        self.0.size()
    }

    fn read_exact_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<()> {
        self.1.fetch_add(buffer.len(), Ordering::Relaxed);
        self.0.read_exact_at(buffer, offset)
    }
}

#[test]
fn opening_reads_only_the_directory() {
    let bytes = zip_of([ZipEntry::stored("a/B.class", vec![0; 1 << 20])], ZipEnd::Classic);
    let count = Arc::new(AtomicUsize::new(0));
    assert!(jar(CountingFile(bytes, count.clone())).package("a").is_some());
    assert!(count.load(Ordering::Relaxed) < 10_000);
}

struct Folder(Option<&'static [&'static str]>);

impl ClassFolder for Folder {
    fn class_files(&self) -> io::Result<Vec<String>> {
        let paths = self.0.ok_or(io::Error::other("no such folder"))?;
        Ok(paths.iter().map(|&path| path.to_owned()).collect())
    }

    fn open(&self, path: &str) -> io::Result<Box<dyn ReadAt>> {
        match path {
            "a/Gone.class" => Err(io::Error::other("no such file")),
            "a/Huge.class" => Ok(Box::new(vec![0; 17 << 20])),
            _ => Ok(Box::new(path.as_bytes().to_vec())),
        }
    }
}

#[test]
fn a_folder() {
    let open = |paths| Library::folder("out", Folder(paths));
    let library = open(Some(&["a/b/C.class", "D.class", "a/notes.txt"])).unwrap();
    assert_eq!(listing(&library), [":D=D.class", "a.b:C=a/b/C.class"]);

    let library = open(Some(&["a/Gone.class", "a/Huge.class"])).unwrap();
    assert_eq!(read_error(&library, "Gone"), "cannot read `a/Gone.class` in `out`: no such file");
    assert!(read_error(&library, "Huge").contains("it is too large"));
    assert_eq!(open(None).unwrap_err().to_string(), "cannot read `out`: no such folder");
}

#[test]
fn an_archive_of_sources() {
    let files = [("b/", ""), ("b/B.java", "old"), ("A.java", ""), ("b/B.java", "class B {}")];
    let archive = Archive::open("src.zip", zip(&files)).unwrap();
    assert_eq!(archive.entry_names().collect::<Vec<_>>(), ["b/B.java", "A.java", "b/B.java"]);
    assert!(archive.contains("A.java") && !archive.contains("b/"));
    assert_eq!(archive.read("A.java", 0), Ok(Some(Vec::new())));
    assert_eq!(archive.read("b/B.java", 10), Ok(Some(b"class B {}".to_vec())));
    assert_eq!(archive.read("C.java", u64::MAX), Ok(None));
    assert_eq!(
        archive.read("b/B.java", 9).unwrap_err().to_string(),
        "cannot read `b/B.java` in `src.zip`: it is too large: 10 bytes, where the limit is 9"
    );
}
