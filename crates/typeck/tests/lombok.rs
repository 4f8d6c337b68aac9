//! Lombok's members, against what `javap` shows after the real Lombok has compiled the fixtures.
//!
//! `cargo xtask conformance lombok` writes `members.txt`. No jar is needed here: the class path is
//! incomplete, as it is for a user whose jars are missing.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use nova_java_db::{Database, FileId, LombokConfig};
use nova_java_syntax::{Severity, TextRange};
use nova_java_typeck::{
    Class, ClassKind, Env, Field, Method, Modifiers, Reach, Semantics, Spelling, Ty, Var,
};

/// Stand-ins for the classes of other libraries that are the types of generated members.
const STUBS: [(&str, &str); 15] = [
    ("com.google.common.collect", "ImmutableBiMap<K, V> { public static class Builder<K, V> {} }"),
    ("com.google.common.collect", "ImmutableCollection<E> {}"),
    ("com.google.common.collect", "ImmutableList<E> { public static class Builder<E> {} }"),
    ("com.google.common.collect", "ImmutableMap<K, V> { public static class Builder<K, V> {} }"),
    ("com.google.common.collect", "ImmutableSet<E> { public static class Builder<E> {} }"),
    ("com.google.common.collect", "ImmutableSortedSet<E> { public static class Builder<E> {} }"),
    (
        "com.google.common.collect",
        "ImmutableTable<R, C, V> { public static class Builder<R, C, V> {} }",
    ),
    ("com.google.common.collect", "Table<R, C, V> {}"),
    ("com.google.common.flogger", "FluentLogger {}"),
    ("org.apache.commons.logging", "Log {}"),
    ("org.apache.log4j", "Logger {}"),
    ("org.apache.logging.log4j", "Logger {}"),
    ("org.jboss.logging", "Logger {}"),
    ("org.slf4j", "Logger {}"),
    ("org.slf4j.ext", "XLogger {}"),
];

fn fixture_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test_data/lombok")
}

fn add(db: &mut Database, text: &str) -> FileId {
    db.add_file(text.to_owned(), Default::default()).unwrap()
}

fn fixtures() -> (Database, Vec<FileId>) {
    let (mut db, mut files) = (Database::default(), Vec::new());
    for (package, class) in STUBS {
        add(&mut db, &format!("package {package}; public class {class}"));
    }
    let mut pending = vec![(fixture_folder(), LombokConfig::default())];
    while let Some((folder, outer)) = pending.pop() {
        let text = fs::read_to_string(folder.join("lombok.config")).unwrap_or_default();
        let config = outer.overridden_by(&text);
        for path in fs::read_dir(folder).unwrap().map(|it| it.unwrap().path()) {
            if path.is_dir() {
                pending.push((path, config.clone()));
            } else if path.extension().is_some_and(|it| it == "java") {
                let file = add(&mut db, &fs::read_to_string(path).unwrap());
                db.set_lombok_config(file, &config).unwrap();
                files.push(file);
            }
        }
    }
    (db, files)
}

fn with_semantics<T>(
    db: &Database,
    file: FileId,
    ask: impl for<'a> FnOnce(&'a Env<'a>, Semantics<'a>) -> T,
) -> T {
    let file = db.input(file).unwrap();
    let env = Env::new(db, file.module(db), Reach::Workspace);
    ask(&env, Semantics::new(&env, file))
}

/// The line and the code of each error, and of each warning about a member.
fn problems(db: &Database, file: FileId) -> Vec<(String, String)> {
    with_semantics(db, file, |_, semantics| {
        let text = semantics.text();
        let line_at = |range: TextRange| {
            let start = text[..range.start().into()].rfind('\n').map_or(0, |it| it + 1);
            text[start..].lines().next().unwrap_or_default().to_owned()
        };
        let all = [semantics.syntax_diagnostics(), semantics.diagnostics()].concat();
        let found = all.iter().map(|it| (it, it.code().to_string()));
        found
            .filter(|(it, code)| it.severity() == Severity::Error || code == "unused-member")
            .map(|(it, code)| (line_at(it.range()), code))
            .collect()
    })
}

/// Writes declarations as the listing has them.
#[derive(Clone, Copy)]
struct Printer<'a>(&'a Env<'a>);

impl<'a> Printer<'a> {
    fn ty(self, ty: Ty<'a>) -> String {
        self.0.spell(ty, Spelling::Qualified)
    }

    fn types(self, types: &[Ty<'a>], separator: &str) -> String {
        types.iter().map(|&it| self.ty(it)).collect::<Vec<_>>().join(separator)
    }

    fn type_parameters(self, variables: &[Var<'a>]) -> String {
        let one = |&it: &Var<'a>| {
            let bounds = self.0.bounds_as_written(self.0.upper_bound(it));
            format!("{} extends {}", it.name(), self.types(bounds, " & "))
        };
        let list = variables.iter().map(one).collect::<Vec<_>>().join(", ");
        if list.is_empty() { list } else { format!("<{list}>") }
    }

    fn field(self, field: Field<'a>) -> String {
        let constant =
            self.0.field_constant(field).value().filter(|_| field.modifiers().is_static());
        let value = constant.map(|it| format!(" = {it}")).unwrap_or_default();
        let ty = self.ty(self.0.field_type(field));
        line(field.modifiers(), &format!("{ty} {}{value}", field.name()))
    }

    fn method(self, method: Method<'a>) -> String {
        let (signature, class) = (self.0.signature(method), method.class);
        let mut parameters = signature.parameters.to_vec();
        let mut name = format!("{} {}", self.ty(signature.result), method.name());
        if method.is_constructor() {
            name = self.0.show_qualified(class);
            let outer = class.outer.filter(|_| !class.has(Modifiers::STATIC));
            parameters.splice(..0, outer.map(|it| self.0.erasure(self.0.declared_type(it))));
        }
        let mut parameters = self.types(&parameters, ", ");
        if method.is_varargs() {
            parameters.replace_range(parameters.len() - 2.., "...");
        }
        let throws = if signature.throws.is_empty() { "" } else { "throws" };
        let (variables, thrown) =
            (self.type_parameters(method.type_parameters), self.types(signature.throws, ", "));
        line(method.modifiers(), &format!("{variables} {name}({parameters}) {throws} {thrown}"))
    }

    fn class(self, class: Class<'a>, listing: &mut BTreeMap<String, String>) {
        let (env, name) = (self.0, self.0.show_qualified(class));
        let superclass = env.supertypes(class).superclass.filter(|_| class.is(ClassKind::Class));
        let extends = superclass.map(|it| format!("extends {}", self.ty(it))).unwrap_or_default();
        let variables = self.type_parameters(class.type_parameters);
        let mut modifiers = class.modifiers();
        modifiers.set(Modifiers::ABSTRACT, modifiers.is_abstract() && !class.is_interface());
        let header = line(modifiers, &format!("class {name}{variables} {extends}"));
        let fields =
            env.declared_fields(class).filter(|it| !it.name().as_str().starts_with("lazy"));
        let methods = env.declared_methods(class).map(|it| self.method(it));
        let members = fields.map(|it| self.field(it)).chain(methods);
        let mut members: Vec<_> = members.map(|it| format!("    {it}")).collect();
        members.sort();
        if !class.has(Modifiers::INCOMPLETE) {
            listing.insert(name, header + &members.concat());
        }
        for index in 0..class.item.classes.len() as u32 {
            self.class(env.member_class(class, index).unwrap(), listing);
        }
    }
}

fn line(modifiers: Modifiers, rest: &str) -> String {
    let words = modifiers.keywords().map(|it| -> &str { it }).chain(rest.split_whitespace());
    let text = words.collect::<Vec<_>>().join(" ") + "\n";
    text.replace(" extends java.lang.Object", "").replace("java.lang.", "")
}

#[test]
fn the_members_are_those_that_lombok_generates() {
    let ((db, files), mut listing) = (fixtures(), BTreeMap::new());
    for file in files {
        with_semantics(&db, file, |env, semantics| {
            let top_level = semantics.classes().filter(|it| it.outer.is_none());
            top_level.for_each(|it| Printer(env).class(it, &mut listing));
        });
    }
    let found: String = listing.into_values().collect();
    let expected = fs::read_to_string(fixture_folder().join("members.txt")).unwrap();
    let (found, expected) = (with_classes(&found), with_classes(&expected));
    let only_in = |a: &[String], b: &[String]| {
        a.iter().filter(|it| !b.contains(it)).map(|it| format!("{it}\n")).collect::<String>()
    };
    let (extra, missing) = (only_in(&found, &expected), only_in(&expected, &found));
    assert!(found == expected, "only Nova has:\n{extra}\nonly Lombok has:\n{missing}");
}

/// The lines of a listing, each member after the name of its class.
fn with_classes(listing: &str) -> Vec<String> {
    let mut class = "";
    let mut lines = Vec::new();
    for line in listing.lines() {
        if let Some((_, rest)) = line.split_once("class ") {
            class = rest.split([' ', '<']).next().unwrap_or_default();
        }
        lines.push(format!("{class}: {}", line.trim()));
    }
    lines
}

#[test]
fn the_errors_are_those_that_the_fixtures_mark() {
    let (db, files) = fixtures();
    let marked = |line: &str| Some((line.to_owned(), line.split_once("// error: ")?.1.to_owned()));
    let lines = files.iter().flat_map(|&file| db.text(file).unwrap().lines());
    let expected: Vec<_> = lines.filter_map(marked).collect();
    let found: Vec<_> = files.iter().flat_map(|&file| problems(&db, file)).collect();
    assert!(!expected.is_empty() && found == expected, "{found:#?}\nis not\n{expected:#?}");
}

#[test]
fn a_generated_member_is_declared_by_its_field_or_annotation() {
    let mut db = Database::default();
    add(
        &mut db,
        "import lombok.*;\n@Data @Builder class Cart { int size; @Singular java.util.List<Long> ids; }",
    );
    let text = "class Shop { boolean f(Cart.CartBuilder b) { return Cart.builder().size(1).id(2L).build().canEqual(b.build().getSize()); } }";
    let user = add(&mut db, text);
    let declared_by = |name: &str| {
        with_semantics(&db, user, |_, semantics| {
            let used = semantics.name_at((text.find(name).unwrap() as u32).into());
            let place = semantics.declaration(used[0].meaning).unwrap();
            let text = place.file.text(&db);
            format!("{} in {}", &text[place.name_range], &text[place.range])
        })
    };
    assert_eq!(declared_by("getSize"), "size in int size;");
    assert_eq!(declared_by("size("), "size in int size;");
    assert_eq!(declared_by("id("), "ids in @Singular java.util.List<Long> ids;");
    assert_eq!(declared_by("canEqual"), "Data in @Data");
    for name in ["CartBuilder", "builder(", "build("] {
        assert_eq!(declared_by(name), "Builder in @Builder");
    }
}

#[test]
fn a_new_configuration_changes_the_members() {
    let mut db = Database::default();
    let file = add(&mut db, "@lombok.Getter class A { int size; }");
    let user = add(&mut db, "class B { int size = new A().size(); }");
    assert_eq!(problems(&db, user).len(), 1);
    let fluent = LombokConfig::default().overridden_by("lombok.accessors.fluent = true");
    db.set_lombok_config(file, &fluent).unwrap();
    assert_eq!(problems(&db, user), []);
}

#[test]
fn what_is_out_of_sight_causes_no_error() {
    for (declaration, usage) in [
        ("import lombok.Future; @Future class A {}", "new A().any()"),
        ("@lombok.Builder class A { int a; int }", "A.builder().b(1)"),
        (
            "@lombok.experimental.Accessors(fluent = true) class A {}",
            "new Object() { @lombok.Getter int size; }.size()",
        ),
    ] {
        let mut db = Database::default();
        let (header, rest) = declaration.split_once("class A {").unwrap();
        let file =
            add(&mut db, &format!("{header}class A {{ Object f() {{ return {usage}; }}{rest}"));
        let errors = with_semantics(&db, file, |_, semantics| semantics.diagnostics());
        assert!(errors.is_empty(), "{declaration}: {errors:?}");
    }
}

#[test]
fn every_prefix_of_a_fixture_can_be_checked() {
    const STRIDE: usize = 211;
    let (mut db, files) = fixtures();
    for file in files {
        let text = db.text(file).unwrap().to_owned();
        for end in (0..text.len()).step_by(STRIDE).filter(|&it| text.is_char_boundary(it)) {
            db.replace_text(file, text[..end].to_owned()).unwrap();
            let errors = with_semantics(&db, file, |_, semantics| semantics.diagnostics());
            assert!(errors.iter().all(|it| usize::from(it.range().end()) <= end));
        }
    }
}
