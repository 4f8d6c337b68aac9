//! What Lombok would add to a class, worked out without running it.
//!
//! Lombok works on syntax too, before any name is resolved, so this needs no more than the file and
//! its `lombok.config`. Only signatures are generated. `docs/lombok.md` lists what is understood.

mod accessors;
mod annotations;
mod builders;
mod constructors;
mod expansion;
mod field_names;
mod loggers;
mod members;
mod naming;
mod nested;
mod object_methods;
mod rewrites;
mod singular;
mod super_builders;

use nova_java_db::{LombokConfig, LombokKey, Node};
use nova_java_syntax::{SyntaxKind, T};

use self::expansion::Expansion;
pub(super) use self::nested::{FromOuter, ToNested};
use super::Lowerer;
use crate::{ClassItem, Modifiers};

/// What decides the meaning of Lombok's annotations in one file.
pub(super) struct Lombok<'t> {
    config: LombokConfig,
    imports: Vec<Import<'t>>,
}

struct Import<'t> {
    path: Vec<&'t str>,
    is_on_demand: bool,
}

impl<'t> Lombok<'t> {
    /// Nothing, for a file that Lombok leaves as it is.
    pub(super) fn of(text: &'t str, root: Node<'_>, config: Option<&LombokConfig>) -> Option<Self> {
        let changes_all_fields = |config: &LombokConfig| {
            [LombokKey::DefaultFinal, LombokKey::DefaultPrivate]
                .into_iter()
                .any(|key| config.flag(key) == Some(true))
        };
        if memchr::memmem::find(text.as_bytes(), b"lombok").is_none()
            && !config.is_some_and(changes_all_fields)
        {
            return None;
        }
        let import = |node: Node<'_>| {
            let names = node.child(SyntaxKind::QualifiedName)?.children_of(SyntaxKind::Identifier);
            let path = names.map(|it| &text[it.range()]).collect();
            Some(Import { path, is_on_demand: node.has(T![*]) })
        };
        let imports = root.children_of(SyntaxKind::ImportDeclaration).filter_map(import).collect();
        Some(Lombok { config: config.cloned().unwrap_or_default(), imports })
    }

    fn is_set(&self, key: LombokKey) -> bool {
        self.config.flag(key) == Some(true)
    }
}

impl Lowerer<'_, '_> {
    /// Adds the generated members to a class that has all its written ones.
    pub(super) fn expand_lombok(&mut self, class: &mut ClassItem) {
        let Some(lombok) = &self.source.lombok else { return };
        let from_outer = self.detached.as_mut().map(|it| std::mem::take(&mut it.from_outer));
        let mut from_outer = from_outer.unwrap_or_default();
        from_outer.apply(class, &mut self.code, lombok);
        let (accessors, written) = (from_outer.accessors, class.methods.len());
        let to_nested = Expansion::new(lombok, class, &self.code, &mut self.map, accessors)
            .run(from_outer.is_member);
        if let Some(detached) = &mut self.detached {
            detached.to_nested = to_nested;
            return;
        }
        // A body is lowered alone, so the `@Accessors` of the classes around it are out of sight.
        if class.methods.len() > written && self.source.text.contains("Accessors") {
            class.modifiers |= Modifiers::INCOMPLETE;
        }
        to_nested.inline(class, &mut self.code, lombok);
    }
}
