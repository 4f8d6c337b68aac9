use expect_test::{Expect, expect};
use nova_java_ide::{FileRewrite, Pattern, Rewrite};

use crate::fixture::Fixture;
use crate::search::pattern;

/// The new text of the first file, and a line for each match that is left alone.
fn rewritten(from: &str, to: &str, source: &str) -> String {
    let fixture = Fixture::new(source);
    let (analysis, file) = (fixture.analysis(), fixture.file());
    let (rewrite, mut result) = (Rewrite::new(pattern(from), to).unwrap(), FileRewrite::default());
    analysis.rewrite(&rewrite, &[file], |_, it| result = it.unwrap()).unwrap();
    let text = analysis.file_text(file).unwrap();
    let skipped = result.skipped.iter().map(|it| format!("\n`{}`: {}", &text[it.range], it.reason));
    result.edit.apply(text).unwrap() + &skipped.collect::<String>()
}

fn check(from: &str, to: &str, source: &str, expected: Expect) {
    expected.assert_eq(&rewritten(from, to, source));
}

fn check_body(from: &str, to: &str, body: &str, expected: Expect) {
    let (start, end) =
        ("class A { void f(String s, int n, boolean b) { ", " } void g(Object... all) {} }");
    let text = rewritten(from, to, &format!("{start}{body}{end}"));
    expected.assert_eq(&text.replace(start, "").replace(end, ""));
}

#[test]
fn parentheses_come_and_go_by_precedence() {
    check_body(
        "$s.isEmpty()",
        "$s.length() == 0",
        "g(!s.isEmpty(), s.isEmpty() && b);",
        expect!["g(!(s.length() == 0), s.length() == 0 && b);"],
    );
    check_body(
        "$s.length() == 0",
        "$s.isEmpty()",
        "g(!(s.length() == 0), (s.length() == 0));",
        expect!["g(!s.isEmpty(), (s.isEmpty()));"],
    );
    check_body(
        "Math.negateExact($a)",
        "-$a",
        "g(Math.negateExact(n + 1), Math.negateExact(-n), -Math.negateExact(n));",
        expect!["g(-(n + 1), - -n, - -n);"],
    );
    check_body(
        "$a.concat($b)",
        "String.join($a, $b)",
        "g((s + n).concat(s));",
        expect!["g(String.join(s + n, s));"],
    );
    check_body("$a - 1", "$a >> 1", "g(n + n - 1 + n);", expect!["g((n + n >> 1) + n);"]);
}

#[test]
fn nested_matches_are_all_replaced() {
    check_body(
        "$a.concat($b)",
        "$a + $b",
        "g(s.concat(s).concat(s.concat(s).trim()), s.concat(s.concat(s)));",
        expect!["g(s + s + (s + s).trim(), s + (s + s));"],
    );
    check_body(
        "$a.trim().trim()",
        "$a.strip()",
        "g(s.trim().trim().trim());",
        expect![[r#"
        g(s.trim().strip());
        `s.trim().trim()`: it overlaps another match"#]],
    );
}

#[test]
fn a_statement_can_become_an_expression() {
    check_body(
        "$x -> { $e; }",
        "$x -> $e",
        "s.chars().forEach(c -> { g(c); });",
        expect!["s.chars().forEach(c -> g(c));"],
    );
}

#[test]
fn an_empty_run_takes_its_comma_along() {
    check_body(
        "g($$a, 0, $$b)",
        "g($$b, 1, $$a)",
        "g(0); g(2, 0); g(0, 3, 4);",
        expect!["g(1); g(1, 2); g(3, 4, 1);"],
    );
    check_body(
        "g($$a, 0, $$b)",
        "g($$b, $$a)",
        "g(0); g(2, 0); g(0, 3, 4);",
        expect!["g(); g(2); g(3, 4);"],
    );
}

#[test]
fn qualified_names_are_imported_where_that_is_safe() {
    let (from, to) = ("$a.equals($b)", "java.util.Objects.equals($a, $b)");
    check(
        from,
        to,
        "package p;\n\nimport java.util.Set;\n\nclass A { boolean a = equals(1) || \"\".equals(2); }",
        expect![[r#"
            package p;

            import java.util.Objects;
            import java.util.Set;

            class A { boolean a = equals(1) || Objects.equals("", 2); }"#]],
    );
    check(
        from,
        to,
        "class Objects { boolean a = \"\".equals(2); }",
        expect![[r#"class Objects { boolean a = java.util.Objects.equals("", 2); }"#]],
    );
    check(
        "null",
        "(java.util.Map.Entry<java.util.Date, java.sql.Date>) null",
        "class A { Object a = null; }",
        expect![[r#"
            import java.util.Date;
            import java.util.Map;

            class A { Object a = (Map.Entry<Date, java.sql.Date>) null; }"#]],
    );
    check(
        "1",
        "Math.abs(1)",
        "package p; class Math { private int a = 1; }",
        expect!["package p; class Math { private int a = java.lang.Math.abs(1); }"],
    );
}

#[test]
fn statements_keep_their_comments_and_the_files_layout() {
    check(
        "$l.lock(); $$body; $l.unlock();",
        "$l.lock(); try { $$body } finally { $l.unlock(); }",
        r#"
        class A {
          void f(java.util.concurrent.locks.Lock lock, int n) {
            lock.lock(); // may wait
            // Count.
            if (n > 0) {
              System.out.println("""
                  text""");
            }
            n++; // once
            lock.unlock();
          }
        }
        "#,
        expect![[r#"
            class A {
              void f(java.util.concurrent.locks.Lock lock, int n) {
                // may wait
                lock.lock();
                try {
                  // Count.
                  if (n > 0) {
                    System.out.println("""
                        text""");
                  }
                  n++; // once
                } finally {
                  lock.unlock();
                }
              }
            }
        "#]],
    );
    let crlf = rewritten(
        "a();",
        "b();\nb();",
        "class A {\r\n\tvoid a() {\r\n\t\ta();\r\n\t}\r\n\tvoid b() {}\r\n}",
    );
    assert!(crlf.contains("{\r\n\t\tb();\r\n\t\tb();\r\n\t}"), "{crlf:?}");
    check_body(
        "$s.length() == 0",
        "$s.isEmpty()",
        "g(s.length() /* chars */ == // none\n0);",
        expect![[r#"
            g(/* chars */ // none
            s.isEmpty());"#]],
    );
}

#[test]
fn a_body_gets_the_braces_that_it_needs() {
    let source = r"
        class A {
            void f(boolean b) {
                f(true);
                if (b)
                    f(true);
                if (b) f(true); else f(false);
            }
        }
        ";
    check(
        "f(true);",
        "",
        source,
        expect![[r#"
        class A {
            void f(boolean b) {
                if (b) {}
                if (b) {} else f(false);
            }
        }
    "#]],
    );
    check(
        "f(true);",
        "if (b) f(b)",
        source,
        expect![[r#"
        class A {
            void f(boolean b) {
                if (b) f(b);
                if (b)
                    if (b) f(b);
                if (b) {
                    if (b) f(b);
                } else f(false);
            }
        }
    "#]],
    );
}

#[test]
fn a_match_that_would_not_compile_is_left_alone() {
    check_body(
        "$a.length() == 0",
        "$a.isEmpty()",
        "g(s.length() == 0, new java.io.File(s).length() == 0);",
        expect![[r#"
            g(s.isEmpty(), new java.io.File(s).length() == 0);
            `new java.io.File(s).length() == 0`: the result would not compile: `File` has no method `isEmpty`"#]],
    );
    check_body(
        "g($a);",
        "return;",
        "if (b) { g(1); } g(2); n++;",
        expect![[r#"
        if (b) { return; } g(2); n++;
        `g(2);`: the result would not compile: this statement can never run"#]],
    );
    check_body(
        "g($a);",
        "Thread.sleep($a);",
        "g(1); try { g(2); } catch (Exception e) {}",
        expect![[r#"
            g(1); try { Thread.sleep(2); } catch (Exception e) {}
            `g(1);`: the result would not compile: this can throw `InterruptedException`, which is neither caught nor declared"#]],
    );
    check_body(
        "g($a);",
        "int copy = $a;",
        "g(1); g(2);",
        expect![[r#"
        int copy = 1; g(2);
        `g(2);`: the result would not compile: there is already a variable `copy` here"#]],
    );
    check_body(
        "$a.trim()",
        "$a.length()",
        "var t = s.trim(); t.chars(); g(s.trim());",
        expect![[r#"
            var t = s.trim(); t.chars(); g(s.length());
            `s.trim()`: the result would not compile: `int` has no members, so nothing can follow its dot"#]],
    );
    check_body(
        "$a.concat($b)",
        "$a.repeat($b.length())",
        "g(s.concat(s.concat(null)));",
        expect![[r#"
            g(s.repeat(s.concat(null).length()));
            `s.concat(null)`: the result would not compile: `null` has no members, so nothing can follow its dot"#]],
    );
}

#[test]
fn an_old_error_does_not_stand_in_the_way() {
    check_body(
        "$a.trim()",
        "$a.strip()",
        "g(s.trim()); int wrong = s;",
        expect!["g(s.strip()); int wrong = s;"],
    );
    check_body(
        "$a.trim()",
        "$a.strip()",
        "g(s.trim()); int broken = ;",
        expect![[r#"
        g(s.trim()); int broken = ;
        `s.trim()`: the file has a syntax error"#]],
    );
}

#[test]
fn the_new_text_is_checked_against_the_other_files() {
    let source = "class A { boolean a = this == null; }//---class B { static boolean isNull(A a) { return false; } }";
    check("$a == null", "B.isNull($a)", source, expect!["class A { boolean a = B.isNull(this); }"]);
}

#[test]
fn a_match_in_doubt_is_left_alone() {
    check_body(
        "$a.length() == 0",
        "$a.isEmpty()",
        "g(Lost.name().length() == 0); Lost.log(s.length() == 0);",
        expect![[r#"
            g(Lost.name().length() == 0); Lost.log(s.isEmpty());
            `Lost.name().length() == 0`: unknown types leave it in doubt"#]],
    );
    check_body(
        "$a.trim()",
        "$a.length()",
        "Lost.log(s.trim()); Lost lost = s.trim(); g(s.trim());",
        expect![[r#"
            Lost.log(s.trim()); Lost lost = s.trim(); g(s.length());
            `s.trim()`: unknown types leave it in doubt
            `s.trim()`: unknown types leave it in doubt"#]],
    );
    check_body(
        "$a.trim()",
        "Lost.trim($a)",
        "g(s.trim());",
        expect![[r#"
        g(s.trim());
        `s.trim()`: unknown types leave it in doubt"#]],
    );
}

#[test]
fn a_constant_keeps_its_value() {
    let source =
        "class A { static final int A = 2 * 2, B = 3 * 2; private static final int C = 4 * 2; }";
    check(
        "$a * 2",
        "$a << 1",
        source,
        expect![
            "class A { static final int A = 2 << 1, B = 3 << 1; private static final int C = 4 << 1; }"
        ],
    );
    check(
        "$a * 2",
        "Math.multiplyExact($a, 2)",
        source,
        expect![[r#"
        class A { static final int A = 2 * 2, B = 3 * 2; private static final int C = Math.multiplyExact(4, 2); }
        `2 * 2`: it would change the constant `A`, which other files may rely on
        `3 * 2`: it would change the constant `B`, which other files may rely on"#]],
    );
}

#[test]
fn a_new_variable_does_not_capture_a_field() {
    let source = "class A { int t; void f(int n) { { f(t); } { f(1); n = t; } { f(2); } } }";
    check(
        "f($a);",
        "int t = 0; f($a + t);",
        source,
        expect![[r#"
        class A { int t; void f(int n) { { f(t); } { f(1); n = t; } { int t = 0; f(2 + t); } } }
        `f(t);`: the replacement declares `t`, which the code already uses
        `f(1);`: the replacement declares `t`, which the code already uses"#]],
    );
}

#[test]
fn a_bad_replacement_is_explained() {
    let error = |to| Rewrite::new(Pattern::new("f($a, $_)").unwrap(), to).unwrap_err().to_string();
    assert_eq!(error("g($b)"), "the pattern has no hole `$b`");
    assert_eq!(error("g($$a)"), "the pattern has no hole `$$a`");
    assert_eq!(error("g($_)"), "the pattern has no hole `$_`");
    assert!(error("g($a);").starts_with("only an expression can replace an expression"));
    assert!(error("g($a").starts_with("it is not a Java expression or statements"));
}

#[test]
fn random_patterns_give_an_error_or_code_that_parses() {
    const PIECES: [&str; 24] = [
        "$a", "$b", "$$r", "$a", "g(", ")", ",", ";", "{", "}", "if (", "else ", "+", "-",
        ".trim()", "s", "n", "1", "return ", "->", "/*é*/", "String ", "=", " ",
    ];
    let source = "class A { void g(Object... all) {} void f(String s, int n) { if (n > 1) g(s.trim(), -n + 1); else { g(); n = 1; } } }";
    let mut random = fastrand::Rng::with_seed(13);
    let mut text = || {
        (0..random.usize(1..6)).map(|_| PIECES[random.usize(..PIECES.len())]).collect::<String>()
    };
    let (fixture, mut changed) = (Fixture::new(source), 0);
    for _ in 0..150 {
        let Ok(pattern) = Pattern::new(&text()) else { continue };
        let Some(rewrite) = (0..20).find_map(|_| Rewrite::new(pattern.clone(), &text()).ok())
        else {
            continue;
        };
        let check = |_, result: Result<FileRewrite, _>| {
            let new = result.unwrap().edit.apply(source).unwrap();
            assert_eq!(nova_java_ide::syntax::check(&new, Default::default()), [], "{new}");
            changed += usize::from(new != source);
        };
        fixture.analysis().rewrite(&rewrite, &fixture.files, check).unwrap();
    }
    assert!(changed > 0, "{changed}");
}
