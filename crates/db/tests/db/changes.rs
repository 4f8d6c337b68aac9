//! Writes to the database.

use nova_java_db::{ChangeError, UnknownFile};
use nova_java_syntax::{LanguageLevel, Parse, TextEdit, TextRange, debug_tree};
use triomphe::Arc;

use crate::fixture::{Fixture, token_at};

#[test]
fn refused_edit_changes_nothing() {
    let Fixture { mut db, files, .. } = Fixture::new("class É {}");
    let tree = db.parse(files[0]).unwrap();
    for offset in [7, 100] {
        let result = db.edit_file(files[0], TextEdit::insert(offset.into(), "x"));
        assert!(matches!(result, Err(ChangeError::InvalidEdit(_))));
    }
    assert_eq!(db.text(files[0]), Ok("class É {}"));
    assert!(Arc::ptr_eq(&tree, &db.parse(files[0]).unwrap()));
}

#[test]
fn removed_file_is_unknown_and_leaves_the_index() {
    let mut fixture = Fixture::new("class A extends $0B {}\n//-\nclass B {}");
    let ((user, offset), base) = (fixture.cursors[0], fixture.files[1]);
    let definitions = |fixture: &Fixture| {
        let mut resolver = fixture.resolver(user);
        resolver.resolve(&token_at(&resolver, offset)).definitions().len()
    };
    let tree = fixture.db.parse(base).unwrap();
    assert_eq!(definitions(&fixture), 1);

    fixture.db.remove_file(base).unwrap();
    assert_eq!(definitions(&fixture), 0);
    assert_eq!(fixture.db.text(base), Err(UnknownFile(base)));
    assert_eq!(
        fixture.db.edit_file(base, TextEdit::default()),
        Err(ChangeError::UnknownFile(base))
    );
    assert_eq!(fixture.db.files().collect::<Vec<_>>(), [user]);

    let again = fixture.db.add_file("class B {}".to_owned(), LanguageLevel::default()).unwrap();
    assert_ne!(again, base);
    assert_eq!(definitions(&fixture), 1);
    assert!(tree.is_unique(), "the database still holds the removed file's tree");
}

#[test]
fn level_decides_the_diagnostics() {
    let Fixture { mut db, files, .. } = Fixture::new("record R() {}");
    assert_eq!(db.parse(files[0]).unwrap().diagnostics(), []);
    db.set_level(files[0], LanguageLevel::new(11).unwrap()).unwrap();
    assert_eq!(db.parse(files[0]).unwrap().diagnostics().len(), 1);
}

#[test]
fn edits_with_no_read_between_them_add_up() {
    let Fixture { mut db, files, .. } = Fixture::new("class A { int a; int b; }");
    db.parse(files[0]).unwrap();
    db.edit_file(files[0], TextEdit::insert(15.into(), " = 1")).unwrap();
    db.replace_text(files[0], "class A { int a = 1; long b }".to_owned()).unwrap();
    db.edit_file(files[0], TextEdit::delete(TextRange::new(0.into(), 1.into()))).unwrap();

    let tree = db.parse(files[0]).unwrap();
    let fresh = Parse::new("lass A { int a = 1; long b }", LanguageLevel::default());
    assert_eq!(debug_tree(&tree.syntax()), debug_tree(&fresh.syntax()));
    assert_eq!(tree.diagnostics(), fresh.diagnostics());
}

#[test]
fn old_trees_are_freed() {
    let Fixture { mut db, files, .. } = Fixture::new("class A {}");
    let mut trees = Vec::new();
    for _ in 0..10 {
        trees.push(db.parse(files[0]).unwrap());
        db.edit_file(files[0], TextEdit::insert(9.into(), " ")).unwrap();
    }
    assert!(trees[..7].iter().all(Arc::is_unique));
}

#[test]
fn last_changes_stay_within_the_edited_member() {
    let Fixture { mut db, files, .. } = Fixture::new("class A { int a; int b; int c; }");
    assert!(db.last_changes(files[0]).unwrap().is_none());
    db.edit_file(files[0], TextEdit::insert(22.into(), "b")).unwrap();
    let changes = db.last_changes(files[0]).unwrap().unwrap();
    assert_eq!(changes.len(), 1);
    assert!(TextRange::new(17.into(), 24.into()).contains_range(changes[0].new_range));
}
