use std::fs;

use nova_java_classfile as classfile;
use nova_java_ide::{Library, LibrarySource, SourceKind, SourceOrigin};

use super::*;
use crate::fixture::{Folder, jar_of};

const JAR: &str = "g/money/1/money-1.jar";
const SOURCES: &str = "g/money/1/money-1-sources.jar";
const COIN: &[u8] = b"package a; class Coin {} class Purse {}";

/// The class file of an empty class.
fn class_file(name: &str, source_file: &str) -> Vec<u8> {
    let text = |text: &str| [&[1, 0, text.len() as u8], text.as_bytes()].concat();
    let pool = [text(name), vec![7, 0, 1], text("SourceFile"), text(source_file)].concat();
    let header = [0, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0];
    let attributes = [0, 1, 0, 3, 0, 0, 0, 2, 0, 4];
    [&[0xCA, 0xFE, 0xBA, 0xBE, 0, 0, 0, 61, 0, 5][..], &pool, &header, &attributes].concat()
}

/// The source of a class whose `SourceFile` is `source_file`, with `archive` beside its jar.
fn source(class: &str, source_file: &str, archive: Vec<u8>) -> LibrarySource {
    let folder = Folder::new().with(SOURCES, archive);
    let jar = jar_of(&[(&format!("{class}.class"), &class_file(class, source_file))]);
    let classes = classfile::Library::jar("money-1.jar", jar, 25).unwrap();
    let sources = LibrarySources::of_class_path_entry(&folder.path(JAR));
    let library = Library::with_sources(classes, sources);
    assert!(library.source_of("a/Absent").is_none());
    LibrarySource::clone(&library.source_of(class).unwrap().source)
}

fn entry(class: &str, source_file: &str, entries: &[(&str, &[u8])]) -> String {
    let SourceOrigin { entry, kind, .. } = source(class, source_file, jar_of(entries)).origin;
    format!("{kind:?} {entry}")
}

#[test]
fn the_class_file_names_its_source() {
    let archive = [("a/Coin.java", COIN)];
    assert_eq!(entry("a/Purse", "Coin.java", &archive), "Original a/Coin.java");
    assert_eq!(entry("a/Coin", "SourceFile", &archive), "Original a/Coin.java");
    assert_eq!(entry("a/Note", "Coin.java", &archive), "Stub a/Note.java");
    assert_eq!(entry("a/Coin", "Coin.kt", &[("a/Coin.kt", COIN)]), "Stub a/Coin.java");
}

#[test]
fn packages_may_start_in_a_folder_but_are_never_mistaken() {
    let other: (_, &[u8]) = ("b/a/Coin.java", b"package b.a; class Coin {}");
    let archive =
        [other, ("META-INF/versions/9/a/Coin.java", COIN), ("src/main/java/a/Coin.java", COIN)];
    assert_eq!(entry("a/Coin", "Coin.java", &archive), "Original src/main/java/a/Coin.java");
    assert_eq!(entry("a/Coin", "Coin.java", &[other]), "Stub a/Coin.java");
    assert_eq!(entry("Coin", "Coin.java", &[other]), "Stub Coin.java");
}

#[test]
fn a_source_is_decoded_and_an_unreadable_one_gives_a_stub() {
    let text = |bytes: &[u8]| source("A", "A.java", jar_of(&[("A.java", bytes)])).text;
    assert_eq!(text(b"class A {} // caf\xe9"), "class A {} // café");
    assert_eq!(text("\u{feff}class A {}".as_bytes()), "class A {}");

    let mut oversized = jar_of(&[("A.java", b"class A {}")]);
    let record = oversized.windows(4).position(|it| it == b"PK\x01\x02").unwrap();
    oversized[record + 24..][..4].copy_from_slice(&(MAX_SOURCE_SIZE as u32 + 1).to_le_bytes());
    for archive in [b"<html>".to_vec(), oversized] {
        assert_eq!(source("A", "A.java", archive).origin.kind, SourceKind::Stub);
    }
}

#[test]
fn a_jdk_has_its_sources_in_src_zip() {
    let map: &[u8] = b"package java.util; public interface Map {}";
    let folder = Folder::new()
        .with("25/lib/modules", "")
        .with("25/release", "JAVA_VERSION=\"25\"")
        .with("25/lib/src.zip", jar_of(&[("java.base/java/util/Map.java", map)]))
        .with("8/jre/lib/rt.jar", "")
        .with("8/src.zip", jar_of(&[("java/util/Map.java", map)]));
    for (home, entry) in [("25", "java.base/java/util/Map.java"), ("8", "java/util/Map.java")] {
        let jdk = Jdk::find(Some(&folder.path(home))).unwrap();
        let sources = LibrarySources::of_jdk(&jdk.unwrap());
        let library = Library::with_sources(classfile::Library::built_in(), sources);
        let origin = library.source_of("java/util/Map$Entry").unwrap().source.origin.clone();
        assert_eq!((origin.library, &*origin.entry), (Some(folder.path(home)), entry));
    }
}

#[test]
fn sources_jars_are_found_in_each_layout() {
    let folder = Folder::new()
        .with("gradle/money/1/b2/money-1-sources.jar", "")
        .with("money/1/money-1-jdk8-sources.jar", "");
    for (jar, sources) in [
        ("lib/money.jar", "lib/money-sources.jar"),
        ("money/1/money-1.jar", "money/1/money-1-sources.jar"),
        ("money/1/money-1-linux.jar", "money/1/money-1-sources.jar"),
        ("money/1/money-1-jdk8.jar", "money/1/money-1-jdk8-sources.jar"),
        ("money/1/money-1-tests.jar", "money/1/money-1-test-sources.jar"),
        ("gradle/money/1/a1/money-1.jar", "gradle/money/1/b2/money-1-sources.jar"),
    ] {
        assert_eq!(folder.name(&sources_jar_of(&folder.path(jar)).unwrap()), sources);
    }
    assert_eq!(sources_jar_of(&folder.path("classes")), None);
}

fn original(library: &str, entry: &str, text: &str) -> LibrarySource {
    let origin = SourceOrigin::new(Some(library.into()), entry.into(), SourceKind::Original);
    LibrarySource::new(origin, text.into())
}

#[test]
fn a_copy_is_read_only_and_follows_its_library() {
    let folder = Folder::new();
    let cache = SourceCache::at(&folder.path("cache"));
    let path = cache.write(&original("/x/money.jar", "a/Coin.java", "old")).unwrap();
    assert_eq!(cache.write(&original("/x/money.jar", "a/Coin.java", "new")).unwrap(), path);
    assert_ne!(cache.write(&original("/y/money.jar", "a/Coin.java", "other")).unwrap(), path);
    assert_eq!(fs::read_to_string(&path).unwrap(), "new");
    assert!(path.metadata().unwrap().permissions().readonly());
    assert_eq!(fs::read_dir(path.parent().unwrap()).unwrap().count(), 1);

    folder.write("Own.java", "");
    for stranger in
        [folder.path("Own.java"), path.with_file_name("Gone.java"), path.with_file_name("")]
    {
        assert_eq!(cache.origin_of(&stranger), None);
    }
}

#[test]
fn no_entry_leaves_the_folder_and_each_maps_back() {
    let folder = Folder::new();
    let cache = SourceCache::at(&folder.path("deep/below/the/cache"));
    let library = cache.write(&original("money.jar", "A.java", "")).unwrap().with_file_name("");
    let absolute = folder.path("Absolute.java").to_string_lossy().into_owned();
    for (entry, expected) in [
        ("../../../A.java", ".%2E/.%2E/.%2E/A.java"),
        ("../library", ".%2E/library"),
        ("/a//./A.java", "%/a/%/%2E/A.java"),
        (r"..\..\A.java", "..%5C..%5CA.java"),
        ("C:/A.java:stream", "C%3A/A.java%3Astream"),
        ("aux/Con.java", "%61ux/%43on.java"),
        ("é /%2E\0\n.java", "é%20/%252E%00%0A.java"),
    ] {
        let source = original("money.jar", entry, entry);
        let path = cache.write(&source).unwrap();
        assert_eq!(path, library.join(expected));
        assert_eq!(cache.origin_of(&path), Some(source.origin));
    }
    assert!(cache.write(&original("money.jar", &absolute, "")).unwrap().starts_with(&library));
}

#[cfg(unix)]
#[test]
fn a_copy_is_known_behind_a_link() {
    let folder = Folder::new().with("real/kept", "").with_link("link", "real");
    let source = original("money.jar", "A.java", "");
    let path = SourceCache::at(&folder.path("link")).write(&source).unwrap();
    assert_eq!(SourceCache::at(&folder.path("real")).origin_of(&path), Some(source.origin));
}
