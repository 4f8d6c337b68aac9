//! Quick fixes and refactorings. `$0` is the cursor, and `$1` ends a selection that starts there.

mod fixes;
mod generating;
mod variables;

use expect_test::{Expect, expect};
use nova_java_ide::{
    Action, ActionKind, Change, DiagnosticCode, FileRange, LanguageLevel, ModuleConfig, ModuleId,
    Severity, TextRange, TextSize,
};

use crate::fixture::Fixture;

struct Place {
    fixture: Fixture,
    at: FileRange,
}

impl Place {
    /// In a program whose class path is complete.
    fn new(source: &str) -> Place {
        let mut fixture = Fixture::new(&source.replace("$1", ""));
        let mut config = ModuleConfig::default();
        config.is_complete = true;
        fixture.host.configure_module(ModuleId::DEFAULT, &config).unwrap();
        let selected = source.split_once("$0").and_then(|it| it.1.split_once("$1"));
        let length = selected.map_or(0.into(), |it| TextSize::of(it.0));
        let range = TextRange::at(fixture.cursor.offset, length);
        Place { at: FileRange { file: fixture.file(), range }, fixture }
    }

    fn at_release(mut self, release: u32) -> Place {
        let level = LanguageLevel::new(release).unwrap();
        self.fixture.host.apply(Change::SetLevel(self.at.file, level)).unwrap();
        self
    }

    fn actions(&self) -> Vec<Action> {
        self.fixture.analysis().actions(self.at, ActionKind::ALL).unwrap()
    }

    fn titles(&self) -> Vec<String> {
        self.actions().into_iter().map(|it| it.title).collect()
    }

    /// The file that the first action with such a title changes. No file may have an error then.
    #[track_caller]
    fn apply(mut self, title: &str) -> Option<String> {
        let action = self.actions().into_iter().find(|it| it.title.starts_with(title))?;
        let [(file, edit)] = action.edit.edits.try_into().unwrap();
        self.fixture.host.apply(Change::Edit(file, edit)).unwrap();
        let analysis = self.fixture.analysis();
        let text = analysis.file_text(file).unwrap();
        for &file in &self.fixture.files {
            let found = [analysis.diagnostics(file), analysis.semantic_diagnostics(file)];
            let mut found = found.into_iter().flat_map(Result::unwrap);
            assert_eq!(found.find(|it| it.severity() == Severity::Error), None, "in\n{text}");
        }
        Some(text.to_owned())
    }
}

#[track_caller]
fn check(title: &str, source: &str, expected: Expect) {
    let Some(text) = Place::new(source).apply(title) else {
        panic!("no `{title}` among {:?}", Place::new(source).titles());
    };
    expected.assert_eq(&text);
}

#[track_caller]
fn check_refused(title: &str, sources: &[&str]) {
    for source in sources {
        assert_eq!(Place::new(source).apply(title), None, "in `{source}`");
    }
}

const BEFORE: &str = "import java.io.*; import java.util.*; import java.util.function.*;
abstract class A { int count; final int limit = f(); abstract int f(); abstract int g();
abstract void take(int a, int b); abstract void any(Object a); abstract void any(String a);
void run(int p, Integer boxed, String text, List<String> list, List<?> some, int[] array) {
";

/// Each case is the body of a method, and what it becomes. An empty result is a refusal.
#[track_caller]
fn check_bodies(title: &str, cases: &[(&str, &str)]) {
    let wrong = cases.iter().filter_map(|&(body, expected)| {
        let place = Place::new(&format!("{BEFORE}{body}\n}}}}"));
        let text = place.apply(title).unwrap_or_default();
        let new = text.strip_prefix(BEFORE).and_then(|it| it.strip_suffix("}}")).unwrap_or(&text);
        let new = new.split_whitespace().collect::<Vec<_>>().join(" ");
        (new != expected).then(|| format!("`{body}` became `{new}`"))
    });
    let wrong: Vec<_> = wrong.collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_fix_names_its_diagnostic_and_is_offered_on_the_whole_line() {
    let actions =
        Place::new("class A {\n$0  ArrayList<String> a; void f() { f() }\n  BitSet b;\n}")
            .actions();
    let shown = |it: &Action| (it.diagnostic.as_ref().unwrap().code(), it.kind, it.is_certain);
    assert_eq!(
        actions.iter().map(shown).collect::<Vec<_>>(),
        [
            (DiagnosticCode::MissingToken, ActionKind::QuickFix, true),
            (DiagnosticCode::UnknownType, ActionKind::QuickFix, true)
        ]
    );
}

#[test]
fn imports_are_organized_from_within_them_or_on_request() {
    let source = "import java.util.Set;\nimport java.util.List;\nclass A { Set<List<A>> a; }";
    let organized = "import java.util.List;\nimport java.util.Set;\nclass A { Set<List<A>> a; }";
    assert_eq!(Place::new(source).apply("Organize").unwrap(), organized);
    let elsewhere = Place::new(&format!("{source}$0"));
    assert_eq!(elsewhere.titles(), [""; 0]);
    let asked = elsewhere.fixture.analysis().actions(elsewhere.at, &[ActionKind::OrganizeImports]);
    assert_eq!(asked.unwrap()[0].edit.edits[0].1.apply(source).unwrap(), organized);
}

#[test]
fn new_code_has_the_indentation_and_line_ends_of_its_file() {
    let source = "class $0A implements Runnable {\r\n\tint a;\r\n}\r\n";
    expect![[r#"
        "class A implements Runnable {\r\n\tint a;\r\n\r\n\t@Override\r\n\tpublic void run() {\r\n\t\tthrow new UnsupportedOperationException();\r\n\t}\r\n}\r\n"
    "#]].assert_debug_eq(&Place::new(source).apply("Implement").unwrap());
}

#[test]
fn no_place_in_half_typed_code_causes_a_panic_or_an_edit_that_does_not_apply() {
    let source = "import java.util.Map; class Ä<T> implements Runnable { private int ü; enum E { X }
        int f(E e) { var a = g(e, b) + 1; Thread.sleep(a); List<T> c; return switch (e) { case null -> a; }; } }";
    let mut offered = 0;
    for (end, _) in source.match_indices(['(', '=', ';', '{', '}']) {
        let mut place = Place::new(&source[..=end]);
        for (offset, _) in source[..end].match_indices(' ') {
            place.at.range = TextRange::empty(TextSize::of(&source[..=offset]));
            for action in place.actions() {
                action.edit.edits[0].1.apply(&source[..=end]).unwrap();
                offered += 1;
            }
        }
    }
    assert!(offered > 0);
}
