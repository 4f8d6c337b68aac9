//! What each change makes salsa do, by its event log.

use std::sync::mpsc;
use std::thread;

use expect_test::{Expect, expect};
use nova_java_db::{Cancelled, Database, Reach, Resolution, Resolver};
use nova_java_syntax::{LanguageLevel, TextEdit};

use crate::fixture::{Fixture, token_at};

/// An indexed workspace of several shards, whose first file is being edited at the second cursor.
fn workspace() -> Fixture {
    let others: String = (0..300).map(|n| format!("//-\nclass B{n} {{ int x; }}\n")).collect();
    let mut fixture =
        Fixture::new(&format!("class A extends B299 {{ void f() {{ $0x++; $0}} $0}}\n{others}"));
    fixture.db.parse(fixture.files[0]).unwrap();
    fixture.db.prime_index(|_| {});
    // A file's first edit lowers its durability, and salsa then builds its shard once more.
    fixture.db.edit_file(fixture.files[0], TextEdit::default()).unwrap();
    use_the_index(&fixture);
    fixture.db.take_query_log();
    fixture
}

fn use_the_index(fixture: &Fixture) {
    let (file, offset) = fixture.cursors[0];
    let mut resolver = fixture.resolver(file);
    assert_eq!(
        resolver.resolve(&token_at(&resolver, offset)).definitions()[0].file,
        fixture.files[300]
    );
    assert_eq!(fixture.db.search_symbols("B299", 1).len(), 1);
}

#[track_caller]
fn check_log(db: &Database, expect: Expect) {
    expect.assert_eq(&db.take_query_log().join(", "));
}

#[test]
fn edit_reparses_its_file_and_nothing_else() {
    let mut fixture = workspace();
    let (file, in_body) = fixture.cursors[1];
    fixture.db.parse(fixture.files[1]).unwrap();
    fixture.db.take_query_log();

    fixture.db.edit_file(file, TextEdit::insert(in_body, "x--;")).unwrap();
    check_log(&fixture.db, expect![""]);
    fixture.db.parse(fixture.files[1]).unwrap();
    assert!(fixture.db.parse(file).unwrap().work().bytes_reused > 0);
    check_log(&fixture.db, expect!["parse(file 0), parse_incremental(file 0)"]);
}

#[test]
fn new_text_for_a_file_in_use_is_an_edit() {
    let mut fixture = workspace();
    let text = fixture.db.text(fixture.files[0]).unwrap().replace("x++;", "x++; g();");
    fixture.db.replace_text(fixture.files[0], text).unwrap();
    fixture.db.parse(fixture.files[0]).unwrap();
    check_log(&fixture.db, expect!["parse(file 0), parse_incremental(file 0)"]);
}

#[test]
fn typing_in_a_body_rebuilds_no_index() {
    let mut fixture = workspace();
    let (file, in_body) = fixture.cursors[1];
    fixture.db.edit_file(file, TextEdit::insert(in_body, "class Local { int y; }")).unwrap();
    use_the_index(&fixture);
    check_log(
        &fixture.db,
        expect![
            "parse(file 0), parse_incremental(file 0), declarations(file 0), item_tree(file 0)"
        ],
    );
}

#[test]
fn new_member_rebuilds_one_shard() {
    let mut fixture = workspace();
    let (file, in_class) = fixture.cursors[2];
    fixture.db.edit_file(file, TextEdit::insert(in_class, "int y;")).unwrap();
    use_the_index(&fixture);
    check_log(
        &fixture.db,
        expect![
            "parse(file 0), parse_incremental(file 0), declarations(file 0), item_tree(file 0), shard_index(shard 0), shard_symbols(shard 0)"
        ],
    );
}

#[test]
fn loading_runs_no_query_and_indexing_keeps_no_tree() {
    let Fixture { mut db, files, .. } = Fixture::new("class A {}\n//-\nclass B {}");
    db.replace_text(files[1], "class C {}".to_owned()).unwrap();
    check_log(&db, expect![""]);

    let mut reports = Vec::new();
    db.prime_index(|progress| reports.push((progress.done, progress.total)));
    assert!(reports.is_sorted() && reports.ends_with(&[(2, 2)]), "{reports:?}");
    let mut log = db.take_query_log();
    log.sort();
    expect!["declarations(file 0), declarations(file 1), item_tree(file 0), item_tree(file 1), shard_index(shard 0), shard_symbols(shard 0)"].assert_eq(&log.join(", "));
}

#[test]
fn neither_a_local_nor_a_look_at_one_file_needs_the_index() {
    let fixture = Fixture::new("class A { int f(int a) { $0B b; return $0a; } }\n//-\nclass B {}");
    let [(file, ty), (_, local)] = fixture.cursors[..] else { unreachable!() };
    fixture.db.parse(file).unwrap();
    let mut resolver = fixture.resolver(file);
    assert_eq!(resolver.resolve(&token_at(&resolver, local)).definitions().len(), 1);
    let mut resolver = Resolver::new(&fixture.db, file, Reach::File).unwrap();
    assert_eq!(resolver.resolve(&token_at(&resolver, ty)), Resolution::Unknown);
    check_log(&fixture.db, expect!["parse(file 0), declarations(file 0), item_tree(file 0)"]);
}

#[test]
fn write_cancels_a_running_query() {
    let Fixture { mut db, files, cursors } = Fixture::new("class A { int a = $0a; }");
    let (snapshot, (started, has_started)) = (db.clone(), mpsc::channel());
    let reader = thread::spawn(move || {
        snapshot.cancellable(|db| {
            let mut resolver = Resolver::new(db, cursors[0].0, Reach::Workspace).unwrap();
            let token = token_at(&resolver, cursors[0].1);
            started.send(()).unwrap();
            while resolver.resolve(&token) != Resolution::Unknown {}
        })
    });
    has_started.recv().unwrap();
    db.set_level(files[0], LanguageLevel::new(17).unwrap()).unwrap();
    assert!(matches!(reader.join().unwrap(), Err(Cancelled::PendingWrite)));
}

#[test]
fn cancelled_indexing_can_be_taken_up_again() {
    let Fixture { db, files, .. } = Fixture::new(&"class A {}\n//-\n".repeat(2000));
    let token = db.cancellation_token();
    token.cancel();
    assert!(matches!(db.cancellable(|db| db.prime_index(|_| {})), Err(Cancelled::Local)));
    db.cancellable(|db| db.prime_index(|_| {})).unwrap();
    let indexed = db.take_query_log().into_iter().filter(|query| query.starts_with("item_tree"));
    assert_eq!(indexed.count(), files.len());
}
