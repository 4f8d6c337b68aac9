//! All that could be written at a place, for suggestions and for completion.

use nova_java_hir::{self as hir, ImportKind, Member, Modifiers, Name};
use rustc_hash::FxHashSet;

use super::{Container, Entry, Instance, Lookup, Scope, TypeName, Value};
use crate::classes::Class;
use crate::report::{Meaning, Problem};
use crate::types::Ty;
use crate::{Env, Reach};

/// Something that a name can mean at a place.
#[derive(Clone, Copy)]
pub struct Visible<'a> {
    /// What it is.
    pub meaning: Meaning<'a>,
    /// The type that it is a member of there.
    pub site: Option<Ty<'a>>,
}

impl<'a> Env<'a> {
    /// The names of all members of a class, declared or inherited, from the nearest.
    pub(crate) fn member_names(&'a self, class: Class<'a>) -> Vec<Name> {
        let mut seen = FxHashSet::default();
        let items = self.hierarchy(class).classes.iter().map(|class| class.item);
        let names = items.flat_map(|item| item.members().map(|member| item.name_of(member)));
        names
            .filter(|&name| !name.is_empty() && name != Name::CONSTRUCTOR && seen.insert(name))
            .collect()
    }

    /// The names that are declared around a scope or imported into it, from the nearest.
    fn names_around(&'a self, scope: Scope<'a>) -> Vec<Name> {
        let mut names = Vec::new();
        for outer in scope.outward() {
            match outer.entry {
                Entry::Local(local) => names.push(local.name()),
                Entry::LocalClass(class) => names.push(class.name()),
                Entry::TypeParameters(variables) => {
                    names.extend(variables.iter().map(|it| it.name()))
                }
                Entry::ClassHeader(class) => {
                    names.extend(class.type_parameters.iter().map(|it| it.name()))
                }
                Entry::ClassBody(class) => names.extend(self.member_names(class)),
                _ => {}
            }
        }
        if let Some(file) = scope.file {
            names.extend(file.header.classes.iter().map(|it| it.0));
            let singles = file.header.imports.iter().filter(|it| it.kind == ImportKind::Single);
            names.extend(singles.filter_map(|it| it.path.last()).map(|it| it.name));
            let own = (Container::Package(scope.package), false);
            for (container, _) in [own].into_iter().chain(self.on_demand_containers(file)) {
                match container {
                    Container::Package(package) => names.extend(self.class_names(package)),
                    Container::Class(class) => names.extend(self.member_names(class)),
                    Container::Unknown => {}
                }
            }
        }
        let mut seen = FxHashSet::default();
        names.retain(|&name| !name.is_empty() && seen.insert(name));
        names
    }

    fn class_names(&'a self, package: Name) -> Vec<Name> {
        let mut names: Vec<_> = self.package(package).top_level_classes().map(|it| it.0).collect();
        names.sort_unstable();
        names
    }

    /// All that a simple name can mean in a scope, from the nearest, without what is shadowed or
    /// needs an instance that is not there. Only the names for which `is_wanted` holds are looked up.
    pub fn visible_in(
        &'a self,
        scope: Scope<'a>,
        is_wanted: impl Fn(Name) -> bool,
    ) -> Vec<Visible<'a>> {
        let mut visible = Vec::new();
        for name in self.names_around(scope).into_iter().filter(|&it| is_wanted(it)) {
            let site = |within: Option<Class<'a>>| within.map(|it| self.declared_type(it));
            if let Lookup::Found(found) | Lookup::Unknown(Some(found)) =
                self.lookup_value(scope, name)
            {
                let (meaning, is_static) = match found.it {
                    Value::Local(local) => (Meaning::Local(local), false),
                    Value::Field(field) => (Meaning::Field(field), field.modifiers().is_static()),
                };
                if is_static || found.instance != Instance::Static {
                    visible.push(Visible { meaning, site: site(found.within) });
                }
            }
            if let Lookup::Found(found) | Lookup::Unknown(Some(found)) =
                self.lookup_methods(scope, name)
            {
                let usable = found.it.iter().filter(|it| {
                    (it.has(Modifiers::STATIC) || found.instance != Instance::Static)
                        && self.can_access(scope, found.within, it.class, it.modifiers())
                });
                visible.extend(
                    usable.map(|&it| Visible {
                        meaning: Meaning::Method(it),
                        site: site(found.within),
                    }),
                );
            }
            if let Some(meaning) = self.type_in_scope(scope, name) {
                visible.push(Visible { meaning, site: None });
            }
        }
        visible
    }

    /// The class or type parameter that a simple name means in a scope.
    pub fn type_in_scope(&'a self, scope: Scope<'a>, name: Name) -> Option<Meaning<'a>> {
        let Lookup::Found(found) = self.lookup_type(scope, name) else { return None };
        Some(match found.it {
            TypeName::Class(class) => Meaning::Class(class),
            TypeName::Variable(variable) => Meaning::TypeVariable(variable),
        })
    }

    /// The variable that a simple name means in a scope, or would mean but for something unseen.
    pub fn variable_in_scope(&'a self, scope: Scope<'a>, name: Name) -> Option<Meaning<'a>> {
        let (Lookup::Found(found) | Lookup::Unknown(Some(found))) = self.lookup_value(scope, name)
        else {
            return None;
        };
        Some(match found.it {
            Value::Local(local) => Meaning::Local(local),
            Value::Field(field) => Meaning::Field(field),
        })
    }

    /// The members of a type that code in `scope` may use. After `super.`, that includes protected ones.
    pub fn visible_members(
        &'a self,
        scope: Scope<'a>,
        ty: Ty<'a>,
        is_super: bool,
    ) -> Vec<Visible<'a>> {
        let mut visible = Vec::new();
        for bound in self.bounds_of(ty) {
            let bound = if bound.component().is_some() { self.object() } else { bound };
            let Some(class) = bound.class() else { continue };
            let through = Some(class).filter(|_| !is_super);
            let mut add = |meaning| visible.push(Visible { meaning, site: Some(bound) });
            for name in self.member_names(class) {
                if let Lookup::Found(field) = self.field_of(scope, class, through, name) {
                    add(Meaning::Field(field));
                }
                for &method in self.member_methods(bound, name) {
                    if self.can_access(scope, through, method.class, method.modifiers()) {
                        add(Meaning::Method(method));
                    }
                }
                if let Lookup::Found(member) = self.member_class_of(scope, class, name) {
                    add(Meaning::Class(member));
                }
            }
        }
        visible
    }

    /// The method or constructor that a `return` in a scope leaves. In a lambda there is none.
    pub fn method_around(&'a self, scope: Scope<'a>) -> Option<crate::Method<'a>> {
        let Member::Method(index) = scope.member?.member else { return None };
        let is_in_lambda = scope.within_member().any(|it| matches!(it, Entry::Lambda(_)));
        scope.class.filter(|_| !is_in_lambda).map(|class| self.method(class, index))
    }

    /// The labels around a scope, from the innermost.
    pub fn labels_in(&'a self, scope: Scope<'a>) -> Vec<hir::Ident> {
        let reachable = scope.within_member().take_while(|it| !matches!(it, Entry::Lambda(_)));
        reachable
            .filter_map(|it| if let Entry::Label(label, _) = it { Some(label) } else { None })
            .collect()
    }

    /// The top-level classes of a simple name, in all packages that this module may use.
    pub fn classes_named(&'a self, scope: Scope<'a>, name: Name) -> Vec<Class<'a>> {
        let packages = match self.reach {
            Reach::Workspace => hir::packages_with_class(self.db, self.module, name),
            Reach::File => Vec::new(),
        };
        let classes = packages.iter().filter(|&&it| self.package(it).hidden.is_none()).filter_map(
            |&package| {
                let Lookup::Found(class) = self.top_level_class(None, package, name) else {
                    return None;
                };
                self.can_access_class(scope, class).then_some(class)
            },
        );
        classes.collect()
    }

    /// Says which import or which other name may have been meant.
    pub(crate) fn explain_unknown_type(
        &'a self,
        problem: &mut Problem,
        scope: Scope<'a>,
        name: Name,
    ) {
        const MOST_SHOWN: usize = 3;
        let classes = self.classes_named(scope, name);
        let imports =
            classes.iter().take(MOST_SHOWN).map(|it| format!("`{}`", it.package.join(it.name())));
        match imports.collect::<Vec<_>>().join(" or ") {
            imports if imports.is_empty() => problem.suggest(name, self.names_around(scope)),
            imports => problem.help(format!("import {imports}")),
        };
    }

    /// Suggests a variable or a method in scope whose name is near `name`.
    pub(crate) fn suggest_in_scope(
        &'a self,
        problem: &mut Problem,
        scope: Scope<'a>,
        name: Name,
        is_call: bool,
    ) {
        let mut names = Vec::new();
        for outer in scope.outward() {
            match outer.entry {
                Entry::Local(local) if !is_call => names.push(local.name()),
                Entry::ClassBody(class) => names.extend(self.names_of_kind(class, is_call)),
                _ => {}
            }
        }
        problem.suggest(name, names);
    }

    /// The names of the methods, or else of the fields, that a class declares or inherits.
    pub(crate) fn names_of_kind(
        &'a self,
        class: Class<'a>,
        of_methods: bool,
    ) -> impl Iterator<Item = Name> {
        self.hierarchy(class).classes.iter().flat_map(move |class| {
            let item = class.item;
            let is_wanted = move |it: &Member| match it {
                Member::Method(_) => of_methods,
                Member::Field(_) => !of_methods,
                _ => false,
            };
            item.members().filter(is_wanted).map(|member| item.name_of(member))
        })
    }
}
