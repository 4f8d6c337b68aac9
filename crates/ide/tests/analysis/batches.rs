//! Changes that come together, that close a file, or that must not wait.

use nova_java_ide::{Arc, Change, ChangeError, LanguageLevel, TextEdit, WorkspaceEdit};

use crate::fixture::Fixture;

fn texts(fixture: &Fixture) -> Vec<String> {
    fixture.files.iter().map(|&it| fixture.analysis().file_text(it).unwrap().to_owned()).collect()
}

#[test]
fn each_change_of_a_batch_sees_those_before_it() {
    let mut fixture = Fixture::new("class A {}");
    let file = fixture.file();
    let changes = [
        Change::Replace(file, "class Cart extends B {}".into()),
        Change::Edit(file, TextEdit::insert(20.into(), "ase")),
        Change::Add("class Base {}".into(), LanguageLevel::default()),
    ];
    let ids = fixture.host.apply_all(changes).unwrap();
    assert_eq!(ids[..2], [file, file]);
    fixture.files.push(ids[2]);
    assert_eq!(texts(&fixture), ["class Cart extends Base {}", "class Base {}"]);
}

#[test]
fn a_batch_that_fails_changes_nothing() {
    let mut fixture = Fixture::new("class A {}//---class B {}");
    let [a, b] = fixture.files[..] else { panic!() };
    let changes = [
        Change::Add("class C {}".into(), LanguageLevel::default()),
        Change::Replace(a, String::new()),
        Change::Remove(b),
        Change::Close(b),
    ];
    assert_eq!(fixture.host.apply_all(changes), Err(ChangeError::UnknownFile(b)));
    assert_eq!(texts(&fixture), ["class A {}", "class B {}"]);
    assert!(fixture.analysis().workspace_symbols("C", 1).unwrap().is_empty());
}

#[test]
fn a_workspace_edit_is_applied_whole_or_not_at_all() {
    let mut fixture = Fixture::new("class A {}//---class B {}");
    let mut edit = WorkspaceEdit::default();
    let at = |offset: u32| TextEdit::insert(offset.into(), "2");
    edit.edits = vec![(fixture.files[0], at(7)), (fixture.files[1], at(99))];
    assert!(matches!(fixture.host.apply_edit(&edit), Err(ChangeError::InvalidEdit(_))));
    assert_eq!(texts(&fixture), ["class A {}", "class B {}"]);
    edit.edits[1].1 = at(7);
    fixture.host.apply_edit(&edit).unwrap();
    assert_eq!(texts(&fixture), ["class A2 {}", "class B2 {}"]);
}

#[test]
fn a_closed_file_loses_its_tree_and_stays_in_the_workspace() {
    let mut fixture = Fixture::new("class A { int a; }//---class B extends A { String b = a; }");
    let [a, b] = fixture.files[..] else { panic!() };
    let tree = fixture.analysis().parse(a).unwrap();
    assert!(!Arc::is_unique(&tree));
    fixture.host.apply(Change::Close(a)).unwrap();
    let errors = fixture.analysis().semantic_diagnostics(b).unwrap();
    assert_eq!(errors[0].message(), "expected `String`, found `int`");
    // salsa frees what a revision replaced when the next one starts.
    fixture.host.apply(Change::Close(b)).unwrap();
    assert!(Arc::is_unique(&tree));
    assert_eq!(fixture.analysis().parse(a).unwrap().syntax().text(), "class A { int a; }");
}

#[test]
fn try_apply_fails_while_a_snapshot_lives_and_does_not_cancel_it() {
    let mut fixture = Fixture::new("class A {}");
    let (file, snapshot) = (fixture.file(), fixture.analysis());
    let change = Change::Replace(file, "class B {}".into());
    assert_eq!(fixture.host.try_apply(change.clone()), Err(ChangeError::Busy));
    assert_eq!(snapshot.file_text(file), Ok("class A {}"));
    drop(snapshot);
    assert_eq!(fixture.host.try_apply(change), Ok(file));
    assert_eq!(texts(&fixture), ["class B {}"]);
}

#[test]
fn a_callback_may_use_another_snapshot_and_another_host() {
    let fixture = Fixture::new("class A { int a = true; }");
    let mut other = Fixture::new("class B {}");
    let mut counts = Vec::new();
    let ask = |file, _| {
        counts.push(fixture.analysis().semantic_diagnostics(file).unwrap().len());
        counts.push(other.analysis().semantic_diagnostics(other.file()).unwrap().len());
        other.host.apply(Change::Close(other.file())).unwrap();
    };
    fixture.analysis().check_files(&fixture.files, ask).unwrap();
    assert_eq!(counts, [1, 0]);
}
