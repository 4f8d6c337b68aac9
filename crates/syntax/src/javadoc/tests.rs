mod safety;

use expect_test::{Expect, expect};

use super::{Javadoc, JavadocName, JavadocPart, JavadocQuery, JavadocText};
use crate::{LanguageLevel, Parse};

fn javadoc(text: &str) -> Javadoc {
    let root = Parse::new(text, LanguageLevel::default()).syntax();
    root.descendants_with_tokens().find_map(|element| Javadoc::parse(element.as_token()?)).unwrap()
}

fn check(comment: &str, expected: Expect) {
    expected.assert_eq(&javadoc(comment).to_markdown());
}

fn check_plain_text(comment: &str, expected: Expect) {
    expected.assert_eq(&javadoc(comment).to_plain_text());
}

fn check_tags(text: &str, expected: Expect) {
    let javadoc = javadoc(text);
    let lines = javadoc.tags().map(|tag| {
        let subject = tag.subject.map(|(_, range)| &text[range]);
        format!("{} {subject:?} in {:?}\n", &text[tag.name_range], &text[tag.range])
    });
    expected.assert_eq(&lines.collect::<String>());
}

#[test]
fn tags_have_ranges_in_the_file() {
    check_tags(
        r"
        /** Ünï {@link List#add(int, E) the {@code add}} a@b.c
         * @param <T> the
         *        type
         * @param \u0078 {@code
         * @notATag }
         * @return*/
        ",
        expect![[r#"
            @link Some("List#add(int, E)") in "{@link List#add(int, E) the {@code add}}"
            @code None in "{@code add}"
            @param Some("<T>") in "@param <T> the\n         *        type"
            @param Some("\\u0078") in "@param \\u0078 {@code\n         * @notATag }"
            @code None in "{@code\n         * @notATag }"
            @return None in "@return"
        "#]],
    );
    check_tags(
        "/// One.\r\n///\r///  @throws E if\r\n/// bad\r\n",
        expect![[r#"
        @throws Some("E") in "@throws E if\r\n/// bad"
    "#]],
    );
}

#[test]
fn markdown_code_holds_no_tags() {
    check_tags(
        "
        /// `{@code a}` and {@link B}
        /// ```
        /// @Override
        /// ```
        ///
        ///     @Indented
        /// @since 23
        ",
        expect![[r#"
            @link Some("B") in "{@link B}"
            @since None in "@since 23"
        "#]],
    );
}

#[test]
fn the_authors_text_stays_text() {
    check(
        "/** A {@code List<String>}, a List<String>, a*b*c, _x_, snake_case, [i] &amp;lt; {@literal <b>} */",
        expect![[
            r#"A `List<String>`, a List\<String\>, a\*b\*c, \_x\_, snake_case, \[i\] \&lt; \<b\>"#
        ]],
    );
    check(
        "/** {@code a`b} {@code {1}}{@code 2} x < y && p &lt; q &#64; &bogus; */",
        expect![[r#"`` a`b `` `{1}` `2` x \< y && p \< q @ \&bogus;"#]],
    );
    check(
        "/** <p>1. one <p># two <p>- three */",
        expect![[r#"
        1\. one

        \# two

        \- three"#]],
    );
}

#[test]
fn html_becomes_markdown() {
    check(
        r#"
        /**
         * <h2>Title</h2>
         * Some <b>bold </b>and<i> slanted</i> <code>a &lt; <b>b</b></code>,<br>
         * <a href="https://example.com/a">a link</a> and <a href="{@docRoot}/x.html">a page</a>.
         * <!-- hidden -->
         * <ul>
         *   <li>one
         *     <ol><li>inner</li></ol>
         *   <li>two<p>more
         * </ul>
         * <table><tr><th>a<th>b<tr><td>1<td>2<sup>8</sup></table>
         */
        "#,
        expect![[r#"
            **Title**

            Some **bold** and *slanted* `a < b`,\
            [a link](<https://example.com/a>) and a page.

            - one
              1. inner
            - two

              more

            | a | b |
            | --- | --- |
            | 1 | 2^8 |"#]],
    );
}

#[test]
fn code_blocks_keep_their_layout() {
    check(
        r#"
        /**
         * <pre>{@code
         *   if (a < b) {
         *       @A int c;
         *   }
         * }</pre>
         * {@snippet lang="sql" :
         *   SELECT * FROM t
         * }
         */
        "#,
        expect![[r#"
            ```java
            if (a < b) {
                @A int c;
            }
            ```

            ```sql
            SELECT * FROM t
            ```"#]],
    );
}

#[test]
fn block_tags_become_sections() {
    check(
        r#"
        /**
         * {@return the {@link #size() size} of {@link java.util.List#of(Object...)}} {@inheritDoc}
         *
         * @param <T> the type
         * @param a the first,
         *          of two
         * @param b
         * @throws IOException if it fails
         * @see Other#f(int, long)
         * @see "A book"
         * @custom text
         */
        "#,
        expect![[r#"
            Returns the `size` of `java.util.List.of(Object...)`. {@inheritDoc}

            **Type parameters:**

            - `<T>` – the type

            **Parameters:**

            - `a` – the first, of two
            - `b`

            **Throws:**

            - `IOException` – if it fails

            **See also:**

            - `Other.f(int, long)`
            - "A book"

            **custom:** text"#]],
    );
}

#[test]
fn markdown_comments_are_written_anew() {
    check(
        "
        /// A **bold** [List] and {@code Map<K, V>}.
        ///
        /// - one
        ///   - two
        ///
        /// ```
        /// a
        ///
        ///
        ///   b
        /// ```
        /// @param a the `first`
        ///   of *two*
        /// @return it
        ",
        expect![[r#"
            A **bold** `List` and `Map<K, V>`.

            - one
              - two

            ```java
            a


              b
            ```

            **Parameters:**

            - `a` – the `first` of *two*

            **Returns:** it"#]],
    );
}

#[test]
fn plain_text_has_no_markup() {
    check_plain_text(
        "
        /** A <b>bold</b> {@code List<T>} a*b.<pre>
          code</pre>
        @param a it */
        ",
        expect![[r#"
            A bold List<T> a*b.

            code

            Parameters:

            - a – it"#]],
    );
}

#[test]
fn malformed_comments_lose_no_text() {
    check("/** {@code open <b>bold <code>code */", expect!["{@code open **bold `code`**"]);
    check(
        "/** {@} { } </ul></b> <li>item <a href= <!-- open",
        expect![[r#"
        {@} { }

        - item \<a href= \<!-- open"#]],
    );
    check("/***/", expect![""]);
}

#[test]
fn hostile_comments_take_linear_time_and_space() {
    for unit in [
        "{@link a ",
        "{@a ",
        "<ul><li>a",
        "<!--",
        "<b",
        "` ``",
        "\n@param",
        "&",
        "\\u0041",
        "[a",
        "[A]",
        "*a _",
        "<table><tr><td colspan=9999 rowspan=9999>",
        "\n> - ",
    ] {
        for opening in ["/** ", "/// "] {
            let line_start = if opening == "/// " { "\n///" } else { "\n" };
            let body = unit.replace('\n', line_start).repeat(20_000);
            let comment = format!("{opening}{body}{} */", "}".repeat(20_000));
            assert!(javadoc(&comment).to_markdown().len() < 10 * comment.len(), "{unit}");
        }
    }
}

#[test]
fn markdown_links_lead_to_the_web_or_name_code() {
    check(
        r"
        /// [List#add(int, E)], [the *size*][#size()], [Set][], [f(int\[\])], [no link], a[0],
        /// [a page](https://example.com/?a&b), [defined], <https://example.com>, {@return the `x` of [A]}
        ///
        /// [defined]: http://example.com
        /// @see [a page](https://example.com)
        ",
        expect![[r#"
            `List.add(int, E)`, the *size*, `Set`, `f(int[])`, \[no link\], a\[0\], [a page](<https://example.com/?a&b>), [defined](<http://example.com>), [https://example.com](<https://example.com>), Returns the `x` of `A`.

            **See also:**

            - [a page](<https://example.com>)"#]],
    );
}

#[test]
fn all_character_references_are_known() {
    check(
        "/** &eacute;&Omega;&frac12;&lceil;&NotEqualTilde;&#x1F600;&amp;&nope;&#;a&#10;b */",
        expect![[r#"éΩ½⌈≂̸😀&\&nope;\&#;a b"#]],
    );
}

#[test]
fn tables_stay_tables() {
    check(
        r#"
        /**
         * <table><caption>Sizes</caption>
         * <thead><tr><th colspan="2">Kind</th><th>Size</th></tr></thead>
         * <tr><th rowspan=2>whole<td><code>int<td><p>32<br>bits
         * <tr><td>{@code a|b}<td><table><tr><td>x<td>y</table>
         * </table>
         * After.
         * @return <table><tr><td>a<td>b
         */
        "#,
        expect![[r#"
            Sizes

            | Kind |  | Size |
            | --- | --- | --- |
            | whole | `int` | 32 bits |
            |  | a\|b | x y |

            After.

            **Returns:**

            |  |  |
            | --- | --- |
            | a | b |"#]],
    );
    let markdown = "/// | a | b |\n/// |---|--:|\n/// | {@code 1} | *2* |";
    check(
        markdown,
        expect![[r#"
        | a | b |
        | --- | --- |
        | `1` | *2* |"#]],
    );
    check_plain_text(
        markdown,
        expect![[r#"
        a | b
        1 | 2"#]],
    );
}

fn check_references(text: &str, expected: Expect) {
    let path = |names: &[JavadocName]| {
        names.iter().map(|it| &text[it.range]).collect::<Vec<_>>().join(" ")
    };
    let javadoc = javadoc(text);
    let lines = javadoc.references().map(|it| {
        let parameters = it
            .parameters
            .map(|all| all.iter().map(|it| (path(&it.path), it.dimensions)).collect::<Vec<_>>());
        let arguments: Vec<_> = it.type_arguments.iter().map(|it| path(it)).collect();
        format!(
            "{} # {} {parameters:?} {arguments:?}\n",
            path(&it.path),
            path(it.member.as_slice())
        )
    });
    expected.assert_eq(&lines.collect::<String>());
}

#[test]
fn each_name_of_a_reference_has_its_range() {
    check_references(
        r#"
        /** {@link java.base/java.util.List#add(int index,
         *      a.\u0042[]...) label} {@linkplain #size()} {@link Map<K, ? extends a.V>}
         * {@value %x Ünï#MASK} {@value} {@link A##anchor} {@link A#} {@link 1} {@inheritDoc Base}
         * @param a no
         * @throws IOException if
         * @see "A book"
         * @see java.base/
         * @see f(long) */
        "#,
        expect![[r#"
            java util List # add Some([("int", 0), ("a \\u0042", 2)]) []
             # size Some([]) []
            Map #  None ["K", "a V"]
            Ünï # MASK None []
            A #  None []
            A #  None []
            Base #  None []
            IOException #  None []
             # f Some([("long", 0)]) []
        "#]],
    );
    check_references(
        "/// [A#f(int\\[\\])] `[B]` [text][a.C] [D][] [E](https://e) [F] {@link G}\n///\n/// [F]: https://f\n/// @return [H]",
        expect![[r#"
            A # f Some([("int", 1)]) []
            a C #  None []
            D #  None []
            G #  None []
            H #  None []
        "#]],
    );
}

#[test]
fn a_part_is_rendered_alone() {
    let javadoc = javadoc(
        "/** {@return the sum} More.\n@param a the {@code first}\n@param <T>\n@throws x.E if bad */",
    );
    let text = |part| javadoc.text(part, |_| None).map(|it| it.to_markdown());
    assert_eq!(text(JavadocPart::Description).unwrap(), "Returns the sum. More.");
    assert_eq!(text(JavadocPart::Return).unwrap(), "the sum");
    assert_eq!(text(JavadocPart::Param("a")).unwrap(), "the `first`");
    assert_eq!(text(JavadocPart::Throws("E")).unwrap(), "if bad");
    assert_eq!(text(JavadocPart::Param("<T>")), None);
    assert_eq!(text(JavadocPart::Param("b")), None);
}

#[test]
fn a_host_supplies_values_and_inherited_text() {
    let overridden = javadoc("/// Adds *all*.\n/// @param a the first\n/// @return the sum");
    let own = javadoc(
        "/** @param a {@inheritDoc} of {@value}{@inheritDoc}\n@return {@inheritDoc}\n@throws E {@inheritDoc} {@value A#B} */",
    );
    let text = own.text(JavadocPart::Whole, |query| match query {
        JavadocQuery::Inherited(part, _) => overridden.text(part, |_| None),
        JavadocQuery::Value(constant) => constant.is_none().then(|| JavadocText::code("\"`\"")),
    });
    expect![[r#"
        Adds *all*.

        **Parameters:**

        - `a` – the first of `` "`" ``

        **Returns:** the sum

        **Throws:**

        - `E` – {@inheritDoc} `A.B`"#]]
    .assert_eq(&text.unwrap().to_markdown());
}
