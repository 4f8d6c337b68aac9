//! Spells fields, methods and constructors, with only the modifiers that Java allows in their place.

use rustc_hash::FxHashSet;

use super::names::is_name;
use super::{Kind, Writer, access, values, words};
use crate::{ClassFile, Field, Flags, Method, Type};

const BODY: &str = " { /* compiled code */ }";

impl Writer<'_, '_> {
    pub(super) fn enum_constants(&mut self, class: &ClassFile<'_>) -> String {
        let constants =
            class.fields.iter().filter(|it| it.flags.contains(Flags::ENUM) && is_name(&it.name));
        let constants =
            constants.map(|it| self.annotations(&it.annotations, it.is_deprecated) + &it.name);
        Vec::from_iter(constants).join(",\n") + ";\n"
    }

    pub(super) fn field(&mut self, field: &Field<'_>, owner: Kind) -> Option<String> {
        let has = |flag| field.flags.contains(flag);
        let is_declared_elsewhere = match owner {
            Kind::Enum => has(Flags::ENUM),
            Kind::Record => !has(Flags::STATIC),
            _ => false,
        };
        if is_declared_elsewhere || !is_name(&field.name) {
            return None;
        }
        let ty = self.names.ty(&field.ty)?;
        let mut text = self.annotations(&field.annotations, field.is_deprecated);
        if !owner.is_interface() {
            text += access(field.flags);
            text += &words([
                ("static", has(Flags::STATIC)),
                ("final", has(Flags::FINAL)),
                ("transient", has(Flags::TRANSIENT)),
                ("volatile", has(Flags::VOLATILE) && !has(Flags::FINAL)),
            ]);
        }
        let initializer = match (&field.constant, &field.ty) {
            (Some(value), _) => format!(" = {}", values::constant(value)),
            _ if !owner.is_interface() => String::new(),
            // In an interface it needs a value, and `0` would make it a constant.
            (None, Type::Primitive(_)) => format!(" = /* compiled code */ ({ty}) (Object) null"),
            (None, _) => " = /* compiled code */ null".to_owned(),
        };
        Some(format!("{text}{ty} {}{initializer};\n", field.name))
    }

    pub(super) fn record_header(&mut self, class: &ClassFile<'_>) -> Option<String> {
        let components = class.record_components.iter().flatten();
        let components =
            components.map(|it| Some((is_name(&it.name).then(|| it.name.to_string())?, &it.ty)));
        let canonical = class.methods.iter().find(|it| is_canonical_constructor(it, class));
        let is_varargs = canonical.is_some_and(|it| it.flags.contains(Flags::VARARGS));
        self.parameter_list(components.collect::<Option<_>>()?, is_varargs)
    }

    pub(super) fn methods(&mut self, class: &ClassFile<'_>, class_name: &str) -> Vec<String> {
        // Java cannot declare a bridge beside a method that differs only in its result.
        let (bridges, others): (Vec<_>, Vec<_>) =
            class.methods.iter().partition(|it| it.flags.contains(Flags::BRIDGE));
        let mut seen = FxHashSet::default();
        let methods = others.into_iter().chain(bridges).filter(|method| {
            seen.insert((&method.name, Vec::from_iter(method.parameters.iter().map(|it| &it.ty))))
        });
        let methods = methods.filter(|method| can_declare(Kind::of(class), method));
        methods.filter_map(|method| self.method(method, class, class_name)).collect()
    }

    fn method(
        &mut self,
        method: &Method<'_>,
        class: &ClassFile<'_>,
        class_name: &str,
    ) -> Option<String> {
        let owner = Kind::of(class);
        let name = match &*method.name {
            "<init>" => class_name.to_owned(),
            name if is_name(name) => format!("{} {name}", self.names.ty(&method.result)?),
            _ => return None,
        };
        let type_parameters = self.names.type_parameters(&method.type_parameters)?;
        let space = if type_parameters.is_empty() { "" } else { " " };
        let types = method.parameters.iter().map(|it| &it.ty);
        let parameters = parameter_names(method, class).into_iter().zip(types).collect();
        let parameters = self.parameter_list(parameters, method.flags.contains(Flags::VARARGS))?;
        let throws = self.names.clause("throws", &method.throws)?;
        let (modifiers, has_body) = modifiers(method, owner);
        let end = match method.default_value.as_ref().filter(|_| owner == Kind::Annotation) {
            Some(value) => format!(" default {};", self.element_value(value)?),
            None if has_body => BODY.to_owned(),
            None => ";".to_owned(),
        };
        let annotations = self.annotations(&method.annotations, method.is_deprecated);
        Some(format!(
            "{annotations}{modifiers}{type_parameters}{space}{name}{parameters}{throws}{end}\n"
        ))
    }

    fn parameter_list(
        &mut self,
        parameters: Vec<(String, &Type<'_>)>,
        is_varargs: bool,
    ) -> Option<String> {
        let spell = |(index, (name, ty)): (usize, &(String, &Type<'_>))| match ty {
            Type::Array(component) if is_varargs && index + 1 == parameters.len() => {
                Some(format!("{}... {name}", self.names.ty(component)?))
            }
            _ => Some(format!("{} {name}", self.names.ty(ty)?)),
        };
        let list: Option<Vec<_>> = parameters.iter().enumerate().map(spell).collect();
        Some(format!("({})", list?.join(", ")))
    }
}

/// Whether source code can declare `method`, rather than get it from the compiler.
fn can_declare(owner: Kind, method: &Method<'_>) -> bool {
    match (owner, &*method.name, &method.parameters[..]) {
        (Kind::Enum, "values", []) => false,
        (Kind::Enum, "valueOf", [name]) => !name.ty.is_class("java/lang/String"),
        (Kind::Interface | Kind::Annotation, "<init>", _) => false,
        (Kind::Annotation, _, parameters) => {
            method.flags.contains(Flags::ABSTRACT)
                && parameters.is_empty()
                && method.type_parameters.is_empty()
                && method.throws.is_empty()
        }
        _ => true,
    }
}

/// The modifiers, and whether they call for a body.
fn modifiers(method: &Method<'_>, owner: Kind) -> (String, bool) {
    let has = |flag| method.flags.contains(flag);
    let access = access(method.flags);
    if method.name == "<init>" {
        return (if owner == Kind::Enum { "" } else { access }.to_owned(), true);
    }
    if has(Flags::ABSTRACT) {
        let access = super::access(method.flags - Flags::PRIVATE);
        let modifiers =
            if owner.is_interface() { String::new() } else { format!("{access}abstract ") };
        return (modifiers, false);
    }
    if owner.is_interface() {
        let is_default = !has(Flags::PRIVATE) && !has(Flags::STATIC);
        let modifiers = [
            ("private", has(Flags::PRIVATE)),
            ("static", has(Flags::STATIC)),
            ("default", is_default),
        ];
        return (words(modifiers), true);
    }
    let is_native = has(Flags::NATIVE) && owner != Kind::Record;
    let others = words([
        ("static", has(Flags::STATIC)),
        ("final", has(Flags::FINAL)),
        ("synchronized", has(Flags::SYNCHRONIZED)),
        ("native", is_native),
    ]);
    (access.to_owned() + &others, !is_native)
}

fn is_canonical_constructor(method: &Method<'_>, class: &ClassFile<'_>) -> bool {
    let Some(components) = &class.record_components else { return false };
    method.name == "<init>"
        && method.parameters.iter().map(|it| &it.ty).eq(components.iter().map(|it| &it.ty))
}

/// Those of the class file where it has them, and else `arg0` and so on, as javac calls them.
fn parameter_names(method: &Method<'_>, class: &ClassFile<'_>) -> Vec<String> {
    if is_canonical_constructor(method, class) {
        return class.record_components.iter().flatten().map(|it| it.name.to_string()).collect();
    }
    let mut taken = FxHashSet::default();
    let names = method.parameters.iter().enumerate().map(|(index, parameter)| {
        let name = parameter.name.as_deref().filter(|name| is_name(name));
        let mut name = name.map_or_else(|| format!("arg{index}"), str::to_owned);
        while !taken.insert(name.clone()) {
            name.push('_');
        }
        name
    });
    names.collect()
}
