//! Prints a class file much like Java source.

use nova_java_classfile::{
    Annotation, ClassFile, ClassType, ElementValue, Method, Type, TypeParameter,
};

pub(crate) fn class(class: &ClassFile<'_>) -> String {
    let supertypes = join(class.superclass.iter().chain(&class.interfaces), ty);
    let mut lines = vec![
        format!(
            "{}{:#06x} {}{}: {supertypes}",
            annotations(&class.annotations, class.is_deprecated),
            class.flags,
            class.name,
            type_parameters(&class.type_parameters),
        ),
        format!("{:?}", class.nesting),
    ];
    lines.extend(class.permitted_subclasses.iter().map(|name| format!("permits {name}")));
    for member in &class.member_classes {
        lines.push(format!("member {} = {}", member.simple_name, member.name));
    }
    for component in class.record_components.iter().flatten() {
        lines.push(format!("component {} {}", ty(&component.ty), component.name));
    }
    for field in &class.fields {
        let value = field.constant.as_ref().map(|it| format!(" = {it:?}")).unwrap_or_default();
        let annotations = annotations(&field.annotations, field.is_deprecated);
        lines.push(format!(
            "{annotations}{:#06x} {} {}{value}",
            field.flags,
            ty(&field.ty),
            field.name
        ));
    }
    lines.extend(class.methods.iter().map(method));
    lines.join("\n  ") + "\n"
}

pub(crate) fn method(method: &Method<'_>) -> String {
    let parameters = join(&method.parameters, |it| {
        format!("{} {}", ty(&it.ty), it.name.as_deref().unwrap_or("_"))
    });
    let mut text = format!(
        "{}{:#06x} {}{} {}({parameters})",
        annotations(&method.annotations, method.is_deprecated),
        method.flags,
        type_parameters(&method.type_parameters),
        ty(&method.result),
        method.name,
    );
    text.extend(method.throws.iter().map(|it| format!(" throws {}", ty(it))));
    text.extend(method.default_value.iter().map(|it| format!(" default {}", value(it))));
    text
}

fn join<T>(items: impl IntoIterator<Item = T>, print: impl Fn(T) -> String) -> String {
    items.into_iter().map(print).collect::<Vec<_>>().join(", ")
}

fn in_angle_brackets(text: String) -> String {
    if text.is_empty() { text } else { format!("<{text}>") }
}

fn type_parameters(parameters: &[TypeParameter<'_>]) -> String {
    in_angle_brackets(join(parameters, |it| format!("{}: [{}]", it.name, join(&it.bounds, ty))))
}

pub(crate) fn ty(it: &Type<'_>) -> String {
    match it {
        Type::Void => "void".into(),
        Type::Primitive(primitive) => format!("{primitive:?}").to_lowercase(),
        Type::Class(class) => class_type(class),
        Type::Variable(name) => format!("'{name}"),
        Type::Array(element) => ty(element) + "[]",
        Type::Wildcard => "?".into(),
        Type::Extends(bound) => format!("+{}", ty(bound)),
        Type::Super(bound) => format!("-{}", ty(bound)),
    }
}

fn class_type(class: &ClassType<'_>) -> String {
    let outer = class.outer.as_ref().map(|it| class_type(it) + ".").unwrap_or_default();
    let name = class.name.trim_start_matches("java/lang/");
    format!("{outer}{name}{}", in_angle_brackets(join(&class.arguments, ty)))
}

fn annotations(annotations: &[Annotation<'_>], is_deprecated: bool) -> String {
    let text: String = annotations.iter().map(|it| annotation(it) + " ").collect();
    text + if is_deprecated { "deprecated " } else { "" }
}

fn annotation(it: &Annotation<'_>) -> String {
    format!("@{}({})", it.class, join(&it.elements, |(name, it)| format!("{name}={}", value(it))))
}

fn value(it: &ElementValue<'_>) -> String {
    match it {
        ElementValue::Constant(constant) => format!("{constant:?}"),
        ElementValue::Enum { class, name } => format!("{class}.{name}"),
        ElementValue::Class(class) => ty(class) + ".class",
        ElementValue::Annotation(inner) => annotation(inner),
        ElementValue::Array(values) => format!("{{{}}}", join(values, value)),
    }
}
