use expect_test::{Expect, expect};

use crate::fixture::Fixture;

/// The spelling, and the import that comes with it.
fn spell(class: &str, source: &str) -> String {
    let fixture = Fixture::new(source);
    let Some(spelling) = fixture.analysis().spell_class(fixture.cursor, class).unwrap() else {
        return "none".into();
    };
    let imports = spelling.import.replacements().iter().map(|it| format!(" + {}", it.text.trim()));
    spelling.text.clone() + &imports.collect::<String>()
}

fn organize(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let analysis = fixture.analysis();
    let edit = analysis.organize_imports(fixture.file()).unwrap();
    expected.assert_eq(&edit.apply(analysis.file_text(fixture.file()).unwrap()).unwrap());
}

#[test]
fn a_class_in_scope_needs_no_import() {
    assert_eq!(spell("java.lang.String", "class A { $0 }"), "String");
    assert_eq!(spell("java.util.List", "import java.util.*; class A { $0 }"), "List");
    assert_eq!(spell("java.util.Map.Entry", "interface A extends java.util.Map { $0 }"), "Entry");
    assert_eq!(spell("p.B", "package p; class A { $0 }//---package p; class B {}"), "B");
}

#[test]
fn the_top_level_class_is_imported() {
    assert_eq!(spell("java.util.List", "class A { $0 }"), "List + import java.util.List;");
    assert_eq!(spell("java.util.List", "class A { List$0 a; }"), "List + import java.util.List;");
    assert_eq!(spell("java.util.Map.Entry", "class A { $0 }"), "Map.Entry + import java.util.Map;");
}

#[test]
fn a_name_that_is_taken_stays_qualified() {
    for source in [
        "import java.awt.List; class A { $0 }",
        "class List { $0 }",
        "class A<List> { $0 }",
        "class A { class List {} $0 }",
        "import java.awt.*; class A { List a; $0 }",
        "import java.awt.*; /** {@link List} */ class A { $0 }",
        "class A { void f(int List) { $0 } }",
    ] {
        assert_eq!(spell("java.util.List", source), "java.util.List", "{source}");
    }
    let unused = "import java.awt.*; /** A List. */ class A { java.awt.List a; $0 }";
    assert_eq!(spell("java.util.List", unused), "List + import java.util.List;");
}

#[test]
fn some_classes_cannot_be_named() {
    assert_eq!(spell("java.util.Lost", "class A { $0 }"), "none");
    assert_eq!(spell("p.B", "class A { $0 }//---package p; class B {}"), "none");
    assert_eq!(spell("B", "package p; class A { $0 }//---public class B {}"), "none");
    assert_eq!(spell("java.util.List", "class List { int java; void f() { $0 } }"), "none");
}

#[test]
fn organizing_keeps_groups_comments_and_what_javadoc_uses() {
    organize(
        r"
        // The licence.
        package p;

        // Ours first.
        import q.Missing;

        import java.util.Set; // ordered
        import java.util.Deque;
        // For the comment alone.
        import java.util.Map;
        import java.util.List;
        import java.util.Set;

        import java.io.File;

        import static java.lang.Math.min;
        import static java.lang.Math.abs;
        import static java.lang.Math.max;

        /** Unlike a {@link Map}. */
        class A { Set<List<Missing>> a; int b = min(1, max(2, 3)); }
        ",
        expect![[r#"
            // The licence.
            package p;

            // Ours first.
            import q.Missing;

            import java.util.List;
            // For the comment alone.
            import java.util.Map;
            import java.util.Set; // ordered

            import static java.lang.Math.max;
            import static java.lang.Math.min;

            /** Unlike a {@link Map}. */
            class A { Set<List<Missing>> a; int b = min(1, max(2, 3)); }
        "#]],
    );
}

#[test]
fn organizing_leaves_broken_code_alone() {
    organize(
        "import java.util.Set; class A { int }",
        expect!["import java.util.Set; class A { int }"],
    );
}
