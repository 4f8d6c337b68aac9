//! One mistake gives one error, and harms nothing around it, however the code is laid out.

use nova_java_syntax::{Diagnostic, Parse, SyntaxKind, SyntaxNode, T, TextEdit, TextRange};

use crate::fixtures::{fixtures, line, parse, tokens};
use crate::trees::check_invariants;

const CLASS: &str = r#"package shop;

import java.util.List;

class Cart<T extends Item> {
    private static final String[][] NAMES = {
        { "a", "b" },
        { "c", "d" },
    };

    @Override
    public int total(List<T> items,
                     int discount) throws Empty {
        int total = 0;
        for (T item : items) {
            if (item.isFree() && !item.isGift()) {
                continue;
            } else {
                total += item.price();
            }
        }
        return total - discount;
    }

    void save() {
        try {
            store(() -> {
                flush();
            });
        } catch (Exception e) {
            switch (e.kind()) {
            case FULL:
                retry();
            default:
                throw e;
            }
        }
    }

    void clear() {
        items.clear();
    }
}
"#;

/// The depth of each method, by name.
fn methods(parse: &Parse) -> Vec<(String, usize)> {
    let methods =
        parse.syntax().descendants().filter(|it| it.kind() == SyntaxKind::MethodDeclaration);
    let name =
        |it: &SyntaxNode| it.children_with_tokens().find(|it| it.kind() == SyntaxKind::Identifier);
    methods.filter_map(|it| Some((name(&it)?.to_string(), it.ancestors().count()))).collect()
}

/// Drops each of these tokens in turn. Returns the cases that did not give exactly one error that
/// is at most `slack` lines away, or moved a method.
fn failures_after_dropping(text: &str, kinds: &[SyntaxKind], slack: usize) -> Vec<String> {
    let clean = parse(text);
    assert_eq!(clean.diagnostics(), []);
    let dropped = tokens(&clean).into_iter().filter(|token| kinds.contains(&token.kind()));
    let failure = |range: TextRange| {
        let broken = TextEdit::replace(range, " ").apply(text).unwrap();
        let parse = parse(&broken);
        let is_near = |at| line(&broken, at).abs_diff(line(text, range.start())) <= slack;
        let is_fine = matches!(parse.diagnostics(), [one] if is_near(one.range().start()))
            && methods(&parse) == methods(&clean);
        (!is_fine).then(|| {
            format!(
                "{:?} at {range:?}\n{}",
                &text[range],
                parse
                    .diagnostics()
                    .iter()
                    .map(|it| format!("  {:?} {}\n", it.range(), it.message()))
                    .collect::<String>()
            )
        })
    };
    dropped.filter_map(|token| failure(token.text_range())).collect()
}

const PUNCTUATION: &[SyntaxKind] =
    &[T!['{'], T!['}'], T!['('], T![')'], T![;], T![,], T![<], T![>]];

#[test]
fn each_dropped_token_is_found_where_it_was() {
    let trailing_comma_aside = CLASS.replace("\"d\" },", "\"d\" }");
    for text in
        [&trailing_comma_aside, &trailing_comma_aside.replace("    ", "\t").replace('\n', "\r\n")]
    {
        let failures = failures_after_dropping(text, PUNCTUATION, 1);
        assert!(failures.is_empty(), "{}", failures.join("\n"));
    }
}

/// `CLASS` with each line changed by `restyle`, which is told whether the line is in a method.
fn restyled(restyle: impl Fn(&str, bool) -> String) -> String {
    let (methods_start, end) = (CLASS.find("    @Override").unwrap(), CLASS.rfind('}').unwrap());
    let parts =
        [(&CLASS[..methods_start], false), (&CLASS[methods_start..end], true), ("}", false)];
    let lines =
        parts.iter().flat_map(|(part, is_method)| part.lines().map(|it| restyle(it, *is_method)));
    lines.collect::<Vec<_>>().join("\n")
}

/// Moves a `{` at the end of a line to a line of its own, and indents those braces by `offset`.
fn with_braces_alone(line: &str, offset: &str) -> String {
    let code = line.trim_start();
    let indent =
        if code.starts_with("int discount") { "    " } else { &line[..line.len() - code.len()] };
    match (line.strip_suffix(" {"), code.strip_prefix('}')) {
        _ if line.contains("NAMES") || code == "};" => line.to_owned(),
        (Some(_), Some(rest)) => {
            let clause = rest.trim_end_matches(" {").trim_start();
            format!("{indent}{offset}}}\n{indent}{clause}\n{indent}{offset}{{")
        }
        (Some(header), None) => format!("{header}\n{indent}{offset}{{"),
        (None, Some(_)) => format!("{offset}{line}"),
        (None, None) => line.to_owned(),
    }
}

#[test]
fn a_dropped_brace_is_found_in_any_style() {
    let outdent = |line: &str| line.strip_prefix("    ").unwrap_or(line).to_owned();
    for text in [
        restyled(|line, is_method| if is_method { outdent(line) } else { line.to_owned() }),
        restyled(|line, _| outdent(line)),
        restyled(|line, _| line.replace("        ", "\t")),
        restyled(|line, _| with_braces_alone(line, "")),
        restyled(|line, _| with_braces_alone(line, "    ")),
        CLASS.replace('\n', "\r"),
    ] {
        let failures = failures_after_dropping(&text, &[T!['{'], T!['}']], 1);
        assert!(failures.is_empty(), "{text}\n{}", failures.join("\n"));
    }
}

#[test]
fn a_method_at_column_0_ends_before_an_indented_field() {
    let text = "package a;\nclass A {\nvoid f() {\n\tg();\n\n\t@B private int c;\n}";
    let [error] = &parse(text).diagnostics().to_vec()[..] else { panic!("not one error") };
    assert_eq!(error.fix().unwrap().edit.apply(text).unwrap(), text.replace("g();", "g();\n}"));
}

#[test]
fn without_indentation_a_brace_that_may_close_several_blocks_has_no_fix() {
    let fix = |text| parse(text).diagnostics()[0].fix().map(|it| it.title);
    assert_eq!(fix("class A {\nvoid f() {\nif (a) {\nb();\nc();\n}\nvoid g() {\n}\n}"), None);
    assert_eq!(fix("class A {\nvoid f() {\nb();\nvoid g() {\n}\n}").unwrap(), "Insert `}`");
}

#[test]
fn every_kind_of_line_end_gives_the_same_errors_and_fixes() {
    for fixture in fixtures(&["err"]) {
        let outcome = |line_end: &str| {
            let text = fixture.text.replace('\n', line_end);
            let describe = |it: &Diagnostic| {
                let fixed =
                    it.fix().map(|fix| fix.edit.apply(&text).unwrap().replace(line_end, "\n"));
                (line(&text, it.range().start()), it.message(), fixed)
            };
            Vec::from_iter(Parse::new(&text, fixture.level).diagnostics().iter().map(describe))
        };
        assert_eq!(outcome("\r"), outcome("\n"), "{}", fixture.name());
        assert_eq!(outcome("\r\n"), outcome("\n"), "{}", fixture.name());
    }
    let unfinished = parse("class A {\r  public\r\r  private int b;\r}");
    assert_eq!(unfinished.diagnostics()[0].message(), "expected a declaration");
}

#[test]
fn a_brace_dropped_between_another_and_a_clause_is_found() {
    let text = "void f() {
    try {
        a();
    } catch (B e) {
        if (d) {
            e();
        }
    } finally {
        g();
    }
}";
    assert_eq!(failures_after_dropping(text, &[T!['}']], 1), [""; 0]);
}

#[test]
fn without_indentation_a_dropped_brace_is_still_one_error() {
    for line_end in [" ", "\n"] {
        let text = CLASS.lines().map(str::trim).collect::<Vec<_>>().join(line_end);
        let failures = failures_after_dropping(&text, &[T!['{'], T!['}'], T![;]], usize::MAX);
        assert!(failures.is_empty(), "{}", failures.join("\n"));
    }
}

#[test]
fn without_indentation_a_brace_lost_with_more_is_one_error_on_its_line() {
    let text = CLASS.lines().map(str::trim).collect::<Vec<_>>().join("\n");
    for (right, wrong) in [
        ("void save() {", "void save("),
        ("void save() {", "void save() ]"),
        ("(T item : items) {", "(T item :"),
        ("(T item : items) {", "(T item : items)"),
        ("discount;\n}", "discount; ."),
    ] {
        let (broken, at) = (text.replace(right, wrong), text.find(right).unwrap());
        let parse = parse(&broken);
        let lines = parse.diagnostics().iter().map(|it| line(&broken, it.range().start()));
        assert_eq!(Vec::from_iter(lines), [line(&text, at)], "{wrong}");
    }
}

#[test]
fn a_row_with_more_braces_than_the_one_above_has_no_fix() {
    let parse = parse(&CLASS.replace(r#""c", "d""#, r#""c", { "d""#));
    assert_eq!(Vec::from_iter(parse.diagnostics().iter().map(|it| it.fix().is_some())), [false]);
}

#[test]
fn a_method_that_is_being_typed_leaves_its_neighbours_alone() {
    let method = "void sort(List<T> all) {
        for (T item : all) {
            if (item.is(\"new\")) {
                while (busy) {
                    wait(1, item);
                }
            }
        }
    }";
    let (clean, at) = (methods(&parse(CLASS)), CLASS.find("    void save").unwrap());
    for len in 1..=method.len() {
        let text = format!("{}    {}\n\n{}", &CLASS[..at], &method[..len], &CLASS[at..]);
        let parse = parse(&text);
        assert!(clean.iter().all(|it| methods(&parse).contains(it)), "{text}");
        assert!(parse.diagnostics().len() <= 2, "{text}\n{:?}", parse.diagnostics());
    }
}

#[test]
fn a_quote_or_brace_typed_after_any_name_is_one_error() {
    let clean = parse(CLASS);
    let names = tokens(&clean).into_iter().filter(|it| it.kind() == SyntaxKind::Identifier);
    for end in names.map(|name| name.text_range().end()) {
        // A quote before a string would pair with that string's quote.
        let has_string = CLASS[end.into()..].lines().next().unwrap().contains('"');
        for typed in ["{", "}", "\""].into_iter().filter(|it| *it != "\"" || !has_string) {
            let text = TextEdit::insert(end, typed).apply(CLASS).unwrap();
            let parse = parse(&text);
            let lines = parse.diagnostics().iter().map(|it| line(&text, it.range().start()));
            assert_eq!(Vec::from_iter(lines), [line(&text, end)], "{text}");
        }
    }
}

#[test]
fn an_unclosed_comment_explains_the_braces_that_it_hides() {
    assert_eq!(parse("class A {\n  /* a\n  int b;\n}").diagnostics().len(), 1);
}

#[test]
fn mistakes_on_consecutive_lines_are_all_reported() {
    let parse = parse("void f() {\n  a()\n  b()\n  c(\n  int d = ;\n}");
    assert_eq!(parse.diagnostics().len(), 4);
}

#[test]
fn a_file_cut_at_any_token_keeps_the_declarations_before_the_cut() {
    let is_declaration = |node: &SyntaxNode| {
        let parent = node.parent().map(|it| it.kind());
        node.kind().name().ends_with("Declaration")
            && !matches!(
                parent,
                Some(
                    SyntaxKind::ForInit
                        | SyntaxKind::ResourceList
                        | SyntaxKind::EnhancedForStatement
                )
            )
    };
    let declarations = |parse: &Parse| {
        let nodes = parse.syntax().descendants().filter(is_declaration);
        nodes.map(|it| (it.kind(), it.text_range())).collect::<Vec<_>>()
    };
    for fixture in fixtures(&["ok", "javac/accept"]) {
        let whole = fixture.parse();
        for cut in tokens(&whole).iter().map(|token| token.text_range().end()) {
            let text = &fixture.text[..cut.into()];
            let prefix = Parse::new(text, fixture.level);
            check_invariants(text, &prefix);
            let kept = declarations(&prefix);
            for declaration in declarations(&whole).iter().filter(|(_, range)| range.end() <= cut) {
                assert!(
                    kept.contains(declaration),
                    "{}: {declaration:?} is lost in\n{text}",
                    fixture.name()
                );
            }
        }
    }
}
