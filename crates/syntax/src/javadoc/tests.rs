use expect_test::{Expect, expect};

use super::Javadoc;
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

            a b\
            1 2^8"#]],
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
fn markdown_comments_pass_through() {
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
            A **bold** [List] and `Map<K, V>`.

            - one
              - two

            ```
            a

              b
            ```

            **Parameters:**

            - `a` – the `first`
                of *two*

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
    for unit in ["{@link a ", "{@a ", "<ul><li>a", "<!--", "<b", "` ``", "\n@param", "&", "\\u0041"]
    {
        for opening in ["/** ", "/// "] {
            let line_start = if opening == "/// " { "\n///" } else { "\n" };
            let body = unit.replace('\n', line_start).repeat(20_000);
            let comment = format!("{opening}{body}{} */", "}".repeat(20_000));
            assert!(javadoc(&comment).to_markdown().len() < 10 * comment.len(), "{unit}");
        }
    }
}
