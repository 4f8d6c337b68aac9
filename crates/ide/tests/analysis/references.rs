use expect_test::{Expect, expect};
use nova_java_ide::Reference;

use crate::fixture::Fixture;

fn check(source: &str, expected: Expect) {
    let fixture = Fixture::new(source);
    let references = fixture.analysis().references(fixture.cursor).unwrap();
    let label = |it: &Reference| (it.file, it.range, format!("{:?}", it.kind));
    expected.assert_eq(&fixture.marked_lines(&references.iter().map(label).collect::<Vec<_>>()));

    let in_file: Vec<_> = references.into_iter().filter(|it| it.file == fixture.file()).collect();
    assert_eq!(fixture.analysis().document_highlights(fixture.cursor).unwrap(), in_file);
}

#[test]
fn reads_and_writes() {
    check(
        "
        class A {
            int $0n;
            void f(int[] a) {
                n = -n;
                (this.n) += a[n]++;
                --n; n++;
                a[n] = 0;
            }
            void g(int n) { n = 1; }
        }
        ",
        expect![[r#"
            int «Declaration n»;
            «Write n» = -«Read n»;
            (this.«Write n») += a[«Read n»]++;
            --«Write n»; «Write n»++;
            a[«Read n»] = 0;"#]],
    );
}

#[test]
fn across_files_however_the_name_is_spelled() {
    check(
        r"
        package p;
        public class Limits { public static int $0max; }
        //---
        import static p.Limits.max;
        class A { int a = max; }
        //---
        class B { { p.Limits.m\u0061x = 1; } }
        //---
        class C { int max; int c = max; }
        ",
        expect![[r#"
            public class Limits { public static int «Declaration max»; }
            import static p.Limits.«Read max»;
            class A { int a = «Read max»; }
            class B { { p.Limits.«Write m\u0061x» = 1; } }"#]],
    );
}

#[test]
fn a_parameter_with_its_tag() {
    check(
        "
        /** @param x the x */
        int f(int x) { return $0x; }
        ",
        expect![[r#"
            /** @param «Read x» the x */
            int f(int «Declaration x») { return «Read x»; }"#]],
    );
}

#[test]
fn a_call_that_could_mean_another_overload_is_left_out() {
    check(
        "class A { void $0f(int a) {} void f(long a) {} { f(g()); } }",
        expect!["class A { void «Declaration f»(int a) {} void f(long a) {} { f(g()); } }"],
    );
    check(
        "class A { void $0f(int a) {} void f() {} { f(g()); f(); } }",
        expect!["class A { void «Declaration f»(int a) {} void f() {} { «Read f»(g()); f(); } }"],
    );
}

#[test]
fn labels() {
    check(
        "void f() { $0a: for (;;) { continue a; } a: { break a; } }",
        expect!["void f() { «Declaration a»: for (;;) { continue «Read a»; } a: { break a; } }"],
    );
}

#[test]
fn broken_code() {
    check(
        "void f(int $0x) { if (x > ) { x = } }",
        expect!["void f(int «Declaration x») { if («Read x» > ) { «Write x» = } }"],
    );
}
