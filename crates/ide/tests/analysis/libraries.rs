use expect_test::{Expect, expect};
use nova_java_ide::{Place, SourceKind};

use crate::fixture::Fixture;

/// Shows the file of the built-in API that the cursor leads to, and its line from the name on.
fn check(statement: &str, expected: Expect) {
    let fixture = Fixture::new(&format!("import java.util.*; class A {{ {{ {statement} }} }}"));
    assert_eq!(fixture.analysis().definition(fixture.cursor), Ok(None));
    let found = fixture.analysis().definition_with_libraries(fixture.cursor).unwrap().unwrap();
    let [Place::Library(target)] = &found.places[..] else { panic!("{found:?}") };
    assert!(target.range.contains_range(target.name_range));
    assert_eq!(target.source.origin.kind, SourceKind::Stub);
    let line = target.source.text[target.name_range.start().into()..].lines().next().unwrap();
    expected.assert_eq(&format!("{}: {line}", target.source.origin.entry));
}

#[test]
fn classes_and_fields() {
    check("Map.$0Entry<A, A> a;", expect![]);
    check("Object a = System.$0out;", expect![]);
    check("Object a = Thread.State.$0NEW;", expect![]);
}

#[test]
fn overloads_are_told_apart_by_erasure() {
    check("new ArrayList<A>().$0remove(1);", expect![]);
    check("new ArrayList<A>().$0remove(this);", expect![]);
    check("List.$0of(new A[0]);", expect![]);
    check("List.$0of(this);", expect![]);
    check("Arrays.$0sort(new long[0]);", expect![]);
    check("new java.sql.Timestamp(0).$0before(new Date());", expect![]);
    check("new java.sql.Timestamp(0).$0compareTo(new Date());", expect![]);
}

#[test]
fn an_implicit_member_leads_to_its_class() {
    check("Thread.State.$0values();", expect![]);
}
