//! A new import is placed by the file's own order.

use crate::check;

/// Adds the imports on the lines that start with `+`, which must come out where they stand.
#[track_caller]
fn check_added(marked: &str) {
    let lines = || marked.split_inclusive('\n');
    let before: String = lines().filter(|line| !line.starts_with('+')).collect();
    let added =
        || lines().rev().filter_map(|line| line.strip_prefix("+import ")?.strip_suffix(";\n"));
    check(&before, |e, _| added().for_each(|it| e.add_import(it)), &marked.replace('+', ""));
}

#[test]
fn an_import_joins_the_run_that_is_most_like_it() {
    check_added(
        "import static a.B.c;\n+import static z.B.c;\n\n\
         +import com.a.A;\nimport org.b.B;\n+import org.b.C;\n+import zoo.A;\n\n\
         import javax.a.A;\n+import java.io.File;\nimport java.util.List;\n+import java.util.Map;\n\n\
         class A {}",
    );
    check_added("import java.util.List;\n\nimport com.a.A;\n+import io.a.A;\n\nimport org.a.A;\n");
    check_added("import com.a.A;\nimport java.util.List;\n+import net.a.A;\nimport org.a.A;\n");
    check_added("package p;\n\n+import a.*;\n// why\nimport a.B; // so\n+import a.C;\n");
}

#[test]
fn the_first_of_its_kind_starts_a_group() {
    check_added("+import module m;\n+\nimport a.B;\n+\n+import static a.B.c;\n\nclass A {}");
    check_added("package p;\n+\n+import a.B;\n+import a.C;\n\nclass A {}");
    check_added("// Licence.\n+import a.B;\n+\n/** Doc. */\nclass A {}");
    check_added("+import a.B;\n");
}

#[test]
fn an_import_is_there_once() {
    check("import a . B;", |e, _| e.add_import("a.B"), "import a . B;");
    check("", |e, _| ["a.B", "a.B"].into_iter().for_each(|it| e.add_import(it)), "import a.B;\n");
}

#[test]
fn imports_can_be_swapped_and_removed() {
    let file = "package p;\n\nimport a.B;\n\nclass A {}";
    check(file, |e, n| e.remove(&n.at("import a.B;")), "package p;\n\nclass A {}");
    check(
        file,
        |e, n| {
            e.remove(&n.at("import a.B;"));
            e.add_import("c.D");
        },
        &file.replace("a.B", "c.D"),
    );
}
