use nova_java_ide::{Pattern, SearchError};

use crate::fixture::Fixture;

/// A pattern, and after each ` where ` a hole and its type.
pub(crate) fn pattern(text: &str) -> Pattern {
    let mut parts = text.split(" where ");
    let pattern = Pattern::new(parts.next().unwrap()).unwrap();
    parts
        .map(|it| it.split_once('=').unwrap())
        .fold(pattern, |it, (hole, ty)| it.with_type(hole, ty).unwrap())
}

/// `source` marks each match of its first file with `«»`, and one that is in doubt with `«? »`.
#[track_caller]
fn check(text: &str, source: &str) {
    let fixture = Fixture::new(&source.replace("«? ", "").replace(['«', '»'], ""));
    let mut marks = Vec::new();
    let mark =
        |it: nova_java_ide::Match| (it.range, if it.is_certain { "" } else { "?" }.to_owned());
    let files = [fixture.file()];
    fixture
        .analysis()
        .search(&pattern(text), &files, |_, it| marks.extend(it.unwrap().into_iter().map(mark)))
        .unwrap();
    assert_eq!(fixture.mark(fixture.file(), marks), source.split("//---").next().unwrap());
}

#[track_caller]
fn check_body(text: &str, body: &str) {
    check(
        text,
        &format!(
            "import java.util.*; class A {{ void f(String s, Object o, int n, List<String> l) {{ {body} }} }}"
        ),
    );
}

fn holes(text: &str, body: &str) -> Vec<String> {
    let fixture = Fixture::new(&format!("class A {{ void f() {{ {body} }} }}"));
    let mut found = Vec::new();
    fixture.analysis().search(&pattern(text), &fixture.files, |_, it| found = it.unwrap()).unwrap();
    let show = |it: &nova_java_ide::Hole| {
        format!("{}={}", it.name, fixture.text(fixture.file(), it.range))
    };
    found.iter().map(|it| it.holes.iter().map(show).collect::<Vec<_>>().join(" | ")).collect()
}

#[test]
fn layout_comments_and_parentheses_do_not_matter() {
    check_body(
        "$a.length() == 0",
        "g(«s . length(/* all */)==0», («(s.length()) == 0»), s.length() == 1);",
    );
    check_body("$a.length()", r"g(«s.\u006cength()», s.size(), s.length(1));");
}

#[test]
fn matches_nest() {
    check_body("$a.concat($b)", "««s.concat(s)».concat(«s.concat(s)»)»;");
    check_body("if ($c) $s;", "«if (n > 0) «if (n > 1) { return; }»» if (n > 2) g(); else g();");
}

#[test]
fn operators_associate_to_the_left() {
    assert_eq!(holes("$a + $b", "g(1 + 2 - 3 + 4);"), ["a=1 + 2 - 3 | b=4", "a=1 | b=2"]);
    check_body("$a + $b where a=String", "g(«n + n + s + n», «s + n»);");
    check_body("$a + $b where a=int", "g(««n + n» + s» + n);");
}

#[test]
fn a_repeated_hole_is_the_same_code() {
    check_body("$a == $a", "g(«n + 1 == (n+1)», n == 1);");
    check_body("$_ == $_", "g(«n == 1»);");
    assert_eq!(holes("g($$_, $x, $$_) + $x", "h(g(1, 2, 3) + 2);"), ["x=2"]);
}

#[test]
fn runs_take_any_number_of_items() {
    assert_eq!(holes("g($$all)", "g(); g(1, 2);"), ["all=", "all=1, 2"]);
    assert_eq!(holes("g($$a, 0, $$b)", "g(0); g(1); g(1, 0, 2, 0);"), ["a= | b=", "a=1 | b=2, 0"]);
    assert_eq!(holes("new int[] { $$a }", "g(new int[] {1, 2,});"), ["a=1, 2"]);
    assert_eq!(holes("while ($c) { $$body }", "while (a) { b(); c(); }"), ["c=a | body=b(); c();"]);
    assert_eq!(holes("a(); $$rest", "b(); a(); c(); d();"), ["rest=c(); d();"]);
    check_body(
        "$l.lock(); $$body; $l.unlock();",
        "«a.lock(); b.unlock(); a.unlock();» a.unlock();",
    );
}

#[test]
fn holes_stand_for_types_and_names() {
    assert_eq!(holes("$T $x = $v; return $x;", "int[] a = b; return a;"), ["T=int[] | x=a | v=b"]);
    assert_eq!(holes("$x -> $x.$m()", "g(a -> a.size(), a -> b.size());"), ["x=a | m=size"]);
    check_body("new $T() where T=java.util.List", "g(«new ArrayList<String>()», new Object());");
}

#[test]
fn a_name_matches_however_it_was_imported() {
    let source = "import static java.util.Objects.equals; import static java.util.Objects.hash; import java.util.*;
        class A { int f(A a) { return «hash(1)» + «Objects.hash(2)» + «java.util.Objects.hash(3)» + p.Objects.hash(4); } }
        class B { int hash(int n) { return hash(5); } }
        //---package p; public class Objects { public static int hash(int n) { return n; } }";
    check("java.util.Objects.hash($a)", source);
    check("Objects.hash($a)", &source.replace("p.Objects.hash(4)", "«p.Objects.hash(4)»"));
    check(
        "System.out.println($a)",
        "import static java.lang.System.*; class A { { «out.println(1)»; «java.lang.System.out.println(2)»; err.println(3); } \
         void f(java.io.PrintStream out) { out.println(4); } }",
    );
    check_body(
        "new java.util.Date()",
        "g(«new Date()», «new java.util.Date()», new java.sql.Date());",
    );
    check_body("java.lang.String::length", "l.stream().map(«String::length»).map(s::length);");
}

#[test]
fn a_simple_name_is_the_class_in_java_lang() {
    check(
        "Math.abs($a)",
        "package p; class A { int a = Math.abs(1) + «java.lang.Math.abs(2)»; } class Math { static int abs(int n) { return n; } }",
    );
}

#[test]
fn a_static_member_matches_through_a_subclass() {
    let source =
        "class A { static int n; } class B extends A { int a = «n» + «B.n» + «A.n» + new B().n; }";
    check("A.n", source);
    check("B.n", source);
}

#[test]
fn a_hole_is_held_to_a_type_and_its_subtypes() {
    check_body("g($a) where a=CharSequence", "«g(s)»; g(o); g(n); g(null); «g(l.get(0))»;");
    check_body(
        "g($a) where a=java.util.Collection<? extends CharSequence>",
        "«g(l)»; g(new HashSet<A>());",
    );
    check_body("g($a) where a=long", "g(n); «g(1L)»;");
    check_body("g($a) where a=Object[]", "«g(s.split(s))»; g(new int[0]);");
    check_body("g($$a) where a=String", "«g(s, s)»; g(s, n);");
    check_body("$a.valueOf($b) where a=String", "String.valueOf(n); «s.valueOf(n)»;");
    check(
        "$a.length() where a=CharSequence",
        "class A<T extends CharSequence> { int f(T t) { return «t.length()»; } }",
    );
}

#[test]
fn unknown_types_leave_a_match_in_doubt() {
    check_body("$a.length() where a=String", "Lost lost = null; «? lost.length()»; «s.length()»;");
    check(
        "java.util.Objects.hash($a)",
        "class A extends Lost { int a = «? hash(1)» + other.hash(2); }",
    );
    check("g($a) where a=Runnable", "class A extends Lost { { «? g(this)»; } }");
    check("g($a) where a=String", "class A extends Lost { { g(this); } }");
}

#[test]
fn a_bad_pattern_is_explained() {
    let error = |text: &str| Pattern::new(text).unwrap_err().to_string();
    assert_eq!(error(" // nothing"), "it has no code to look for");
    assert_eq!(error("$$a;"), "it has no code to look for");
    assert_eq!(
        error("$$a + 1"),
        "`$$a` can stand only among arguments, array elements or statements"
    );
    assert_eq!(error("f($a, $$a)"), "`$a` and `$$a` cannot both be holes");
    assert_eq!(error(&["a"; 300].join("+")), "it has more than 400 tokens");
    for text in ["$a.equals(", "a b c", "} {", "if ($a", "\"", "/* a"] {
        assert!(error(text).starts_with("it is not a Java expression or statements: "), "{text}");
    }
    let error = |hole, ty| pattern("if ($a) $b;").with_type(hole, ty).unwrap_err().to_string();
    assert_eq!(error("c", "int"), "the pattern has no hole `$c`");
    assert_eq!(error("b", "int"), "`$b` stands for code that has no type");
    assert_eq!(error("a", "1"), "`1` is not a type");
}

#[test]
fn an_unknown_type_is_an_error() {
    let fixture = Fixture::new("class A {}");
    for (text, name) in [
        ("$a where a=List", "List"),
        ("$a where a=java.util.List<a.B>", "a.B"),
        ("java.utl.List.of()", "java.utl.List"),
        ("new a.B()", "a.B"),
    ] {
        let outcome =
            fixture.analysis().search(&pattern(text), &fixture.files, |_, _| panic!("{text}"));
        assert_eq!(outcome, Err(SearchError::UnknownType(name.into())));
    }
    let outcome = fixture.analysis().search(
        &pattern("$a where a=java.util.Map<A>"),
        &fixture.files,
        |_, _| panic!(),
    );
    assert_eq!(outcome, Err(SearchError::WrongTypeArguments("java.util.Map<A>".into())));
}

#[test]
fn many_runs_and_long_chains_end() {
    let arguments = ["1"; 200].join(",");
    assert!(
        holes("g($$a, $$b, $$c, $$d, $$e, $$f, 2)", &format!("g({arguments}); h(2);")).is_empty()
    );
    assert_eq!(holes("g($$a, 1)", &format!("g({arguments});")).len(), 1);
    assert_eq!(holes("$_ + 1", &format!("g({});", ["1"; 5000].join("+"))).len(), 4999);
}
