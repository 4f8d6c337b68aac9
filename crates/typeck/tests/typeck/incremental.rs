//! What each change makes salsa do, by its event log.

use std::sync::{Arc, mpsc};
use std::thread;

use expect_test::{Expect, expect};
use nova_java_db::{Cancelled, Database};
use nova_java_hir::{kept_bodies, prime_index};
use nova_java_syntax::{LanguageLevel, TextEdit};
use nova_java_typeck::{Reach, describe_query_key, in_batch, search_symbols};

use crate::fixture::{Fixture, ask, meanings};

/// An indexed workspace of several shards, whose first file is being edited at the second cursor.
fn workspace() -> Fixture {
    let others: String = (0..300).map(|n| format!("//---\nclass B{n} {{ int x; }}\n")).collect();
    let mut fixture =
        Fixture::new(&format!("class A extends B299 {{ void f() {{ $0x++; $0}} $0}}\n{others}"));
    fixture.db.parse(fixture.files[0]).unwrap();
    prime_index(&fixture.db, None, |_| {});
    // A file's first edit lowers its durability, and salsa then builds its shard once more.
    fixture.db.edit_file(fixture.files[0], TextEdit::default()).unwrap();
    use_the_index(&fixture);
    log(&fixture.db);
    fixture
}

fn use_the_index(fixture: &Fixture) {
    let (file, offset) = fixture.cursors[0];
    let declared_in = fixture.ask(file, |it| it.declaration(meanings(it, offset)[0]).unwrap().file);
    assert_eq!(declared_in.id(&fixture.db), fixture.files[300]);
    assert_eq!(search_symbols(&fixture.db, "B299", 1).len(), 1);
}

fn log(db: &Database) -> Vec<String> {
    db.take_query_log(|query, key| describe_query_key(db, query, key))
}

#[track_caller]
fn check_log(db: &Database, expect: Expect) {
    expect.assert_eq(&log(db).join(", "));
}

/// Types `text` at the cursor of some open files, and shows what is then checked again.
#[track_caller]
fn check_rechecked(text: &str, workspace: &str, expect: Expect) {
    let mut fixture = Fixture::program(workspace);
    let (edited, offset) = fixture.cursors[0];
    let mut type_and_check = |text: &str| {
        fixture.db.edit_file(edited, TextEdit::insert(offset, text)).unwrap();
        for &file in &fixture.files {
            fixture.db.parse(file).unwrap();
            fixture.ask(file, |it| it.diagnostics());
        }
        log(&fixture.db)
            .into_iter()
            .filter(|it| it.starts_with("inference") || it.starts_with("declarations"))
            .collect::<Vec<_>>()
    };
    // The first edit lowers the file's durability, which makes what reads it run once more.
    type_and_check("");
    type_and_check("");
    expect.assert_eq(&type_and_check(text).join(", "));
}

const SHOP: &str = "
    class Cart { Cart() {} int total(Item item) { return item.price(); } int size() { return 0; } }
    //---
    class Clock { long now() { return System.nanoTime(); } }
    //---";

#[test]
fn typing_in_a_body_infers_only_that_body() {
    let item = "class Item { int price() { $0 return tax(); } int tax() { return 1; } }";
    check_rechecked(
        "Runnable r = () -> new Object() {};",
        &format!("{SHOP}\n{item}"),
        expect!["inference(Item.price)"],
    );
}

#[test]
fn an_unfinished_statement_infers_only_its_body() {
    let item = "class Item { int price() { $0 return tax(); } int tax() { return 1; } }";
    check_rechecked("this.", &format!("{SHOP}\n{item}"), expect!["inference(Item.price)"]);
}

#[test]
fn a_comment_infers_nothing() {
    check_rechecked(
        "/* note */\n",
        &format!("{SHOP}\n$0class Item {{ int price() {{ return 1; }} }}"),
        expect![""],
    );
}

#[test]
fn a_changed_signature_infers_only_the_bodies_that_used_its_class() {
    let item = "class Item { int price($0) { return 1; } }";
    check_rechecked(
        "int count",
        &format!("{SHOP}\n{item}"),
        expect![
            "declarations(Cart), inference(Cart.total), declarations(Item), inference(Item.price)"
        ],
    );
}

#[test]
fn a_batch_keeps_no_tree_and_no_inference() {
    let Fixture { db, .. } =
        Fixture::program(&format!("{SHOP}\nclass Item {{ int price() {{ return 1; }} }}"));
    let (files, mut results): (Vec<_>, _) = (db.files().collect(), Vec::new());
    in_batch(&db, &files, None, |it| it.diagnostics().len(), |_, result| results.push(result));
    assert_eq!(results, [Ok(0), Ok(0), Ok(0)]);
    let kept = ["parse", "flat_tree", "file_bodies", "inference", "declarations"];
    assert_eq!(
        log(&db).into_iter().find(|query| kept.iter().any(|it| query.starts_with(it))),
        None
    );
}

#[test]
fn a_panic_in_a_batch_costs_one_file() {
    let Fixture { db, .. } =
        Fixture::program("class A {}\n//---\nclass B { void f() {} }\n//---\nclass C {}");
    let (files, mut results): (Vec<_>, _) = (db.files().collect(), Vec::new());
    let work = |it: &nova_java_typeck::Semantics<'_>| {
        assert!(it.diagnostics().is_empty() && it.file != files[1], "on purpose")
    };
    in_batch(&db, &files, None, work, |file, result| {
        results.push(result.map_err(|it| (&file.text(&db)[it.range], it.message)))
    });
    assert_eq!(results, [Ok(()), Err(("{}", "on purpose".to_owned())), Ok(())]);
}

#[test]
fn edit_reparses_its_file_and_nothing_else() {
    let mut fixture = workspace();
    let (file, in_body) = fixture.cursors[1];
    fixture.db.parse(fixture.files[1]).unwrap();
    log(&fixture.db);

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
            "item_tree(file 0), parse(file 0), parse_incremental(file 0), flat_tree(file 0), file_bodies(file 0), header(file 0), source_class(..), class_ids(file 0)"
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
            "item_tree(file 0), parse(file 0), parse_incremental(file 0), flat_tree(file 0), file_bodies(file 0), header(file 0), source_class(..), class_ids(file 0), shard_symbols(shard 0)"
        ],
    );
}

#[test]
fn removed_file_leaves_the_index() {
    let mut fixture = Fixture::new("class A extends $0B {}\n//---\nclass B {}");
    let ((user, offset), base) = (fixture.cursors[0], fixture.files[1]);
    let definitions = |fixture: &Fixture| fixture.ask(user, |it| meanings(it, offset).len());
    assert_eq!(definitions(&fixture), 1);
    fixture.db.remove_file(base).unwrap();
    assert_eq!(definitions(&fixture), 0);
    fixture.db.add_file("class B {}".to_owned(), LanguageLevel::default()).unwrap();
    assert_eq!(definitions(&fixture), 1);
}

#[test]
fn loading_runs_no_query_and_indexing_keeps_no_tree() {
    let Fixture { mut db, files, .. } = Fixture::new("class A {}\n//---\nclass B {}");
    db.replace_text(files[1], "class C {}".to_owned()).unwrap();
    check_log(&db, expect![""]);

    let mut reports = Vec::new();
    prime_index(&db, None, |progress| reports.push((progress.done, progress.total)));
    assert!(reports.is_sorted() && reports.ends_with(&[(2, 2)]), "{reports:?}");
    let mut log = log(&db);
    log.sort();
    expect![
        "header(file 0), header(file 1), item_tree(file 0), item_tree(file 1), shard_index(shard 0)"
    ]
    .assert_eq(&log.join(", "));
}

#[test]
fn a_look_at_one_file_needs_no_index() {
    let Fixture { db, cursors, .. } =
        Fixture::new("class A { int f(int a) { $0B b; return $0a; } }\n//---\nclass B {}");
    let found = cursors
        .iter()
        .map(|&(file, offset)| ask(&db, file, Reach::File, |it| meanings(it, offset).len()));
    assert_eq!(found.collect::<Vec<_>>(), [0, 1]);
    assert_eq!(log(&db).into_iter().find(|it| it.contains("shard") || it.contains("file 1")), None);
}

#[test]
fn write_cancels_a_running_query() {
    let Fixture { mut db, files, cursors } = Fixture::new("class A { int a = $0a; }");
    let (snapshot, (started, has_started)) = (db.clone(), mpsc::channel());
    let reader = thread::spawn(move || {
        snapshot.cancellable(|db| {
            started.send(()).unwrap();
            while ask(db, cursors[0].0, Reach::Workspace, |it| {
                !meanings(it, cursors[0].1).is_empty()
            }) {}
        })
    });
    has_started.recv().unwrap();
    db.set_level(files[0], LanguageLevel::new(17).unwrap()).unwrap();
    assert!(matches!(reader.join().unwrap(), Err(Cancelled::PendingWrite)));
}

#[test]
fn cancelled_indexing_can_be_taken_up_again() {
    let Fixture { db, files, .. } = Fixture::new(&"class A {}\n//---\n".repeat(2000));
    let token = db.cancellation_token();
    token.cancel();
    assert!(matches!(db.cancellable(|db| prime_index(db, None, |_| {})), Err(Cancelled::Local)));
    db.cancellable(|db| prime_index(db, None, |_| {})).unwrap();
    let indexed = log(&db).into_iter().filter(|query| query.starts_with("item_tree"));
    assert_eq!(indexed.count(), files.len());
}

#[test]
fn a_body_that_is_gone_leaves_nothing_behind() {
    let mut fixture = Fixture::program("class A {}");
    let file = fixture.files[0];
    let mut body_of = |method: &str| {
        fixture.db.replace_text(file, format!("class A {{ void {method}() {{}} }}")).unwrap();
        fixture.db.parse(file).unwrap();
        fixture.ask(file, |it| it.diagnostics());
        Arc::downgrade(&kept_bodies(&fixture.db, fixture.db.input(file).unwrap())[0].body)
    };
    let bodies = ["f", "g", "h", "i"].map(&mut body_of);
    assert_eq!([0, 3].map(|it| bodies[it].upgrade().is_some()), [false, true]);
}
