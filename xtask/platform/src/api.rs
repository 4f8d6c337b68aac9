//! Chooses the classes and members of a JDK that a compiler needs.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result};
use nova_java_classfile::{
    Annotation, ClassFile, ClassType, ElementValue, Flags, Module, Nesting, Type, TypeParameter,
};

/// By binary name.
pub(crate) type Classes<'a> = BTreeMap<String, ClassFile<'a>>;

/// The annotations outside the API that change what javac accepts or warns of.
const COMPILER_ANNOTATIONS: [&str; 4] = [
    "java/lang/invoke/MethodHandle$PolymorphicSignature",
    "jdk/internal/ValueBased",
    "jdk/internal/javac/PreviewFeature",
    "jdk/internal/javac/Restricted",
];

/// How much of a class is kept.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Detail {
    /// No members. Enough for a permitted subclass that no program can name.
    Header,
    /// Its public and protected members too.
    Members,
}

/// The public classes of exported packages and every class that they mention, cut down to their API.
pub(crate) fn select<'a>(all: &Classes<'a>, modules: &[Module]) -> Result<Classes<'a>> {
    let exports = modules.iter().flat_map(|module| &module.exports).filter(|it| it.to.is_empty());
    let exported = exports.map(|it| it.package.replace('.', "/")).collect();
    let jdk = Jdk { all, exported };

    let roots = all.values().filter(|it| it.nesting == Nesting::TopLevel && jdk.is_api(&it.name));
    let mut pending = Mentions(roots.map(|it| (it.name.to_string(), Detail::Members)).collect());
    let mut details = BTreeMap::new();
    let mut api = Classes::new();
    while let Some((name, detail)) = pending.0.pop() {
        if details.get(&name) < Some(&detail) {
            let class = all.get(&name).with_context(|| format!("the JDK lacks {name}"))?;
            let class = jdk.cut_down(class.clone(), detail);
            pending.class(&class, detail);
            details.insert(name.clone(), detail);
            api.insert(name, class);
        }
    }
    // A member class is listed if it is kept, for whatever reason.
    for (name, class) in &mut api {
        class.member_classes.clone_from(&all[name].member_classes);
        class.member_classes.retain(|member| details.contains_key(&*member.name));
    }
    Ok(api)
}

fn is_visible(flags: Flags) -> bool {
    flags.intersects(Flags::PUBLIC | Flags::PROTECTED)
}

struct Jdk<'j, 'a> {
    all: &'j Classes<'a>,
    /// With slashes.
    exported: BTreeSet<String>,
}

impl<'a> Jdk<'_, 'a> {
    fn is_visible(&self, class: &str) -> bool {
        self.all.get(class).is_some_and(|class| is_visible(class.flags))
    }

    fn is_api(&self, class: &str) -> bool {
        let package = class.rsplit_once('/').map_or("", |(package, _)| package);
        self.exported.contains(package) && self.is_visible(class)
    }

    fn cut_down(&self, mut class: ClassFile<'a>, detail: Detail) -> ClassFile<'a> {
        let has_members = detail == Detail::Members;
        class.fields.retain(|field| has_members && is_visible(field.flags));
        class.methods.retain(|method| has_members && is_visible(method.flags));
        class.member_classes.retain(|member| has_members && self.is_visible(&member.name));
        let of_fields = class.fields.iter_mut().map(|field| &mut field.annotations);
        let of_methods = class.methods.iter_mut().map(|method| &mut method.annotations);
        for annotations in of_fields.chain(of_methods).chain([&mut class.annotations]) {
            annotations
                .retain(|it| self.is_api(&it.class) || COMPILER_ANNOTATIONS.contains(&&*it.class));
        }
        class
    }
}

/// Classes that must be kept.
struct Mentions(Vec<(String, Detail)>);

impl Mentions {
    fn add(&mut self, name: &str, detail: Detail) {
        self.0.push((name.to_owned(), detail));
    }

    fn class(&mut self, class: &ClassFile<'_>, detail: Detail) {
        if let Nesting::Member { outer, .. } = &class.nesting {
            self.add(outer, Detail::Header);
        }
        class.permitted_subclasses.iter().for_each(|name| self.add(name, Detail::Header));
        class.member_classes.iter().for_each(|member| self.add(&member.name, detail));
        self.type_parameters(&class.type_parameters, detail);
        self.types(class.superclass.iter().chain(&class.interfaces), detail);
        self.types(class.record_components.iter().flatten().map(|it| &it.ty), detail);
        self.annotations(&class.annotations);
        for field in &class.fields {
            self.ty(&field.ty, detail);
            self.annotations(&field.annotations);
        }
        for method in &class.methods {
            self.type_parameters(&method.type_parameters, detail);
            self.types(method.parameters.iter().map(|parameter| &parameter.ty), detail);
            self.types(method.throws.iter().chain([&method.result]), detail);
            self.annotations(&method.annotations);
            method.default_value.iter().for_each(|value| self.value(value));
        }
    }

    fn type_parameters(&mut self, parameters: &[TypeParameter<'_>], detail: Detail) {
        self.types(parameters.iter().flat_map(|parameter| &parameter.bounds), detail);
    }

    fn types<'t>(&mut self, types: impl Iterator<Item = &'t Type<'t>>, detail: Detail) {
        types.for_each(|ty| self.ty(ty, detail));
    }

    fn ty(&mut self, ty: &Type<'_>, detail: Detail) {
        match ty {
            Type::Class(class) => self.class_type(class, detail),
            Type::Array(inner) | Type::Extends(inner) | Type::Super(inner) => {
                self.ty(inner, detail)
            }
            Type::Void | Type::Primitive(_) | Type::Variable(_) | Type::Wildcard => {}
        }
    }

    fn class_type(&mut self, class: &ClassType<'_>, detail: Detail) {
        self.add(&class.name, detail);
        self.types(class.arguments.iter(), detail);
        class.outer.iter().for_each(|outer| self.class_type(outer, detail));
    }

    fn annotations(&mut self, annotations: &[Annotation<'_>]) {
        for annotation in annotations {
            self.add(&annotation.class, Detail::Members);
            annotation.elements.iter().for_each(|(_, value)| self.value(value));
        }
    }

    fn value(&mut self, value: &ElementValue<'_>) {
        match value {
            ElementValue::Constant(_) => {}
            ElementValue::Enum { class, .. } => self.add(class, Detail::Members),
            ElementValue::Class(ty) => self.ty(ty, Detail::Header),
            ElementValue::Annotation(inner) => self.annotations(std::slice::from_ref(inner)),
            ElementValue::Array(values) => values.iter().for_each(|value| self.value(value)),
        }
    }
}
