//! A program that uses `nova-java-syntax` alone.

use std::error::Error;

use nova_java_syntax::ast::{AstNode, Expression, HasDocComment, HasModifiers, HasName, Member};
use nova_java_syntax::{
    Delta, DeltaUnit, EditError, Fragment, Javadoc, LanguageLevel, LiteralValue, MAX_FILE_SIZE,
    NodePtr, Parse, T, TextEdit, TriviaExt, check, code_units, debug_tree, diff, edit_from_delta,
    identifier_name, is_identifier,
};

type Outcome = Result<(), Box<dyn Error>>;

fn parse(text: &str) -> Parse {
    Parse::new(text, LanguageLevel::default())
}

#[test]
fn any_text_gives_a_tree_that_spells_it() {
    let text = "class A { void f( } # \"";
    assert_eq!(parse(text).syntax().text(), text);
    assert!(!parse(text).diagnostics().is_empty());
    assert_eq!(parse(text).diagnostics(), check(text, LanguageLevel::default()));
    let tree = "CompilationUnit@0..1\n  EmptyDeclaration@0..1\n    Semicolon@0..1 \";\"\n";
    assert_eq!(debug_tree(&parse(";").syntax()), tree);
}

#[test]
fn typed_nodes_with_their_comments() -> Outcome {
    let parse = parse("/** Old.\n @deprecated */ final class A {} // end\n");
    let Some(Member::TypeDeclaration(class)) = parse.tree().members().next() else { panic!() };
    assert_eq!(class.name().ok_or("no name")?.text(), "A");
    assert!(class.has_modifier(T![final]));
    assert_eq!(NodePtr::new(class.syntax()).to_node(&parse.syntax()), *class.syntax());

    let comment = class.doc_comment().ok_or("no comment")?;
    let javadoc = Javadoc::parse(&comment).ok_or("no Javadoc")?;
    assert_eq!(javadoc.tags().map(|tag| tag.name).collect::<Vec<_>>(), ["deprecated"]);
    assert!(Javadoc::deprecates(&comment) && javadoc.to_markdown().starts_with("Old."));

    let trivia = class.syntax().last_token().ok_or("no token")?.trailing_trivia();
    assert_eq!(trivia.iter().map(|it| it.text()).collect::<String>(), " // end\n");
    Ok(())
}

#[test]
fn literals_and_identifiers() {
    let level = LanguageLevel::default();
    let Some(Expression::Literal(literal)) = Fragment::expression("0x10L", level).tree() else {
        panic!()
    };
    assert_eq!(literal.value(), Some(LiteralValue::Long(16)));
    assert_eq!(identifier_name(r"\u0061b"), "ab");
    assert_eq!(code_units(r"\u0061b").map(|(_, unit)| unit).collect::<Vec<_>>(), [97, 98]);
    assert!(is_identifier("record", level) && !is_identifier("class", level));
}

#[test]
fn edits() -> Outcome {
    let (old, new) = ("class A { }", "class A { int a; }");
    let delta = [Delta::Retain(10), Delta::Insert("int a; ".into())];
    let edit = edit_from_delta(old, delta, DeltaUnit::Utf16)?;
    assert_eq!(edit, TextEdit::insert(10.into(), "int a; "));
    assert_eq!(TextEdit::between(old, new).apply(old)?, new);
    assert_eq!(edit.then(&TextEdit::between(new, old)).apply(old)?, old);
    assert!(matches!(edit.apply(""), Err(EditError::OutOfRange(_))));

    let reparsed = parse(old).reparse(&edit, new);
    assert_eq!(debug_tree(&reparsed.syntax()), debug_tree(&parse(new).syntax()));
    assert_eq!(diff(&reparsed, &parse(new)), []);
    assert_eq!(diff(&parse(old), &reparsed).len(), 1);
    Ok(())
}

#[test]
fn levels_and_limits() -> Outcome {
    let level = "21".parse::<LanguageLevel>()?.with_preview(true);
    assert_eq!((level.release(), level.preview(), level.is_newer_than_known()), (21, true, false));
    assert!(LanguageLevel::new(7).is_err());
    assert!(LanguageLevel::new(LanguageLevel::NEWEST_KNOWN_RELEASE + 1)?.is_newer_than_known());
    assert_eq!(MAX_FILE_SIZE, 64 << 20);
    Ok(())
}
