//! `nova search` and `nova rewrite`.

use std::fs;

use expect_test::expect;

use crate::project::{Project, Run};

const CART: &str = "\
class Cart {
    boolean isBlank(String name, java.io.File file) {
        return name.length() == 0 || file.length()
            == 0;
    }
}
";

const IS_EMPTY: [&str; 2] = ["$s.length() == 0", "$s.isEmpty()"];

/// `words` may hold spaces, and stand between the command and the path.
fn run(project: &Project, command: &str, words: &[&str], path: &str) -> Run {
    Run::of(project.command(command).args(words).arg(path), "")
}

fn read(project: &Project, name: &str) -> String {
    fs::read_to_string(project.path(name)).unwrap()
}

#[test]
fn search_prints_excerpts_or_json() {
    let project = Project::new().with("Cart.java", CART).with("Other.java", "class Other {}");
    run(&project, "search", &IS_EMPTY[..1], "Cart.java").is(expect![[r#"
        Cart.java:3:16: return name.length() == 0 || file.length()
        Cart.java:3:38: return name.length() == 0 || file.length()
                     == 0;
        stderr: Found 2 matches in 1 file.
        exit 0
    "#]]);
    run(&project, "search --format json --where s=java.lang.String", &IS_EMPTY[..1], "Cart.java")
        .is(expect![[r#"
            {"path":"Cart.java","start":82,"end":100,"line":3,"column":16,"holes":{"s":"name"}}
            exit 0
        "#]]);
    run(&project, "search", &["$s.size()"], ".").is(expect![[r#"
        stderr: Found 0 matches in 0 files.
        exit 0
    "#]]);
}

#[test]
fn search_warns_of_a_match_in_doubt() {
    let project =
        Project::new().with("A.java", "class A { boolean a = Lost.name().length() == 0; }");
    run(&project, "search --format json --where s=String", &IS_EMPTY[..1], "A.java")
        .is(expect![[r#"
            stderr: warning: A.java:1:23: `Lost.name().length() == 0` may be a match: unknown types leave it in doubt
            exit 0
        "#]]);
}

#[test]
fn rewrite_prints_a_diff_and_changes_nothing() {
    let project = Project::new().with("Cart.java", CART);
    run(&project, "rewrite", &IS_EMPTY, "Cart.java").is(expect![[r#"
        --- a/Cart.java
        +++ b/Cart.java
        @@ -1,6 +1,6 @@
         class Cart {
             boolean isBlank(String name, java.io.File file) {
        -        return name.length() == 0 || file.length()
        +        return name.isEmpty() || file.length()
                     == 0;
             }
         }
        stderr: warning: Cart.java:3:38: `file.length()…` is left alone: the result would not compile: `File` has no method `isEmpty`
        stderr: With --write, would rewrite 1 match in 1 file; 1 left alone.
        exit 0
    "#]]);
    assert_eq!(read(&project, "Cart.java"), CART);
}

#[test]
fn write_keeps_the_mark_and_the_line_ends() {
    let text = "\u{feff}package p;\r\n\r\nclass A {\r\n\tboolean é = \"\".equals(1);\r\n}";
    let project = Project::new().with("A.java", text);
    run(&project, "rewrite --write", &["$a.equals($b)", "java.util.Objects.equals($a, $b)"], ".")
        .is(expect![[r#"
            stderr: Rewrote 1 match in 1 file.
            exit 0
        "#]]);
    assert_eq!(
        read(&project, "A.java"),
        "\u{feff}package p;\r\n\r\nimport java.util.Objects;\r\n\r\nclass A {\r\n\tboolean é = Objects.equals(\"\", 1);\r\n}"
    );
}

#[test]
fn mistakes_in_the_arguments_are_explained() {
    let project = Project::new().with("Cart.java", CART);
    run(&project, "search", &["$s.length("], ".").is(expect![[r#"
        stderr: error: bad pattern: it is not a Java expression or statements: missing `)`
        exit 2
    "#]]);
    run(&project, "rewrite --write", &["$s.length()", "$t.size()"], ".").is(expect![[r#"
        stderr: error: bad replacement: the pattern has no hole `$t`
        exit 2
    "#]]);
    run(&project, "rewrite --write --where t=String", &IS_EMPTY, ".").is(expect![[r#"
        stderr: error: bad --where t=String: the pattern has no hole `$t`
        exit 2
    "#]]);
    run(&project, "rewrite --write --where s=java.lang.Strng", &IS_EMPTY, ".").is(expect![[r#"
        stderr: error: unknown type `java.lang.Strng`: it is in neither the sources nor the libraries
        exit 2
    "#]]);
    assert_eq!(read(&project, "Cart.java"), CART);
}

#[test]
fn a_read_only_file_is_reported_and_the_others_are_written() {
    let project =
        Project::new().with("Cart.java", CART).with("Shop.java", CART.replace("Cart", "Shop"));
    let mut permissions = fs::metadata(project.path("Cart.java")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(project.path("Cart.java"), permissions).unwrap();
    let words = [IS_EMPTY[0], IS_EMPTY[1], "Cart.java"];
    run(&project, "rewrite --write --where s=String", &words, "Shop.java").is(expect![[r#"
        stderr: error: cannot write Cart.java: it is read-only
        stderr: Rewrote 1 match in 1 file.
        exit 2
    "#]]);
    assert_eq!(read(&project, "Cart.java"), CART);
    assert!(read(&project, "Shop.java").contains("name.isEmpty()"));
    assert_eq!(fs::read_dir(project.path("")).unwrap().count(), 2);
}

#[cfg(unix)]
#[test]
fn write_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let project = Project::new().with("real/Cart.java", CART).with("Shared.java", CART);
    fs::set_permissions(project.path("real/Cart.java"), fs::Permissions::from_mode(0o750)).unwrap();
    symlink("real/Cart.java", project.path("Cart.java")).unwrap();
    assert_eq!(run(&project, "rewrite --write", &IS_EMPTY, "Cart.java").status, 0);
    assert!(project.path("Cart.java").is_symlink());
    assert!(read(&project, "real/Cart.java").contains("name.isEmpty()"));
    assert_eq!(
        fs::metadata(project.path("Cart.java")).unwrap().permissions().mode() & 0o777,
        0o750
    );

    fs::hard_link(project.path("Shared.java"), project.path("real/Shared.java")).unwrap();
    run(&project, "rewrite --write --where s=String", &IS_EMPTY, "Shared.java").is(expect![[r#"
        stderr: error: cannot write Shared.java: it has other hard links, which would keep the old text
        stderr: Rewrote 0 matches in 0 files.
        exit 2
    "#]]);
    assert_eq!(read(&project, "Shared.java"), CART);
}

#[test]
fn a_diff_names_files_from_the_current_folder() {
    let project = Project::new().with("src/Cart.java", CART);
    for path in [project.path("src").to_str().unwrap(), "src/../src", "./src"] {
        let diff = run(&project, "rewrite --where s=String", &IS_EMPTY, path).stdout;
        assert!(diff.starts_with("--- a/src/Cart.java\n+++ b/src/Cart.java\n"), "{diff}");
    }
}

#[test]
fn a_diff_that_cannot_apply_for_its_encoding_says_so() {
    let code = b"class A { boolean f(String s) { return s.length() == 0; } } // caf\xE9\n";
    let project = Project::new().with("A.java", code);
    let stderr = run(&project, "rewrite --encoding ISO-8859-1", &IS_EMPTY, "A.java").stderr;
    assert!(
        stderr.starts_with("warning: A.java is not in UTF-8, so its diff will not"),
        "{stderr}"
    );
}
