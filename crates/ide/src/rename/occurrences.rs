//! The edits to one file that rename a class, a field, or a family of methods.

use nova_java_db::{FileId, transient_tree};
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T, TextRange, TextSize};
use nova_java_typeck::{
    Access, Meaning, Modifiers, Name, ResolvedName, Role, Semantics, SymbolId, SymbolKind,
};
use rustc_hash::FxHashSet;

use super::family::Family;
use super::local::is_canonical_parameter;
use super::{FilePlan, RenameError, doubts};
use crate::mention::{self, Mention};
use crate::{declaration, name};

/// All that gets the new name.
pub(super) struct Renamed {
    pub(super) word: Name,
    pub(super) symbols: FxHashSet<SymbolId>,
    is_method: bool,
    /// Whether a record component is among them.
    is_component: bool,
    is_field: bool,
    /// How many arguments a call has, unless that varies.
    arity: Option<usize>,
    /// Who may use any of them, seen from `home`.
    access: Access,
    home: (FileId, Name),
}

impl Renamed {
    /// `semantics` is for the file that declares `meaning`.
    pub(super) fn new<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> Renamed {
        let is_component = meaning.modifiers().contains(Modifiers::COMPONENT);
        let arity = match meaning {
            Meaning::Method(it) => (!it.is_varargs()).then_some(it.item.parameters.len()),
            _ => Some(0),
        };
        Renamed {
            word: meaning.name(),
            symbols: FxHashSet::default(),
            is_method: matches!(meaning, Meaning::Method(_)) || is_component,
            is_component,
            is_field: matches!(meaning, Meaning::Field(_)),
            arity,
            access: if is_component { Access::Public } else { meaning.modifiers().access() },
            home: (semantics.file.id(semantics.env.db), package_of(semantics)),
        }
    }

    pub(super) fn add_family(&mut self, family: Family) {
        if family.methods.len() > 1 {
            self.access = Access::Public;
        }
        self.is_component |= !family.components.is_empty();
        self.is_field |= self.is_component;
        self.symbols.extend(family.methods.into_iter().chain(family.components));
    }

    pub(super) fn plan(
        &self,
        semantics: &Semantics<'_>,
        new_name: &str,
    ) -> Result<FilePlan, RenameError> {
        let root = transient_tree(semantics.env.db, semantics.file);
        let mentions = mention::of_word(semantics, &root, self.word.as_str());
        let parameters = self.canonical_parameters(semantics, &mentions);
        let mut plan = FilePlan::default();
        let mut shared_imports = Vec::new();
        for mention in &mentions {
            let is_renamed = |it: &&ResolvedName| {
                self.symbols.contains(&it.symbol)
                    || parameters.contains(&it.symbol)
                    || self.is_constructor(semantics, mention, it)
            };
            match mention.meanings.iter().find(is_renamed).map(|it| it.role) {
                Some(Role::Import) if !mention.meanings.iter().all(|it| is_renamed(&it)) => {
                    shared_imports.push(mention);
                }
                Some(Role::Candidate | Role::Uncertain) => {
                    return Err(RenameError::UncertainUse(mention.range));
                }
                Some(_) => plan.replacements.push((mention.range, new_name.to_owned())),
                None if self.may_be_meant(semantics, mention) => {
                    return Err(RenameError::UncertainUse(mention.range));
                }
                None => {}
            }
        }
        if plan.replacements.is_empty() {
            return Ok(plan);
        }
        plan.replacements
            .extend(shared_imports.iter().filter_map(|it| another_import(semantics, it, new_name)));
        let tokens = mentions.into_iter().map(|it| it.token).collect();
        plan.watched = self.watch(semantics, tokens)?;
        Ok(plan)
    }

    /// The names of a file that are spelled as the new one, and so could come to mean the renamed.
    pub(super) fn watch_namesakes(
        &self,
        semantics: &Semantics<'_>,
        word: Name,
    ) -> Result<FilePlan, RenameError> {
        let root = transient_tree(semantics.env.db, semantics.file);
        let tokens = mention::tokens_with(semantics.text(), &root, word.as_str());
        Ok(FilePlan { replacements: Vec::new(), watched: self.watch(semantics, tokens)? })
    }

    fn watch(
        &self,
        semantics: &Semantics<'_>,
        mut tokens: Vec<SyntaxToken>,
    ) -> Result<Vec<TextSize>, RenameError> {
        tokens.retain(|it| it.kind() == SyntaxKind::Identifier);
        if self.is_field {
            let mut nodes = tokens.iter().filter_map(SyntaxToken::parent);
            nodes.try_for_each(|it| doubts::check_binding(semantics, &it, self.word.as_str()))?;
        }
        // A static import names all members of its name, however many there come to be. What it
        // starts with is watched instead, so that it is still checked for errors.
        let start = |token: &SyntaxToken| {
            let path = token.parent().filter(|_| static_import(token).is_some());
            path.map_or(token.text_range(), |it| it.text_range()).start()
        };
        let is_relevant = |token: &&SyntaxToken| {
            // Methods have a namespace of their own.
            match token.parent().is_some_and(|it| is_method_name(it.kind())) {
                true => self.is_method,
                false => !self.is_method || self.is_field || static_import(token).is_some(),
            }
        };
        Ok(tokens.iter().filter(is_relevant).map(start).collect())
    }

    /// Whether a name declares, or links to, a constructor of the class that is renamed.
    fn is_constructor(
        &self,
        semantics: &Semantics<'_>,
        mention: &Mention,
        name: &ResolvedName,
    ) -> bool {
        let class = || Meaning::Class(semantics.meaning_of(name.symbol)?.owner()?).id();
        name.kind == SymbolKind::Constructor
            && (name.role == Role::Declaration || mention.is_in_comment())
            && class().is_some_and(|it| self.symbols.contains(&it))
    }

    /// JLS 8.10.4.1: these have the names of their components.
    fn canonical_parameters(
        &self,
        semantics: &Semantics<'_>,
        mentions: &[Mention],
    ) -> Vec<SymbolId> {
        let is_of_renamed_record = |mention: &&Mention| {
            let parameter = mention.token.parent().filter(is_canonical_parameter);
            let class =
                parameter.and_then(|_| name::member_around(semantics, &mention.token)?.owner());
            class.into_iter().flat_map(|it| semantics.env.declared_fields(it)).any(|it| {
                it.name() == self.word
                    && Meaning::Field(it).id().is_some_and(|it| self.symbols.contains(&it))
            })
        };
        let parameters =
            mentions.iter().filter(|it| self.is_component && it.is_in(SyntaxKind::Parameter));
        parameters
            .filter(is_of_renamed_record)
            .flat_map(|it| &it.meanings)
            .map(|it| it.symbol)
            .collect()
    }

    /// Whether a name that is not understood could be a use.
    fn may_be_meant(&self, semantics: &Semantics<'_>, mention: &Mention) -> bool {
        let Some(node) = mention.token.parent().filter(|_| mention.meanings.is_empty()) else {
            return false;
        };
        let is_in_reach = match self.access {
            Access::Private => semantics.file.id(semantics.env.db) == self.home.0,
            Access::Package => package_of(semantics) == self.home.1,
            Access::Protected | Access::Public => true,
        };
        let is_broken = || doubts::is_broken(semantics, &declaration::enclosing_member(&node));
        let receiver =
            node.first_child().filter(|it| it.text_range().end() <= mention.range.start());
        let has_unknown_receiver = || receiver.as_ref().is_some_and(|it| is_unknown(semantics, it));
        let has_arity = || {
            let arguments = node.children().find_map(ast::ArgumentList::cast);
            self.arity.zip(arguments).is_none_or(|(arity, it)| it.arguments().count() == arity)
        };
        is_in_reach
            && match node.kind() {
                SyntaxKind::Error => true,
                SyntaxKind::MethodInvocation => {
                    self.is_method && has_unknown_receiver() && (has_arity() || is_broken())
                }
                SyntaxKind::MethodReference => self.is_method,
                SyntaxKind::FieldAccess => self.is_field && has_unknown_receiver() || is_broken(),
                SyntaxKind::NameExpression => self.is_field && is_case_label(&node) || is_broken(),
                // Recovery may have taken a variable or the start of a call for a type.
                SyntaxKind::ClassType => is_broken(),
                _ => false,
            }
    }
}

/// Turns each `@A(1)` into `@A(new_name = 1)`, since only `value` may go without its name.
pub(super) fn name_lone_values(
    semantics: &Semantics<'_>,
    class_name: Name,
    class: SymbolId,
    new_name: &str,
) -> FilePlan {
    let root = transient_tree(semantics.env.db, semantics.file);
    let mut plan = FilePlan::default();
    for mention in mention::of_word(semantics, &root, class_name.as_str()) {
        if mention.is_in_comment() || !mention.meanings.iter().any(|it| it.symbol == class) {
            continue;
        }
        // The container of a repeatable annotation needs a `value`, or `@Repeatable` gets an error.
        plan.watched.push(mention.range.start());
        let path = mention.token.parent().filter(|it| it.text_range().end() == mention.range.end());
        let annotation = path.and_then(|it| ast::Annotation::cast(it.parent()?));
        if let Some(value) = annotation.and_then(|it| it.argument_list()?.value()) {
            let start = TextRange::empty(value.syntax().text_range().start());
            plan.replacements.push((start, format!("{new_name} = ")));
        }
    }
    plan
}

/// An import of the new name, below one that goes on importing other members of the old name.
fn another_import(
    semantics: &Semantics<'_>,
    mention: &Mention,
    new_name: &str,
) -> Option<(TextRange, String)> {
    let (text, import) = (semantics.text(), static_import(&mention.token)?.text_range());
    let qualifier = &text[TextRange::new(import.start(), mention.range.start())];
    let line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
    Some((TextRange::empty(import.end()), format!("{line_end}{qualifier}{new_name};")))
}

/// The static import that ends in this name.
fn static_import(token: &SyntaxToken) -> Option<SyntaxNode> {
    let path = token.parent().filter(|it| it.last_token().as_ref() == Some(token))?;
    let import = path.parent().filter(|it| it.kind() == SyntaxKind::ImportDeclaration)?;
    let has = |kind| import.children_with_tokens().any(|it| it.kind() == kind);
    (has(T![static]) && !has(T![*])).then_some(import)
}

fn is_method_name(parent: SyntaxKind) -> bool {
    use SyntaxKind::{ElementValuePair, MethodDeclaration, MethodInvocation, MethodReference};
    matches!(parent, MethodInvocation | MethodReference | MethodDeclaration | ElementValuePair)
}

/// Whether what stands before a dot could be of any class.
fn is_unknown(semantics: &Semantics<'_>, receiver: &SyntaxNode) -> bool {
    match semantics.fact(receiver.text_range()).and_then(|it| it.ty) {
        Some(ty) => ty.is_unknown() || semantics.env.has_unknown_supertype(ty),
        None => semantics.name_at(receiver.text_range().end()).is_empty(),
    }
}

/// The constant of an enum needs no import there.
fn is_case_label(name: &SyntaxNode) -> bool {
    name.parent().and_then(|it| it.first_token()).is_some_and(|it| it.kind() == T![case])
}

fn package_of(semantics: &Semantics<'_>) -> Name {
    semantics.classes().next().map(|it| it.package).unwrap_or_default()
}
