//! `nova parse`.

use expect_test::expect;

use crate::project::Project;

#[test]
fn the_tree_goes_to_standard_output_and_errors_aside() {
    Project::new().run_with_input("parse -", "package a").is(expect![[r#"
        CompilationUnit@0..9
          PackageDeclaration@0..9
            PackageKw@0..7 "package"
            Whitespace@7..8 " "
            QualifiedName@8..9
              Identifier@8..9 "a"
        stderr: error[missing-token]: expected `;`
        stderr:  --> -:1:10
        stderr:   |
        stderr: 1 | package a
        stderr:   |          ^
        stderr:   |
        stderr:   = help: insert `;`
        stderr: 
        exit 1
    "#]]);
}

#[test]
fn several_trees_are_headed_by_their_paths() {
    Project::new().with("A.java", ";").with("B.java", "").run("parse A.java B.java").is(expect![[
        r#"
            A.java:
            CompilationUnit@0..1
              EmptyDeclaration@0..1
                Semicolon@0..1 ";"
            B.java:
            CompilationUnit@0..0
            exit 0
        "#
    ]]);
}

#[test]
fn json_is_one_line_a_file() {
    let project = Project::new().with("A.java", "enum É {} // \"\n").with("B.java", "");
    project.run("parse --format json A.java B.java").is(expect![[r#"
        {"path":"A.java","diagnostics":[],"tree":{"kind":"CompilationUnit","start":0,"end":16,"children":[{"kind":"EnumDeclaration","start":0,"end":10,"children":[{"kind":"EnumKw","start":0,"end":4,"text":"enum"},{"kind":"Whitespace","start":4,"end":5,"text":" ","trivia":true},{"kind":"Identifier","start":5,"end":7,"text":"É"},{"kind":"Whitespace","start":7,"end":8,"text":" ","trivia":true},{"kind":"EnumBody","start":8,"end":10,"children":[{"kind":"LeftBrace","start":8,"end":9,"text":"{"},{"kind":"RightBrace","start":9,"end":10,"text":"}"}]}]},{"kind":"Whitespace","start":10,"end":11,"text":" ","trivia":true},{"kind":"LineComment","start":11,"end":15,"text":"// \"","trivia":true},{"kind":"Whitespace","start":15,"end":16,"text":"\n","trivia":true}]}}
        {"path":"B.java","diagnostics":[],"tree":{"kind":"CompilationUnit","start":0,"end":0,"children":[]}}
        exit 0
    "#]]);
}

#[test]
fn the_deepest_tree_is_written_on_any_thread() {
    let text = format!("class A {{ Object a = b{}; }}", ".c()".repeat(2000));
    let run =
        Project::new().with("A.java", text).run("parse --format json --threads 2 A.java A.java");
    assert_eq!((run.status, run.stdout.matches(r#""text":"c""#).count()), (0, 4000));
}
