//! What Lombok's work on a class does to its member classes: it adds some, and completes others.

use super::Lombok;
use super::annotations::Feature;
use super::expansion::takes;
use super::members::GENERATED;
use super::naming::Accessors;
use crate::lower::implicit_members::add_implicit_members;
use crate::{
    ClassItem, ClassKind, Code, Constant, ExprKind, Field, Ident, Member, MemberClass, Method,
    Modifiers, Name, Placement, Site, SourceMap,
};

/// A member class as Lombok would write it. Its sites are those of the class around it.
pub(super) struct GeneratedClass {
    pub(super) item: ClassItem,
    /// Constant fields with their values, for which there is no [`Code`] yet.
    pub(super) strings: Vec<(Field, Name)>,
    /// A method without parameters that a written one replaces whatever its parameters.
    pub(super) yields_to_any_namesake: Option<Name>,
}

impl GeneratedClass {
    pub(super) fn new(name: Ident, modifiers: Modifiers) -> GeneratedClass {
        let item = ClassItem::new(name, ClassKind::Class, modifiers | GENERATED);
        GeneratedClass { item, strings: Vec::new(), yields_to_any_namesake: None }
    }

    fn without_members(&self) -> ClassItem {
        let mut class = ClassItem::new(self.item.name, self.item.kind, self.item.modifiers);
        class.type_parameters = self.item.type_parameters.clone();
        class.superclass = self.item.superclass.clone();
        class
    }

    /// Gives `class` each member that it has nothing like.
    fn complete(mut self, class: &mut ClassItem, code: &mut Code, lombok: &Lombok<'_>) {
        for (field, value) in self.strings {
            let value = Constant::String(value.as_str().encode_utf16().collect());
            let initializer = Placement::Inline(code.add(ExprKind::Literal(value), Site::NONE));
            self.item.fields.push(Field { initializer, ..field });
        }
        self.item.fields.retain(|new| class.fields.iter().all(|it| it.name.name != new.name.name));
        class.fields.append(&mut self.item.fields);

        let is_rival = |it: &&Method| !lombok.uses(code, &it.annotations).has(Feature::Tolerate);
        let rivals: Vec<_> = class.methods.iter().filter(is_rival).collect();
        // Any namesake takes the place of a constructor or a setter.
        self.item.methods.retain(|new| {
            let is_by_name = new.is_constructor()
                || !new.parameters.is_empty()
                || self.yields_to_any_namesake == Some(new.name.name);
            !rivals.iter().any(|it| it.name.name == new.name.name && (is_by_name || takes(it, 0)))
        });
        class.methods.append(&mut self.item.methods);
    }
}

/// What a class hands to all its member classes.
#[derive(Default)]
pub(in crate::lower) struct ToNested {
    accessors: Accessors,
    are_static: bool,
    generated: Vec<GeneratedClass>,
}

/// What one member class gets from the class around it.
#[derive(Default)]
pub(in crate::lower) struct FromOuter {
    /// Whether there is such a class at all.
    pub(super) is_member: bool,
    pub(super) accessors: Accessors,
    modifiers: Modifiers,
    generated: Vec<GeneratedClass>,
}

impl ToNested {
    pub(super) fn new(
        accessors: Accessors,
        are_static: bool,
        generated: Vec<GeneratedClass>,
    ) -> Self {
        ToNested { accessors, are_static, generated }
    }

    /// The generated classes that `outer` does not declare, without their members yet.
    pub(in crate::lower) fn undeclared(&self, outer: &ClassItem) -> Vec<ClassItem> {
        let name = |index| outer.name_of(Member::Class(index));
        let mut names: Vec<_> = (0..outer.classes.len() as u32).map(name).collect();
        let mut classes = Vec::new();
        for class in &self.generated {
            if !names.contains(&class.item.name.name) {
                names.push(class.item.name.name);
                classes.push(class.without_members());
            }
        }
        classes
    }

    /// The share of the member class `name` of `outer`, and the sites that its own must follow.
    pub(in crate::lower) fn take(
        &mut self,
        name: Name,
        outer: &ClassItem,
        outer_map: &SourceMap,
    ) -> (FromOuter, SourceMap) {
        let share = self.share(name, outer.modifiers);
        let map = if share.generated.is_empty() { SourceMap::default() } else { outer_map.clone() };
        (share, map)
    }

    fn share(&mut self, name: Name, outer: Modifiers) -> FromOuter {
        let generated: Vec<_> =
            self.generated.extract_if(.., |it| it.item.name.name == name).collect();
        let mut modifiers = if self.are_static { Modifiers::STATIC } else { Modifiers::empty() };
        // A syntax error may have cost the outer class a field, and so its builder a method.
        if outer.contains(Modifiers::MALFORMED) && !generated.is_empty() {
            modifiers |= Modifiers::INCOMPLETE;
        }
        FromOuter { is_member: true, accessors: self.accessors.clone(), modifiers, generated }
    }

    /// Completes the member classes of a local class, which are lowered already.
    pub(super) fn inline(mut self, outer: &mut ClassItem, code: &mut Code, lombok: &Lombok<'_>) {
        let undeclared = self.undeclared(outer);
        outer.classes.extend(undeclared.into_iter().map(|it| MemberClass::Inline(it.into())));
        for member in &mut outer.classes {
            let MemberClass::Inline(class) = member else { continue };
            self.share(class.name.name, outer.modifiers).apply(class, code, lombok);
            if class.modifiers.contains(GENERATED) {
                add_implicit_members(class);
            }
            class.index_members();
        }
    }
}

impl FromOuter {
    pub(super) fn apply(&mut self, class: &mut ClassItem, code: &mut Code, lombok: &Lombok<'_>) {
        class.modifiers |= self.modifiers;
        self.generated.drain(..).for_each(|it| it.complete(class, code, lombok));
    }
}
