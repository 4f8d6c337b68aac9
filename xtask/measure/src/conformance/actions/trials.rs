//! Where each action is tried, and how the code there is first damaged so that a fix is needed.
//!
//! Damage that a fix need not undo exactly, such as a lost `throws` clause, is done to a copy of the
//! declaration, which no other code depends on.

use nova_java_ide::ActionKind::{self, Extract, Generate, Inline, OrganizeImports, QuickFix};
use nova_java_syntax::SyntaxKind::{self, *};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxNode, SyntaxToken, TextEdit, TextRange, TextSize};

pub(super) struct Trial {
    pub(super) name: &'static str,
    pub(super) kind: ActionKind,
    /// How the title of the action starts.
    pub(super) title: &'static str,
    /// What to do at a node, if it is a place for this trial, given a name that is not in use.
    pub(super) prepare: Prepare,
}

type Prepare = fn(&SyntaxNode, &str) -> Option<Setup>;

#[derive(Default)]
pub(super) struct Setup {
    pub(super) damage: TextEdit,
    /// In the damaged text.
    pub(super) selection: TextRange,
    /// How the title ends, where the user would choose among several.
    pub(super) ending: String,
    /// Whether the action is repeated until no exception is left unhandled.
    pub(super) is_for_exceptions: bool,
}

const fn trial(
    name: &'static str,
    kind: ActionKind,
    title: &'static str,
    prepare: Prepare,
) -> Trial {
    Trial { name, kind, title, prepare }
}

/// Those that add code come last, so that the others meet the original code.
pub(super) const TRIALS: [Trial; 20] = [
    trial("organize imports", OrganizeImports, "Organize", first_import_repeated),
    trial("inline a variable", Inline, "Inline", local_used_next),
    trial("extract a variable", Extract, "Extract", expression),
    trial("import a class", QuickFix, "Import", lost_import),
    trial("correct a name", QuickFix, "Change", misspelled_name),
    trial("create a local", QuickFix, "Create the local", lost_local_type),
    trial("add cases (one was lost)", QuickFix, "Add ", lost_case),
    trial("add cases (enum statement)", Generate, "Add ", enum_switch),
    trial("create a method", QuickFix, "Create the method", call_of_missing_method),
    trial("remove an import", QuickFix, "Remove the unused import", unused_import),
    trial("remove a local", QuickFix, "Remove the variable", unused_local),
    trial("remove a member", QuickFix, "Remove the", unused_member),
    trial("add cases (new switch)", QuickFix, "Add ", switch_over_parameter),
    trial("add throws", QuickFix, "Add `throws", lost_throws),
    trial("surround with try", QuickFix, "Surround", lost_throws),
    trial("implement methods", QuickFix, "Implement", empty_class),
    trial("generate a constructor", Generate, "Generate a constructor", class_with_fields),
    trial("generate equals, hashCode", Generate, "Generate `equals`", class_with_fields),
    trial("generate toString", Generate, "Generate `toString`", class_with_fields),
    trial("generate accessors", Generate, "Generate ", accessors),
];

fn of_kind(node: &SyntaxNode, kind: SyntaxKind) -> Option<&SyntaxNode> {
    (node.kind() == kind).then_some(node)
}

fn child(node: &SyntaxNode, kind: SyntaxKind) -> Option<SyntaxNode> {
    node.children().find(|it| it.kind() == kind)
}

fn token(node: &SyntaxNode, kind: SyntaxKind) -> Option<SyntaxToken> {
    node.children_with_tokens().find(|it| it.kind() == kind)?.into_token()
}

fn has_modifier(node: &SyntaxNode, keyword: SyntaxKind) -> bool {
    child(node, Modifiers).is_some_and(|it| token(&it, keyword).is_some())
}

fn at(selection: TextRange) -> Option<Setup> {
    Some(Setup { selection, ..Setup::default() })
}

fn at_name(node: &SyntaxNode) -> Option<Setup> {
    at(token(node, Identifier)?.text_range())
}

/// Replaces a range, and selects the new text.
fn replacing(range: TextRange, text: &str) -> Option<Setup> {
    let selection = TextRange::at(range.start(), TextSize::of(text));
    Some(Setup { damage: TextEdit::replace(range, text), selection, ..Setup::default() })
}

/// Adds code on lines of its own after a node, and selects it.
fn adding(node: &SyntaxNode, text: &str) -> Option<Setup> {
    let end = node.text_range().end();
    let selection = TextRange::at(end + TextSize::of('\n'), TextSize::of(text));
    Some(Setup {
        damage: TextEdit::insert(end, format!("\n{text}\n")),
        selection,
        ..Setup::default()
    })
}

fn local_declarator(node: &SyntaxNode) -> Option<&SyntaxNode> {
    let declaration = of_kind(node, VariableDeclarator)?.parent()?;
    let is_statement =
        declaration.kind() == LocalVariableDeclaration && declaration.parent()?.kind() == Block;
    (is_statement && token(node, Equals).is_some()).then_some(node)
}

/// Few others can be inlined.
fn local_used_next(node: &SyntaxNode, _: &str) -> Option<Setup> {
    let name = token(local_declarator(node)?, Identifier)?;
    let is_use = |it: &SyntaxNode| it.kind() == NameExpression && it.text() == name.text();
    let next = node.parent()?.next_sibling().filter(|it| it.descendants().any(|it| is_use(&it)))?;
    let mut later = std::iter::successors(next.next_sibling(), SyntaxNode::next_sibling);
    later.all(|it| !it.descendants().any(|it| is_use(&it))).then(|| at_name(node))?
}

fn expression(node: &SyntaxNode, _: &str) -> Option<Setup> {
    let is_plain = matches!(node.kind(), NameExpression | ThisExpression | AssignmentExpression);
    let is_inner = |it: SyntaxNode| !matches!(it.kind(), VariableDeclarator | ExpressionStatement);
    let is_wanted = ast::Expression::can_cast(node.kind()) && !is_plain && is_inner(node.parent()?);
    (is_wanted && node.ancestors().any(|it| it.kind() == Block)).then(|| at(node.text_range()))?
}

fn first_import_repeated(node: &SyntaxNode, _: &str) -> Option<Setup> {
    let mut imports =
        of_kind(node, CompilationUnit)?.children().filter(|it| it.kind() == ImportDeclaration);
    let first = imports.next()?;
    adding(&imports.last().unwrap_or(first.clone()), &first.to_string())
}

fn unused_import(node: &SyntaxNode, _: &str) -> Option<Setup> {
    let first = child(of_kind(node, CompilationUnit)?, ImportDeclaration)?;
    adding(&first, "import java.util.zip.Adler32;")
}

fn lost_import(node: &SyntaxNode, _: &str) -> Option<Setup> {
    let path = ast::ImportDeclaration::cast(node.clone())?.path()?;
    token(node, StaticKw).or(token(node, Star)).is_none().then_some(())?;
    let name = path.segments().last()?;
    let later = std::iter::successors(node.last_token(), SyntaxToken::next_token);
    let is_simple = |it: &SyntaxToken| it.prev_token().is_some_and(|it| it.kind() != Dot);
    let first_use = later.filter(|it| it.text() == name.text()).find(is_simple)?;
    Some(Setup {
        damage: TextEdit::delete(node.text_range()),
        selection: first_use.text_range() - node.text_range().len(),
        ending: format!("`{}`", path.dotted()),
        ..Setup::default()
    })
}

/// Swaps two letters. The first correction is taken, whether or not it is the old name.
fn misspelled_name(node: &SyntaxNode, _: &str) -> Option<Setup> {
    matches!(node.kind(), NameExpression | FieldAccess | MethodInvocation | ClassType)
        .then_some(())?;
    let name = token(node, Identifier).filter(|it| it.text().len() >= 5 && it.text().is_ascii())?;
    let mut letters: Vec<_> = name.text().chars().collect();
    letters.swap(2, 3);
    replacing(name.text_range(), &String::from_iter(letters))
}

fn lost_local_type(node: &SyntaxNode, _: &str) -> Option<Setup> {
    let declaration = local_declarator(node)?.parent().filter(|it| token(it, Comma).is_none())?;
    child(node, ArrayInitializer).or(child(node, Dimension)).is_none().then_some(())?;
    let name = token(node, Identifier)?;
    let setup = replacing(declaration.text_range(), &format!("{node};"))?;
    Some(Setup { ending: format!("`{name}`"), ..setup })
}

/// Within a `try`, a `catch` may depend on what the old method throws.
fn call_of_missing_method(node: &SyntaxNode, name: &str) -> Option<Setup> {
    let call = ast::MethodInvocation::cast(node.clone()).filter(|it| it.receiver().is_none())?;
    let old = call.identifier()?;
    node.ancestors()
        .all(|it| child(&it, CatchClause).is_none())
        .then(|| replacing(old.text_range(), name))?
}

fn lost_case(node: &SyntaxNode, _: &str) -> Option<Setup> {
    let block = of_kind(node, SwitchRule)?.parent()?;
    let has_default = block
        .children()
        .filter_map(|it| child(&it, SwitchLabel))
        .any(|it| token(&it, DefaultKw).is_some());
    let is_default = token(&child(node, SwitchLabel)?, DefaultKw).is_some();
    let keyword = token(&block.parent()?, SwitchKw)
        .filter(|_| has_default == is_default && block.children().count() > 1)?;
    Some(Setup { damage: TextEdit::delete(node.text_range()), ..at(keyword.text_range())? })
}

fn enum_switch(node: &SyntaxNode, _: &str) -> Option<Setup> {
    at(token(of_kind(node, SwitchStatement)?, SwitchKw)?.text_range())
}

/// Few switches must be exhaustive, so this writes one over each enum and sealed type.
fn switch_over_parameter(node: &SyntaxNode, name: &str) -> Option<Setup> {
    (node.kind() == EnumDeclaration || has_modifier(node, SealedKw)).then_some(())?;
    node.parent().filter(|it| it.kind() != Block)?;
    let ty = token(node, Identifier)?;
    adding(
        node,
        &format!(
            "class {name} {{\n  void f({ty} it) {{\n    switch (it) {{\n      case null -> {{}}\n    }}\n  }}\n}}"
        ),
    )
}

fn unused_local(node: &SyntaxNode, name: &str) -> Option<Setup> {
    let declaration = ast::LocalVariableDeclaration::cast(local_declarator(node)?.parent()?)?;
    let value = ast::VariableDeclarator::cast(node.clone())?.initializer()?;
    child(node, Dimension).is_none().then_some(())?;
    let copy = format!("{} {name} = {};", declaration.ty()?.syntax(), value.syntax());
    Some(Setup { ending: format!("`{name}`"), ..adding(declaration.syntax(), &copy)? })
}

fn unused_member(node: &SyntaxNode, name: &str) -> Option<Setup> {
    let named = match node.kind() {
        MethodDeclaration => node.clone(),
        FieldDeclaration if token(node, Comma).is_none() => child(node, VariableDeclarator)?,
        _ => return None,
    };
    let old = token(&named, Identifier).filter(|_| has_modifier(node, PrivateKw))?;
    let mut copy = node.to_string();
    copy.replace_range(
        std::ops::Range::<usize>::from(old.text_range() - node.text_range().start()),
        name,
    );
    Some(Setup { ending: format!("`{name}`"), ..adding(node, &copy)? })
}

fn lost_throws(node: &SyntaxNode, name: &str) -> Option<Setup> {
    let method =
        ast::MethodDeclaration::cast(node.clone()).filter(|it| it.throws_clause().is_some())?;
    let variables = child(node, TypeParameters).map(|it| format!("{it} ")).unwrap_or_default();
    let modifiers = if has_modifier(node, StaticKw) { "private static" } else { "private" };
    let (result, parameters, body) =
        (method.return_type()?, method.parameter_list()?, method.body()?);
    let copy = format!(
        "{modifiers} {variables}{} {name}{} {}",
        result.syntax(),
        parameters.syntax(),
        body.syntax()
    );
    Some(Setup { is_for_exceptions: true, ..adding(node, &copy)? })
}

/// A class with the interfaces of another, or an anonymous class without its members.
fn empty_class(node: &SyntaxNode, name: &str) -> Option<Setup> {
    if let Some(body) = of_kind(node, ClassInstanceCreation).and_then(|it| child(it, ClassBody)) {
        let setup = replacing(body.text_range(), "{}")?;
        return Some(Setup {
            selection: setup.selection.cover(token(node, NewKw)?.text_range()),
            ..setup
        });
    }
    let interfaces = child(of_kind(node, ClassDeclaration)?, ImplementsClause)?;
    let variables = child(node, TypeParameters).map(|it| it.to_string()).unwrap_or_default();
    let modifier = if has_modifier(node, StaticKw) { "static " } else { "" };
    // A sealed interface would not permit the new class.
    let may_be_sealed = has_modifier(node, FinalKw)
        && node.ancestors().last()?.descendants().any(|it| has_modifier(&it, SealedKw));
    (!may_be_sealed)
        .then(|| adding(node, &format!("{modifier}class {name}{variables} {interfaces} {{\n}}")))?
}

fn class_with_fields(node: &SyntaxNode, _: &str) -> Option<Setup> {
    let mut members = child(of_kind(node, ClassDeclaration)?, ClassBody)?.children();
    members
        .any(|it| it.kind() == FieldDeclaration && !has_modifier(&it, StaticKw))
        .then(|| at_name(node))?
}

/// The setters, if the field is not final, come with the getters.
fn accessors(node: &SyntaxNode, _: &str) -> Option<Setup> {
    let field = of_kind(node, FieldDeclaration).filter(|it| !has_modifier(it, StaticKw))?;
    let declarator = child(field, VariableDeclarator)?;
    let name = token(&declarator, Identifier)?;
    let mut letters = name.text().chars();
    let property = String::from_iter(letters.next()?.to_uppercase().chain(letters));
    let ending = if has_modifier(field, FinalKw) {
        format!("{property}`")
    } else {
        format!("`set{property}`")
    };
    Some(Setup { ending, ..at_name(&declarator)? })
}
