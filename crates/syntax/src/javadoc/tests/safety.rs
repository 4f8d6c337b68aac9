//! Whatever a comment holds, an editor gets text and links to the web.

use expect_test::expect;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};
use pulldown_cmark::{Event, Options, Parser, Tag};

use super::{check, javadoc};

#[test]
fn commands_scripts_and_images_become_text() {
    check(
        "
        /// [run](command:a) [file][f] <vscode://a> ![alt](https://a/b.png) <img src=x onerror=y>
        /// <a href='javascript:a'>js</a> <script>a()</script>
        ///
        /// [f]: file:///etc
        ",
        expect![[r#"run file vscode://a alt js \<script\>a()\</script\>"#]],
    );
    check(
        "/** Look!<a href='https://a/`b'>here</a> &amp;<b></b>#27; */",
        expect![[r#"Look\![here](<https://a/%60b>) \&#27;"#]],
    );
}

#[test]
fn control_characters_are_replaced() {
    check(
        "/** a\u{1b}[2J \\u009b &#7; {@code \u{202e}} <pre>\u{8}</pre> */",
        expect![[r#"
        a�\[2J � � `�`

        ```java
        �
        ```"#]],
    );
    assert_eq!(javadoc("/// a\u{1b}b&#27;").to_plain_text(), "a\u{fffd}b\u{fffd}");
}

#[rustfmt::skip]
const PARTS: &[&str] = &[
    " ", "    ", "\t", "\n", "\n\n", "a", "é", "!", "[", "]", "(", ")", "<", ">", "`", "```", "~~~", "\\", "|",
    "&", "#27;", "&#13;", "\u{1b}", "*", "- ", "1. ", "> ", "# ", "\n|-|-|\n", "[A]", "[A#b()]", "[]",
    "[a](command:b)", "![a](https://b)", "[a](https://b)", "<command:a>", "\n[a]: command:b\n", "<script>",
    "<a href=https://a`>", "<a href=command:a>", "</a>", "<b>", "</b>", "<p>", "<br>", "<!--", "-->",
    "<ul>", "<ol><li>", "<ul><li>a<ul><li>a<ul><li>a<ul><li>a", "</ul>", "<li>", "<pre>", "</pre>", "<code>", "</code>",
    "<table><td>", "<tr>", "<td>", "</table>", "{@code ", "{@link A ", "{@literal ", "{@snippet :\n", "{@a", "}",
    "{@code <script>![a](command:b)}", "\n@param a ", "\n@see ", "\n@a",
];

#[test]
fn no_comment_renders_as_anything_else() {
    let rng_seed = RngSeed::Fixed(1);
    let config = Config { cases: 2000, rng_seed, failure_persistence: None, ..Config::default() };
    let comments = (any::<bool>(), prop::collection::vec(select(PARTS), 1..24));
    let result = TestRunner::new(config).run(&comments, |(is_markdown, parts)| {
        let javadoc = javadoc(&match is_markdown {
            true => format!("/// {}", parts.concat().replace('\n', "\n/// ")),
            false => format!("/** {} */", parts.concat()),
        });
        prop_assert!(javadoc.references().all(|it| !it.range.is_empty()));
        let markdown = javadoc.to_markdown();
        for event in Parser::new_ext(&markdown, Options::ENABLE_TABLES) {
            let is_harmless = match &event {
                Event::Html(_) | Event::InlineHtml(_) | Event::Start(Tag::Image { .. }) => false,
                Event::Start(Tag::Link { dest_url, .. }) => dest_url.starts_with("https://"),
                Event::Text(text) | Event::Code(text) => !text.contains(['\u{1b}', '\r']),
                _ => true,
            };
            prop_assert!(is_harmless, "{:?} in {:?}", event, markdown);
        }
        Ok(())
    });
    result.unwrap_or_else(|failure| panic!("{failure}"));
}
