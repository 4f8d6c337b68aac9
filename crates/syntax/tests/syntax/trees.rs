//! What holds for every tree, and the parts of the API that read one.

use nova_java_syntax::ast::{
    self, AstNode, HasDocComment, HasModifiers, HasName, HasTypeParameters,
};
use nova_java_syntax::{
    Fragment, LanguageLevel, NodePtr, Parse, SyntaxKind, T, Trivia, TriviaExt, check,
};

use crate::fixtures::{fixtures, parse, tokens};

pub(crate) fn check_invariants(text: &str, parse: &Parse) {
    assert_eq!(parse.syntax().to_string(), text);
    let mut has_error_node = false;
    for element in parse.syntax().descendants_with_tokens().skip(1) {
        assert!(!element.text_range().is_empty(), "{element:?} is empty in {text:?}");
        has_error_node |= element.kind() == SyntaxKind::Error;
        let Some(node) = element.as_node() else { continue };
        let (first, last) = (
            node.first_child_or_token().unwrap().kind(),
            node.last_child_or_token().unwrap().kind(),
        );
        assert!(
            !last.is_trivia() && (!first.is_trivia() || first == SyntaxKind::DocComment),
            "{node:?} in {text:?}"
        );
    }
    assert!(!has_error_node || !parse.diagnostics().is_empty(), "a silent error in {text:?}");
    assert!(parse.diagnostics().is_sorted_by_key(|it| it.range().start()));
    for diagnostic in parse.diagnostics() {
        assert!(text.get(std::ops::Range::<usize>::from(diagnostic.range())).is_some());
        assert!(diagnostic.fix().is_none_or(|fix| fix.edit.apply(text).is_ok()));
    }
}

#[test]
fn every_fixture_round_trips() {
    for fixture in fixtures(&["lexer", "ok", "err", "javac", "diagnostics"]) {
        let parse = fixture.parse();
        check_invariants(&fixture.text, &parse);
        assert_eq!(check(&fixture.text, fixture.level), parse.diagnostics());
    }
}

fn spell(trivia: Vec<Trivia>) -> String {
    trivia.iter().map(Trivia::text).collect()
}

#[test]
fn each_byte_of_trivia_belongs_to_one_token_or_to_the_end() {
    for fixture in fixtures(&["lexer", "ok", "javac/accept"]) {
        let parse = fixture.parse();
        let with_trivia = tokens(&parse)
            .into_iter()
            .map(|it| spell(it.leading_trivia()) + it.text() + &spell(it.trailing_trivia()));
        assert_eq!(
            with_trivia.collect::<String>() + &spell(parse.tree().final_trivia()),
            fixture.text
        );
    }
}

#[test]
fn trailing_trivia_runs_through_the_line_end() {
    let tokens = tokens(&parse("int a; // one\r\n\r\n  /* two */ int b; /** doc */ int c;"));
    let trailing = tokens[2].trailing_trivia();
    assert_eq!(
        (trailing[1].kind(), trailing[1].text_range().start()),
        (SyntaxKind::LineComment, 7.into())
    );
    assert_eq!(spell(trailing), " // one\r\n");
    assert_eq!(spell(tokens[3].leading_trivia()), "\r\n  /* two */ ");
    assert_eq!(spell(tokens[6].leading_trivia()), "/** doc */ ");
}

#[test]
fn a_node_has_the_diagnostics_inside_it() {
    let parse = parse("class A { int a = 09; int b int c; }");
    let fields =
        parse.syntax().descendants().filter(|it| it.kind() == SyntaxKind::FieldDeclaration);
    let codes =
        fields.map(|it| parse.diagnostics_in(&it).map(|it| it.code().as_str()).collect::<Vec<_>>());
    assert_eq!(codes.collect::<Vec<_>>(), [vec!["invalid-number"], vec!["missing-token"], vec![]]);
}

#[test]
fn a_pointer_finds_its_node_on_another_thread() {
    let parse = parse("class A { int a; }");
    let pointer = NodePtr::new(&parse.syntax().descendants().nth(3).unwrap());
    let text =
        std::thread::spawn(move || pointer.to_node(&parse.syntax()).to_string()).join().unwrap();
    assert_eq!(text, "int a;");
}

#[test]
fn shared_traits_read_a_declaration() {
    let member = Fragment::member(
        "/** Old. */ /** Doc. */ @A public <T> void f() {}",
        LanguageLevel::default(),
    );
    let Some(ast::Member::MethodDeclaration(method)) = member.tree() else { panic!() };
    assert_eq!(method.name().unwrap().text(), "f");
    assert_eq!(method.doc_comment().unwrap().text(), "/** Doc. */");
    assert!(method.has_modifier(T![public]) && !method.has_modifier(T![static]));
    assert_eq!(method.annotations().count(), 1);
    assert_eq!(method.type_parameters().unwrap().syntax().text(), "<T>");
}

#[test]
fn no_child_answers_for_a_missing_one() {
    let text = |it: Option<ast::Expression>| it.map(|it| it.syntax().to_string());
    let expression = Fragment::expression("a ? : c", LanguageLevel::default());
    let Some(ast::Expression::ConditionalExpression(it)) = expression.tree() else { panic!() };
    let children = [it.condition(), it.then_branch(), it.else_branch()].map(text);
    assert_eq!(children, [Some("a".to_owned()), None, Some("c".to_owned())]);
}
