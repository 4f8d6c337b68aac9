//! Writes to the database.

use nova_java_db::{ChangeError, Database, FileId, UnknownFile};
use nova_java_syntax::{LanguageLevel, Parse, TextEdit, TextRange, debug_tree};
use triomphe::Arc;

fn database(text: &str) -> (Database, FileId) {
    let mut db = Database::default();
    let file = db.add_file(text.to_owned(), LanguageLevel::default()).unwrap();
    (db, file)
}

#[test]
fn refused_edit_changes_nothing() {
    let (mut db, file) = database("class É {}");
    let tree = db.parse(file).unwrap();
    for offset in [7, 100] {
        let result = db.edit_file(file, TextEdit::insert(offset.into(), "x"));
        assert!(matches!(result, Err(ChangeError::InvalidEdit(_))));
    }
    assert_eq!(db.text(file), Ok("class É {}"));
    assert!(Arc::ptr_eq(&tree, &db.parse(file).unwrap()));
}

#[test]
fn removed_file_is_unknown() {
    let (mut db, file) = database("class B {}");
    let tree = db.parse(file).unwrap();
    db.remove_file(file).unwrap();
    assert_eq!(db.text(file), Err(UnknownFile(file)));
    assert_eq!(db.edit_file(file, TextEdit::default()), Err(ChangeError::UnknownFile(file)));
    assert_eq!(db.files().count(), 0);
    assert_ne!(db.add_file("class B {}".to_owned(), LanguageLevel::default()), Ok(file));
    assert!(tree.is_unique(), "the database still holds the removed file's tree");
}

#[test]
fn closed_file_keeps_its_text_and_loses_its_tree() {
    let (mut db, file) = database("class B {}");
    let tree = db.parse(file).unwrap();
    db.close_file(file).unwrap();
    assert_eq!(db.text(file), Ok("class B {}"));
    assert!(tree.is_unique(), "the database still holds the closed file's tree");
}

#[test]
fn level_decides_the_diagnostics() {
    let (mut db, file) = database("record R() {}");
    assert_eq!(db.parse(file).unwrap().diagnostics(), []);
    db.set_level(file, LanguageLevel::new(11).unwrap()).unwrap();
    assert_eq!(db.parse(file).unwrap().diagnostics().len(), 1);
}

#[test]
fn edits_with_no_read_between_them_add_up() {
    let (mut db, file) = database("class A { int a; int b; }");
    db.parse(file).unwrap();
    db.edit_file(file, TextEdit::insert(15.into(), " = 1")).unwrap();
    db.replace_text(file, "class A { int a = 1; long b }".to_owned()).unwrap();
    db.edit_file(file, TextEdit::delete(TextRange::new(0.into(), 1.into()))).unwrap();

    let tree = db.parse(file).unwrap();
    let fresh = Parse::new("lass A { int a = 1; long b }", LanguageLevel::default());
    assert_eq!(debug_tree(&tree.syntax()), debug_tree(&fresh.syntax()));
    assert_eq!(tree.diagnostics(), fresh.diagnostics());
}

#[test]
fn old_trees_are_freed() {
    let (mut db, file) = database("class A {}");
    let mut trees = Vec::new();
    for _ in 0..10 {
        trees.push(db.parse(file).unwrap());
        db.edit_file(file, TextEdit::insert(9.into(), " ")).unwrap();
    }
    assert!(trees[..7].iter().all(Arc::is_unique));
}

#[test]
fn last_changes_stay_within_the_edited_member() {
    let (mut db, file) = database("class A { int a; int b; int c; }");
    assert!(db.last_changes(file).unwrap().is_none());
    db.edit_file(file, TextEdit::insert(22.into(), "b")).unwrap();
    let changes = db.last_changes(file).unwrap().unwrap();
    assert_eq!(changes.len(), 1);
    assert!(TextRange::new(17.into(), 24.into()).contains_range(changes[0].new_range));
}
