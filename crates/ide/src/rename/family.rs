//! The methods that are renamed together: all that overriding connects, in any class.

use nova_java_typeck::{Class, Meaning, Method, Modifiers, Name, Semantics, SymbolId};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{RenameError, RenameRefusal, Stop, unsearched};
use crate::references::is_in_source;
use crate::subclasses::{Ancestor, Descent};
use crate::{Analysis, mention};

/// The method that a family is gathered from.
pub(super) struct Seed {
    method: SymbolId,
    name: Name,
    class: Ancestor,
    descent: Descent,
}

#[derive(Default)]
pub(super) struct Family {
    pub(super) methods: FxHashSet<SymbolId>,
    /// The record components whose accessors are among them.
    pub(super) components: FxHashSet<SymbolId>,
}

/// A method of the old name, as one class has it.
struct Relative {
    method: SymbolId,
    /// The class that declares it.
    class: Ancestor,
    component: Option<SymbolId>,
    /// Those that it overrides there, or is inherited as one with.
    joined: Vec<SymbolId>,
    /// Why it could not have the new name.
    obstacle: Option<RenameRefusal>,
}

impl Seed {
    /// That of a record component is its accessor.
    pub(super) fn new<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> Option<Seed> {
        let method = match meaning {
            Meaning::Method(method) => method,
            Meaning::Field(field) if field.modifiers().contains(Modifiers::COMPONENT) => {
                let mut methods = semantics.env.declared_methods_named(field.class, field.name());
                methods.find(|it| it.item.parameters.is_empty())?
            }
            _ => return None,
        };
        Some(Seed {
            method: Meaning::Method(method).id()?,
            name: method.name(),
            class: Ancestor::new(semantics, method.class)?,
            descent: if method.has(Modifiers::PRIVATE) { Descent::None } else { Descent::All },
        })
    }
}

pub(super) fn gather(analysis: &Analysis, seed: Seed, new_name: Name) -> Result<Family, Stop> {
    let mut family = Family { methods: [seed.method].into_iter().collect(), ..Family::default() };
    let (mut known, mut searched) = (Vec::<Relative>::new(), FxHashSet::default());
    let mut unsearched_classes = vec![seed.class];
    while !unsearched_classes.is_empty() {
        let found =
            analysis.scan_subclasses(&unsearched_classes, seed.descent, |semantics, class| {
                relatives(semantics, class, seed.name, new_name)
            })?;
        if let Some((file, bug)) = found.bugs.first() {
            return Err(unsearched(*file, bug).into());
        }
        searched.extend(unsearched_classes.iter().map(|it| it.id));
        for (class, relatives) in found.classes {
            searched.insert(class.id);
            known.extend(relatives);
        }
        connect(&mut family.methods, &known);

        let members = || known.iter().filter(|it| family.methods.contains(&it.method));
        if let Some(obstacle) = members().find_map(|it| it.obstacle.clone()) {
            return Err(obstacle.into());
        }
        family.components.extend(members().filter_map(|it| it.component));
        unsearched_classes =
            members().map(|it| it.class).filter(|it| searched.insert(it.id)).collect();
    }
    Ok(family)
}

/// Adds all methods that are joined with one of `methods`, through any number of others.
fn connect(methods: &mut FxHashSet<SymbolId>, relatives: &[Relative]) {
    let mut neighbours = FxHashMap::<_, Vec<_>>::default();
    for relative in relatives {
        for &other in &relative.joined {
            neighbours.entry(relative.method).or_default().push(other);
            neighbours.entry(other).or_default().push(relative.method);
        }
    }
    let mut unvisited: Vec<_> = methods.iter().copied().collect();
    while let Some(method) = unvisited.pop() {
        let next = neighbours.remove(&method).unwrap_or_default();
        unvisited.extend(next.into_iter().filter(|&it| methods.insert(it)));
    }
}

fn relatives<'a>(
    semantics: &Semantics<'a>,
    class: Class<'a>,
    name: Name,
    new_name: Name,
) -> Vec<Relative> {
    let (env, id) = (semantics.env, |it| Meaning::Method(it).id());
    let pairs = env.joined_methods(class, name);
    let relative = |method: Method<'a>| {
        let component = mention::accessed_component(semantics, Meaning::Method(method));
        Some(Relative {
            method: id(method)?,
            class: Ancestor::new(semantics, method.class)?,
            component: component.and_then(|it| Meaning::Field(it).id()),
            joined: pairs.iter().filter(|it| it[0] == method).filter_map(|it| id(it[1])).collect(),
            obstacle: obstacle(semantics, class, method, new_name),
        })
    };
    env.methods_above(class, name).into_iter().filter_map(relative).collect()
}

/// Why `method`, which `class` declares or inherits, cannot have a new name.
fn obstacle<'a>(
    semantics: &Semantics<'a>,
    class: Class<'a>,
    method: Method<'a>,
    new_name: Name,
) -> Option<RenameRefusal> {
    let env = semantics.env;
    let name_range = |meaning| semantics.declaration(meaning).map(|it| it.name_range);
    let class_name = || name_range(Meaning::Class(class)).unwrap_or_default();
    let error = if !is_in_source(Meaning::Method(method)) {
        RenameError::OverridesLibrary(describe(semantics, method))
    } else if method.has(Modifiers::IMPLICIT) && !method.has(Modifiers::COMPONENT) {
        RenameError::Implicit
    } else if env.hierarchy(class).has_unknown
        && !method.has(Modifiers::PRIVATE | Modifiers::STATIC)
    {
        // The supertype that is missing may have a method that this one overrides.
        let own = name_range(Meaning::Method(method)).filter(|_| method.class == class);
        RenameError::UncertainUse(own.unwrap_or_else(class_name))
    } else {
        let rival = env.rival_method(class, method, new_name)?;
        match semantics.declaration(Meaning::Method(rival)).filter(|_| rival.class == method.class)
        {
            Some(it) => return Some(RenameError::Clash(it.name_range).within(it.file.id(env.db))),
            None => RenameError::NewOverride(class_name(), describe(semantics, rival)),
        }
    };
    Some(error.within(semantics.file.id(env.db)))
}

/// `Object.equals(Object)`
pub(super) fn describe<'a>(semantics: &Semantics<'a>, method: Method<'a>) -> String {
    format!("{}.{}", semantics.env.show_class(method.class), semantics.env.show_method(method))
}
