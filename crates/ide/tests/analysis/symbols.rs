use expect_test::expect;
use nova_java_ide::{
    AnnotationValue, Change, ChangeError, FileRange, ModuleConfig, SymbolDetails, SymbolKind,
    TextRange, TextSize, Type,
};

use crate::fixture::Fixture;

fn details_at(source: &str) -> SymbolDetails {
    let fixture = Fixture::new(source);
    let symbol = fixture.analysis().symbol_at(fixture.cursor).unwrap().unwrap();
    fixture.analysis().symbol_details(&symbol).unwrap().unwrap()
}

/// The type of the first occurrence of `code`.
fn type_of(fixture: &Fixture, code: &str) -> Option<Type> {
    let start = fixture.analysis().file_text(fixture.file()).unwrap().find(code).unwrap();
    let range = TextRange::at(start.try_into().unwrap(), TextSize::of(code));
    fixture.analysis().type_of(FileRange { file: fixture.file(), range }).unwrap().map(|it| it.ty)
}

#[test]
fn a_file_lists_its_names_and_inferred_types() {
    let fixture = Fixture::new(
        "package p; class A { int f(java.util.List<String> list) { var first = list.get(0); return new A().f(null); } }",
    );
    let resolved = fixture.analysis().resolve_file(fixture.file()).unwrap();
    let names = resolved.names.iter().map(|it| {
        format!("{}: {:?}\n", fixture.text(fixture.file(), it.range), it.symbol.qualified_name)
    });
    let types = resolved
        .types
        .iter()
        .map(|it| format!("{}: {}\n", fixture.text(fixture.file(), it.range), it.ty.text));
    expect![[r#"
        List: Some("java.util.List")
        String: Some("java.lang.String")
        list: None
        get: Some("java.util.List#get(int)")
        new: Some("p.A#<init>()")
        A: Some("p.A")
        f: Some("p.A#f(java.util.List)")
        first: String
        list.get(0): String
        new A(): A
        new A().f(null): int
    "#]]
    .assert_eq(&names.chain(types).collect::<String>());
}

#[test]
fn a_call_in_doubt_has_no_symbol() {
    let fixture = Fixture::new(
        "class A { void f(int i) {} void f(long l) {} void g(Missing m) { $0f(m.size()); } }",
    );
    assert_eq!(fixture.analysis().symbol_at(fixture.cursor).unwrap(), None);
    assert_eq!(type_of(&fixture, "m.size()"), None);
}

#[test]
fn a_method_has_its_signature_annotations_and_what_it_overrides() {
    let details = details_at(
        "@interface Tag { String[] value(); Thread.State state(); int size(); }
         class A implements Comparable<A> {
             @Tag(value = {\"a\" + 1}, state = Thread.State.NEW, size = 1 << 2)
             public final int $0compareTo(A other) throws Error { return 0; }
         }",
    );
    assert_eq!(details.modifiers, ["public", "final"]);
    assert_eq!(
        (details.parameters[0].0.as_str(), details.parameters[0].1.text.as_str()),
        ("other", "A")
    );
    assert_eq!(
        (details.ty.unwrap().text.as_str(), details.throws[0].text.as_str()),
        ("int", "Error")
    );
    assert_eq!(
        details.overrides[0].qualified_name.as_deref(),
        Some("java.lang.Comparable#compareTo(java.lang.Object)")
    );
    let [(_, value), (_, AnnotationValue::Enum(state)), (_, size)] =
        &details.annotations[0].elements[..]
    else {
        panic!("{:?}", details.annotations)
    };
    assert_eq!(*value, AnnotationValue::Array(vec![AnnotationValue::String("a1".into())]));
    assert_eq!((state.name.as_str(), size), ("NEW", &AnnotationValue::Primitive("4".into())));
}

#[test]
fn a_class_has_its_supertypes_and_members() {
    let details = details_at(
        "class A { void f() { record $0Point<T>(T x) implements Cloneable { public int hashCode() { return 0; } } } }",
    );
    assert_eq!(
        details.supertypes.iter().map(|it| &it.text).collect::<Vec<_>>(),
        ["Record", "Cloneable"]
    );
    let members: Vec<_> = details.members.iter().map(|it| it.name.as_str()).collect();
    assert_eq!(members, ["x", "hashCode", "Point", "x", "toString", "equals"]);
    assert_eq!(details.members[0].kind, SymbolKind::RecordComponent);
}

#[test]
fn a_constant_of_a_library_has_its_value() {
    assert_eq!(
        details_at("class A { long a = Long.$0MAX_VALUE; }").constant.as_deref(),
        Some("9223372036854775807L")
    );
}

#[test]
fn assignability_is_answered_unless_it_rests_on_a_missing_class() {
    let fixture = Fixture::new(
        "import java.util.*; class A<T extends Number> extends Missing { ArrayList<T> own; List<? extends Number> wide; List<String> words; A<T> self; }",
    );
    let [own, wide, words, this] =
        ["own", "wide", "words", "self"].map(|it| type_of(&fixture, it).unwrap());
    let is_assignable = |value, variable| {
        fixture.analysis().is_assignable(fixture.file(), value, variable).unwrap()
    };
    assert_eq!(
        [is_assignable(&own, &wide), is_assignable(&own, &words), is_assignable(&this, &words)],
        [Some(true), Some(false), None]
    );
    assert_eq!(wide.canonical.as_deref(), Some("java.util.List<? extends java.lang.Number>"));
}

#[test]
fn a_module_sees_only_what_it_depends_on() {
    let Fixture { mut host, files, .. } = Fixture::new("class A { B b; } //--- class B {}");
    let mut config = ModuleConfig::default();
    config.is_complete = true;
    let [user, base] = [(); 2].map(|()| host.add_module(&config).unwrap());
    host.apply(Change::SetModule(files[0], user)).unwrap();
    host.apply(Change::SetModule(files[1], base)).unwrap();
    assert_eq!(
        host.analysis().semantic_diagnostics(files[0]).unwrap()[0].message(),
        "cannot find the type `B`"
    );
    assert_eq!(host.analysis().class_named(files[0], "B").unwrap(), None);

    config.dependencies.push(base);
    host.configure_module(user, &config).unwrap();
    assert_eq!(host.analysis().semantic_diagnostics(files[0]).unwrap(), []);

    let _snapshot = host.analysis();
    assert_eq!(host.try_apply(Change::Remove(files[0])), Err(ChangeError::Busy));
}
