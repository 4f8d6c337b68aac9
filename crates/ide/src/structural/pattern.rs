//! What to look for.

use nova_java_syntax::ast;
use nova_java_syntax::{Fragment, LanguageLevel, SyntaxKind};

use super::part::{self, Named, Part};
use super::snippet::{HoleUse, PatternError, Snippet};

/// A Java expression, or statements, with holes.
///
/// `$a` stands for one expression, type, name or statement, and `$$a` for a run of arguments, array
/// elements or statements. A hole that is written twice stands for the same code twice, except `$_`
/// and `$$_`. Layout and comments do not matter, and a class or a static member matches however it
/// was imported.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub(super) snippet: Snippet,
    /// Holes by name, each with a type that it must have.
    pub(super) types: Vec<(String, Fragment<ast::Type>)>,
    /// What a file with a match must contain.
    words: Vec<String>,
}

impl Pattern {
    /// Reads a pattern. With a `;` at its end, a call is a statement.
    pub fn new(text: &str) -> Result<Pattern, PatternError> {
        let snippet = Snippet::new(text)?;
        if snippet.parts().iter().all(|it| HoleUse::of(it).is_some_and(|it| it.is_run)) {
            return Err(PatternError::Empty);
        }
        let holes = snippet.holes();
        for (hole, part) in &holes {
            let parent = part.node().and_then(|it| it.parent());
            if hole.is_run
                && part.is_statement()
                && !parent.is_some_and(|it| part::has_statements(it.kind()))
            {
                return Err(PatternError::MisplacedRun(hole.written()));
            }
            if !hole.is_anonymous()
                && holes.iter().any(|it| it.0.name == hole.name && it.0.is_run != hole.is_run)
            {
                return Err(PatternError::MixedHole(hole.name.clone()));
            }
        }
        Ok(Pattern { words: words(&snippet), snippet, types: Vec::new() })
    }

    /// Holds a hole to a type and its subtypes, such as `java.util.List<? extends Number>`, `int[]`
    /// or `String`. A class outside `java.lang` needs its package.
    ///
    /// A primitive type admits only itself, and no type admits `null`. A run is held item by item.
    pub fn with_type(mut self, hole: &str, ty: &str) -> Result<Pattern, PatternError> {
        let name = hole.trim_start_matches('$');
        let mut uses = self.snippet.holes();
        uses.retain(|it| it.0.name == name && !it.0.is_anonymous());
        let (first, _) =
            uses.first().ok_or_else(|| PatternError::UnknownHole(format!("${name}")))?;
        if uses.iter().all(|it| it.1.is_statement() || it.1.node().is_none()) {
            return Err(PatternError::UntypedHole(first.written()));
        }
        let fragment = Fragment::ty(ty, LanguageLevel::default());
        let is_type = |it: ast::Type| !matches!(it, ast::Type::VoidType(_) | ast::Type::VarType(_));
        if !fragment.diagnostics().is_empty() || !fragment.tree().is_some_and(is_type) {
            return Err(PatternError::NotAType(ty.into()));
        }
        self.types.push((name.into(), fragment));
        Ok(self)
    }

    /// The classes that must exist for the pattern to match anything.
    pub(super) fn required_classes(&self) -> Vec<String> {
        let nodes = self.types.iter().flat_map(|it| it.1.syntax().descendants());
        let classes = nodes.filter(|it| {
            it.kind() == SyntaxKind::ClassType
                && it.parent().is_none_or(|it| it.kind() != SyntaxKind::ClassType)
        });
        let name = |it: nova_java_syntax::SyntaxNode| {
            Named::of(&it)
                .and_then(|it| it.path())
                .map_or(it.to_string(), |path| part::dotted(&path))
        };
        classes.map(name).chain(self.snippet.qualified_classes()).collect()
    }

    /// Whether a text is worth parsing. A Unicode escape can spell any word.
    pub(super) fn may_be_in(&self, text: &str) -> bool {
        let has = |word: &str| memchr::memmem::find(text.as_bytes(), word.as_bytes()).is_some();
        self.words.iter().all(|word| has(word)) || has("\\u")
    }
}

/// The tokens that are written out in each match, from the longest, which is likely the rarest.
fn words(snippet: &Snippet) -> Vec<String> {
    let mut tokens: Vec<_> = snippet.tokens().collect();
    // An import can stand in for a qualifier, and a run for a comma or a semicolon.
    let is_qualifier = |index: usize| tokens.get(index + 1).is_some_and(|it| it.text() == ".");
    let qualifiers: Vec<_> = snippet.paths().into_iter().flatten().collect();
    let optional: Vec<_> = (0..tokens.len())
        .filter(|&it| is_qualifier(it) && qualifiers.contains(&tokens[it]))
        .map(|it| tokens[it].clone())
        .collect();
    tokens.retain(|it| {
        HoleUse::of(&Part::Token(it.clone())).is_none()
            && !optional.contains(it)
            && !matches!(it.text(), "." | "," | ";")
    });
    let mut words: Vec<_> = tokens.iter().map(|it| part::spelling(it).into_owned()).collect();
    words.sort_by(|a, b| b.len().cmp(&a.len()).then(a.cmp(b)));
    words.dedup();
    words
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_needs_the_words_that_no_import_can_replace() {
        let pattern = Pattern::new("java.util.Objects.equals($a, null) == $b.isOpen").unwrap();
        assert_eq!(pattern.words, ["equals", "isOpen", "null", "==", "(", ")"]);
        assert!(pattern.may_be_in("equals(a, null) == b.isOpen"));
        assert!(pattern.may_be_in(r"\u0065quals(a, null) == b.isOpen"));
        assert!(!pattern.may_be_in("equals(a, null) == b.isShut"));
    }
}
