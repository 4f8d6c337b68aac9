//! Lists the names that could be written at a place.
//!
//! It gathers every name that some scope declares, and then looks each one up, so that the rules of
//! shadowing and inheritance are those of resolution and are written once.

use nova_java_syntax::SyntaxNode;
use nova_java_syntax::ast::{self, AstNode};
use rustc_hash::FxHashSet;

use super::Resolver;
use super::case_labels::CaseNames;
use super::meaning::{Class, ItemRef, Lookup, Meaning};
use super::members::Walk;
use super::places::Scope;
use super::uses::Fuel;
use crate::item_tree::Access;
use crate::{DefinitionKind, FileId, Namespace, Symbol};

const MEMBER_NAMESPACES: [Namespace; 3] = [Namespace::Variable, Namespace::Method, Namespace::Type];

/// Names in the order in which they were first met.
#[derive(Default)]
struct Candidates {
    seen: FxHashSet<(Namespace, Box<str>)>,
    names: Vec<(Namespace, Box<str>)>,
}

impl Candidates {
    fn add(&mut self, namespace: Option<Namespace>, name: &str) {
        let Some(namespace) = namespace else { return };
        if self.seen.insert((namespace, name.into())) {
            self.names.push((namespace, name.into()));
        }
    }
}

impl Resolver<'_> {
    pub(super) fn visible_names(&mut self, from: Scope) -> Vec<Symbol> {
        let mut candidates = Candidates::default();
        let mut next = Some(from);
        while let Some(scope) = next {
            match scope {
                Scope::Body(body, _) => {
                    for local in self.places[body].scopes.locals.values().rev() {
                        candidates.add(local.kind.namespace(), &local.name);
                    }
                }
                Scope::Header(class) => self.add_declared(class, &mut candidates),
                Scope::Members(class) => self.add_members(Class::Source(class), &mut candidates),
                Scope::Imports(file) => self.add_imported(file, &mut candidates),
            }
            next = self.places.outer(scope);
        }
        self.look_up_all(candidates, |this, name, namespace| {
            this.simple_name(from, name, namespace)
        })
    }

    pub(super) fn visible_members(&mut self, qualifier: &SyntaxNode) -> Option<Vec<Symbol>> {
        let scope = self.places.scope_at(self.file, qualifier.text_range().start());
        let expression = ast::Expression::cast(qualifier.clone());
        let owner = match (&expression, ast::ClassType::cast(qualifier.clone())) {
            (Some(expression), _) => self.qualifier(scope, expression, Fuel::FULL)?,
            (None, Some(ty)) => self.class_type(scope, &ty)?,
            (None, None) => return None,
        };
        let has_instance = matches!(
            expression,
            Some(ast::Expression::ThisExpression(_) | ast::Expression::SuperExpression(_))
        );
        let mut candidates = Candidates::default();
        self.add_contents(&owner, &mut candidates);
        let around: Vec<_> = self.places.enclosing_classes(scope).collect();
        let mut inherited_from = FxHashSet::default();
        for class in around {
            self.walk_ancestors(Class::Source(class), |_, ancestor| {
                inherited_from.insert(ancestor.class);
                Walk::Supertypes
            });
        }
        Some(self.look_up_all(candidates, |this, name, namespace| {
            let found = match owner {
                Meaning::Class(class) => this.member(class, name, namespace),
                _ => this.type_in(this.file, &owner, name).into(),
            };
            this.keep_items(found, |this, item| {
                let fits = match namespace {
                    Namespace::Type => !has_instance,
                    _ => has_instance || this.places[item].modifiers.is_static,
                };
                fits && this.is_accessible(item, &inherited_from)
            })
        }))
    }

    pub(super) fn visible_constants(&mut self, block: &ast::SwitchBlock) -> Option<Vec<Symbol>> {
        let CaseNames::InEnum(class) = self.classify_switch(block) else { return None };
        let mut candidates = Candidates::default();
        self.add_members(class, &mut candidates);
        let mut members = self
            .look_up_all(candidates, |this, name, namespace| this.member(class, name, namespace));
        members.retain(|member| member.definition.kind == DefinitionKind::EnumConstant);
        Some(members)
    }

    /// JLS 6.6.1, with the file standing in for the top-level class.
    fn is_accessible(&self, item: ItemRef, inherited_from: &FxHashSet<Class>) -> bool {
        let is_inherited = |owner| inherited_from.contains(&Class::Source(owner));
        match self.places[item].modifiers.access {
            Access::Private => self.places.file_of(item) == self.file,
            Access::Protected if self.places.owner(item).is_some_and(is_inherited) => true,
            _ => self.is_importable(self.file, item),
        }
    }

    fn look_up_all(
        &mut self,
        candidates: Candidates,
        mut look_up: impl FnMut(&mut Self, &str, Namespace) -> Lookup,
    ) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        for (namespace, name) in candidates.names {
            self.db.unwind_if_cancelled();
            if let Some(meaning) = look_up(self, &name, namespace).meaning {
                symbols.extend(self.places.symbols(&meaning));
            }
        }
        symbols
    }

    fn add_declared(&self, class: ItemRef, candidates: &mut Candidates) {
        let tree = self.places.tree(class);
        for &item in tree.children(class.item) {
            candidates.add(tree[item].kind.namespace(), &tree[item].name);
        }
    }

    fn add_members(&mut self, class: Class, candidates: &mut Candidates) {
        self.walk_ancestors(class, |this, ancestor| {
            if let Class::Source(ancestor) = ancestor.class {
                this.add_declared(ancestor, candidates);
            }
            Walk::Supertypes
        });
    }

    fn add_contents(&mut self, owner: &Meaning, candidates: &mut Candidates) {
        match owner {
            Meaning::Class(class) => self.add_members(*class, candidates),
            Meaning::Package(package) => self.add_types(package, candidates),
            _ => {}
        }
    }

    fn add_types(&mut self, package: &str, candidates: &mut Candidates) {
        for name in self.index.type_names(package) {
            candidates.add(Some(Namespace::Type), name);
        }
    }

    fn add_imported(&mut self, file: FileId, candidates: &mut Candidates) {
        let header = &self.places.file_items(file).header;
        for import in &header.single_imports {
            for namespace in MEMBER_NAMESPACES {
                candidates.add(Some(namespace), &import.name);
            }
        }
        self.add_types(&header.package, candidates);
        for import in &header.on_demand_imports {
            let owner = self.path(Scope::Imports(file), &import.qualifier);
            self.add_contents(&owner, candidates);
        }
        for package in ["java.lang"].into_iter().chain(self.module_packages(file)) {
            self.add_types(package, candidates);
        }
    }
}
