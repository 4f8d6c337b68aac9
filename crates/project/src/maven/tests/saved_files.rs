use expect_test::expect;

use super::{managed, parent, pom};
use crate::fixture::Folder;

fn describe(bytes: impl AsRef<[u8]>) -> String {
    Folder::new().with("pom.xml", bytes).describe("")
}

/// The lines that are not about a module.
fn complaints(folder: Folder) -> String {
    folder.describe("").split_inclusive('\n').filter(|line| !line.starts_with("app")).collect()
}

#[test]
fn each_way_to_write_a_name_gives_the_same() {
    let plain = "<project><artifactId>café</artifactId></project>";
    let latin = |text: &str| text.chars().map(|c| c as u8).collect::<Vec<u8>>();
    let forms = [
        format!("\u{feff}<?xml version=\"1.0\"?>\r\n{plain}\r\n").into_bytes(),
        format!("\n<?xml version='1.0' encoding='UTF-16'?>{plain}").into_bytes(),
        format!("\u{feff}{plain}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        latin(&format!("<?xml version='1.0' encoding='ISO-8859-1'?>{plain}")),
        latin(plain),
        plain.replace('é', "&#xe9;").into_bytes(),
        plain.replace("café", "\n  ca<!-- <a> & --><![CDATA[fé]]>\n").into_bytes(),
        plain.replace("<project>", "<project><name>J&oslash;rn &amp; co</name>").into_bytes(),
        format!("<!DOCTYPE project [<!ENTITY e 'é'>]>{}", plain.replace('é', "&e;")).into_bytes(),
    ];
    assert!(describe(plain).starts_with("café = "));
    for form in forms {
        assert_eq!(describe(&form), describe(plain), "{}", String::from_utf8_lossy(&form));
    }
}

#[test]
fn what_is_not_a_pom_is_refused_with_its_line() {
    let files = [
        "",
        "<html/>",
        "<project>\r\n<name>\r</nam></project>",
        "<project>\n<name>a & b</name></project>",
        "<project>\n<modules>\n",
        "<project>\n<!-- open",
        &"<a>".repeat(10_000),
        &format!(
            "<!DOCTYPE a [<!ENTITY x '{}'>]>\n<project>{}",
            "x".repeat(2000),
            "&x;".repeat(2000)
        ),
        "<!DOCTYPE a [<!ENTITY x '&x;&x;'>]>\n<project>&x;</project>",
    ];
    expect![[r#"
        error: pom.xml:1: this file holds no XML
        error: pom.xml:1: expected <project>, found <html>
        error: pom.xml:3: this is not well-formed XML: expected `</name>`, but `</nam>` was found
        error: pom.xml:2: this is not well-formed XML: write `&` as `&amp;`
        error: pom.xml:2: <modules> is never closed
        error: pom.xml:2: this is not well-formed XML: comment not closed: `-->` not found before end of input
        error: pom.xml:1: elements are nested more than 200 deep
        error: pom.xml:2: entities expand to more than 1 MiB
        error: pom.xml:2: the entity `x` holds markup, which is not supported
    "#]].assert_eq(&files.map(describe).concat());
}

#[test]
fn each_mistake_in_a_pom_has_its_line() {
    let app = |body: &str| Folder::new().with_pom("", "app:1", body);
    let doubling: String =
        (0..60).map(|n| format!("<p{n}>${{p{0}}}${{p{0}}}</p{n}>", n + 1)).collect();
    let import = managed("{ [bom:1 type=pom scope=import] }");
    let folders = [
        app("\n { [a] }"),
        app("{ [a:${gone}] }"),
        app("{ [a:[1,2] }"),
        app("<dependencies><dependency/></dependencies>"),
        app("<properties><a>${b}</a><b>${a}</b></properties>\n { [a:${a}] }"),
        app(&format!("<properties>{doubling}<p60/></properties> {{ [a:${{p0}}] }}")),
        app("<properties>\n<maven.compiler.release>new</maven.compiler.release></properties>"),
        app("<modules><module>gone</module></modules>"),
        app(&parent("a:1")).with_library("a:1", &parent("b:1")).with_library("b:1", &parent("a:1")),
        app(&parent("app:1")),
        app(&import).with_library("bom:1", &import),
        app("{ [a:1] }").with_library("a:1", "<b>"),
        app("").with("home/.m2/settings.xml", "<settings>\n</setting>"),
    ];
    expect![[r#"
        problem: pom.xml:3: g:a has no version, and none is managed for it
        problem: pom.xml:2: g:a has the version `${gone}`, and no such property is defined
        problem: pom.xml:2: `[1,2` is not a range of versions
        problem: pom.xml:2: this dependency has no <groupId>
        problem: pom.xml:3: the property `a` is defined by itself
        problem: pom.xml:2: the property `p0` expands too far
        problem: pom.xml:3: `new` is not a Java release
        problem: pom.xml:2: the module `gone` has no POM
        problem: home/.m2/repository/g/b/1/b-1.pom:2: the parents form a cycle: app -> a -> b -> a
        problem: pom.xml:2: the parents form a cycle: app -> app
        problem: home/.m2/repository/g/bom/1/bom-1.pom:2: the BOM g:bom:1 imports itself
        problem: home/.m2/repository/g/a/1/a-1.pom:3: this is not well-formed XML: expected `</b>`, but `</project>` was found
        problem: home/.m2/settings.xml:2: this is not well-formed XML: expected `</settings>`, but `</setting>` was found
    "#]].assert_eq(&folders.map(complaints).concat());
}

#[test]
fn no_part_of_a_pom_causes_a_panic() {
    let text = pom(
        "app:1",
        &(parent("é:[1,)") + &managed("{ [a:${project.version} not=é] }") + " { [a] }"),
    );
    let folder = Folder::new();
    for (at, _) in text.char_indices() {
        for rest in ["", &text[text.ceil_char_boundary(at + 3)..]] {
            folder.write("pom.xml", [&text[..at], rest].concat());
            assert!(folder.describe("").contains("pom.xml"));
        }
    }
}
