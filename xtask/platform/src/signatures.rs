//! Writes types as signatures, and erased as descriptors.

use nova_java_classfile::{ClassType, Primitive, Type, TypeParameter};

pub(crate) fn signature(ty: &Type<'_>) -> String {
    match ty {
        Type::Void => "V".into(),
        Type::Primitive(primitive) => letter(*primitive).into(),
        Type::Class(class) => format!("L{};", class_signature(class)),
        Type::Variable(name) => format!("T{name};"),
        Type::Array(element) => format!("[{}", signature(element)),
        Type::Wildcard => "*".into(),
        Type::Extends(bound) => format!("+{}", signature(bound)),
        Type::Super(bound) => format!("-{}", signature(bound)),
    }
}

fn letter(primitive: Primitive) -> char {
    match primitive {
        Primitive::Boolean => 'Z',
        Primitive::Byte => 'B',
        Primitive::Short => 'S',
        Primitive::Char => 'C',
        Primitive::Int => 'I',
        Primitive::Long => 'J',
        Primitive::Float => 'F',
        Primitive::Double => 'D',
    }
}

fn class_signature(class: &ClassType<'_>) -> String {
    let name = match &class.outer {
        Some(outer) => {
            format!("{}.{}", class_signature(outer), &class.name[outer.name.len() + 1..])
        }
        None => class.name.to_string(),
    };
    name + &in_angle_brackets(class.arguments.iter().map(signature).collect())
}

fn in_angle_brackets(text: String) -> String {
    if text.is_empty() { text } else { format!("<{text}>") }
}

/// An interface is not marked as one when it is the first bound. Nova's reader does not need that.
pub(crate) fn type_parameters(parameters: &[TypeParameter<'_>]) -> String {
    let mut text = String::new();
    for parameter in parameters {
        text += &parameter.name;
        text.extend(parameter.bounds.iter().map(|bound| format!(":{}", signature(bound))));
    }
    in_angle_brackets(text)
}

/// `scope` has the type parameters that `ty` can mention, the innermost first.
pub(crate) fn descriptor(ty: &Type<'_>, scope: &[&TypeParameter<'_>]) -> String {
    match ty {
        Type::Class(class) => format!("L{};", class.name),
        Type::Array(element) => format!("[{}", descriptor(element, scope)),
        Type::Variable(name) => {
            let parameter = scope.iter().find(|parameter| parameter.name == *name);
            let bound = parameter.and_then(|parameter| parameter.bounds.first());
            bound.map_or_else(|| "Ljava/lang/Object;".into(), |bound| descriptor(bound, scope))
        }
        _ => signature(ty),
    }
}
