//! Names for new variables.

use nova_java_syntax::{LanguageLevel, SyntaxKind, SyntaxNode, is_identifier};
use nova_java_typeck::{Name, Scope, Ty, TyKind};
use rustc_hash::FxHashSet;

use super::context::Context;
use super::nodes::{identifier_in, name_of, outermost_member};

/// Gives names that are free and differ from each other.
#[derive(Default)]
pub(super) struct Names {
    taken: FxHashSet<Name>,
}

impl Names {
    /// For local variables that clash with no other in the member around `node`, and that shadow
    /// nothing which is used there.
    pub(super) fn around(node: &SyntaxNode) -> Names {
        use SyntaxKind::*;
        let member = outermost_member(node).unwrap_or_else(|| node.clone());
        // A compact constructor has the components of its record as parameters.
        let records = node.ancestors().filter(|it| it.kind() == CompactConstructorDeclaration);
        let headers = records.filter_map(|it| it.parent()?.parent());
        let components = headers.flat_map(|it| it.children()).flat_map(|it| it.children());
        let variables = member.descendants().chain(components).filter(|it| {
            matches!(
                it.kind(),
                NameExpression | VariableDeclarator | Parameter | TypePattern | RecordComponent
            )
        });
        Names { taken: variables.filter_map(|it| Some(name_of(&identifier_in(&it)?))).collect() }
    }

    /// `wanted`, with a number if that is taken.
    pub(super) fn take(&mut self, wanted: &str) -> String {
        let name = numbered(wanted, |it| !self.taken.contains(&Name::new(it)));
        self.taken.insert(Name::new(&name));
        name
    }
}

/// `wanted`, with a number if a variable in scope has that name.
pub(super) fn unshadowing<'a>(context: &Context<'_, 'a>, scope: Scope<'a>, wanted: &str) -> String {
    numbered(wanted, |it| context.env.variable_in_scope(scope, Name::new(it)).is_none())
}

/// The first of `name`, `name2`, `name3` and so on that is free.
pub(super) fn numbered(wanted: &str, is_free: impl Fn(&str) -> bool) -> String {
    let mut names =
        std::iter::once(wanted.to_owned()).chain((2..).map(|it| format!("{wanted}{it}")));
    names.find(|it| is_free(it)).expect("a file has only so many names")
}

/// What to call the value of an expression: `size` for `list.getSize()`.
pub(super) fn for_value(expression: &SyntaxNode, ty: Ty<'_>) -> String {
    use SyntaxKind::*;
    let is_named = matches!(expression.kind(), NameExpression | FieldAccess | MethodInvocation);
    let own = identifier_in(expression).filter(|_| is_named).map(|it| name_of(&it).as_str());
    let noun = |name: &'static str| {
        let mut nouns = ["get", "to", "as", "new", "create"].into_iter().filter_map(|verb| {
            name.strip_prefix(verb).filter(|it| it.is_empty() || it.starts_with(char::is_uppercase))
        });
        nouns.next().unwrap_or(name)
    };
    let own = own.filter(|it| !matches!(*it, "of" | "valueOf")).map(noun);
    own.and_then(as_variable).unwrap_or_else(|| for_type(ty))
}

/// What to call a value of a type: `list` for `List<String>`.
pub(super) fn for_type(ty: Ty<'_>) -> String {
    let name = match ty.kind {
        TyKind::Class(it) => as_variable(it.class.name().as_str()),
        TyKind::Array(_) => Some("values".to_owned()),
        _ => None,
    };
    name.unwrap_or_else(|| "value".to_owned())
}

/// A name in lower camel case, unless that is a keyword: `urlReader` for `URLReader` or `URL_READER`.
fn as_variable(name: &str) -> Option<String> {
    let name = if name.contains(char::is_lowercase) {
        let rest = name.trim_start_matches(char::is_uppercase);
        let capitals = &name[..name.len() - rest.len()];
        let next_word = capitals.char_indices().skip(1).last().map_or(capitals.len(), |it| it.0);
        name[..next_word].to_lowercase() + &name[next_word..]
    } else {
        let lower = name.to_lowercase();
        let mut words = lower.split('_').filter(|it| !it.is_empty());
        words.next()?.to_owned() + &words.map(capitalized).collect::<String>()
    };
    // `yield.run();` would be read as a statement of another kind.
    (is_identifier(&name, LanguageLevel::default()) && name != "yield").then_some(name)
}

pub(super) fn capitalized(word: &str) -> String {
    let mut letters = word.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// `a`, `a and b`, or `3 nouns`, for a title.
pub(super) fn listed(names: &[impl AsRef<str>], nouns: &str) -> String {
    match names {
        [one] => format!("`{}`", one.as_ref()),
        [first, second] => format!("`{}` and `{}`", first.as_ref(), second.as_ref()),
        _ => format!("{} {nouns}", names.len()),
    }
}
