//! The members that the language adds to a class (JLS 8.8.9, 8.9.3, 8.10.3 and 8.10.4).

use crate::{
    ClassItem, ClassKind, Ident, Method, Modifiers, Name, Primitive, TypeRef, TypeRefKind, Variable,
};

pub(super) fn add_implicit_members(class: &mut ClassItem) {
    let access = class.modifiers & Modifiers::ACCESS;
    let has_constructor = class.methods.iter().any(Method::is_constructor);
    let enclosing = || TypeRef::implicit(TypeRefKind::Enclosing);
    let string = || TypeRef::class("java.lang", "String", Vec::new());
    let primitive = |it| TypeRef::implicit(TypeRefKind::Primitive(it));
    let methods = &mut class.methods;
    match class.kind {
        ClassKind::Class if !has_constructor && !class.name.name.is_empty() => {
            methods.push(constructor(access, Box::default()));
        }
        ClassKind::Class | ClassKind::Interface | ClassKind::Annotation => {}
        ClassKind::Enum => {
            if !has_constructor {
                methods.push(constructor(Modifiers::PRIVATE, Box::default()));
            }
            let modifiers = Modifiers::PUBLIC | Modifiers::STATIC;
            methods.push(method("values", modifiers, [], enclosing().array()));
            methods.push(method("valueOf", modifiers, [("name", string())], enclosing()));
        }
        ClassKind::Record => {
            let last = class.components.last();
            let varargs = last.map_or(Modifiers::empty(), |it| it.modifiers & Modifiers::VARARGS);
            methods.push(constructor(access | varargs, class.components.clone()));
            methods.extend(class.components.iter().map(accessor));
            let modifiers = Modifiers::PUBLIC | Modifiers::FINAL;
            let object = TypeRef::class("java.lang", "Object", Vec::new());
            methods.push(method("toString", modifiers, [], string()));
            methods.push(method("hashCode", modifiers, [], primitive(Primitive::Int)));
            methods.push(method(
                "equals",
                modifiers,
                [("o", object)],
                primitive(Primitive::Boolean),
            ));
        }
    }
}

pub(super) fn constructor(modifiers: Modifiers, parameters: Box<[Variable]>) -> Method {
    let (name, result) =
        (Ident::implicit(Name::CONSTRUCTOR.as_str()), TypeRef::implicit(TypeRefKind::Void));
    Method::new(name, modifiers | Modifiers::IMPLICIT, parameters, result)
}

/// It has the name of its component, and so counts as declared there.
fn accessor(component: &Variable) -> Method {
    let modifiers = Modifiers::PUBLIC | Modifiers::IMPLICIT | Modifiers::COMPONENT;
    let modifiers = modifiers | (component.modifiers & Modifiers::DEPRECATED);
    Method::new(component.name, modifiers, Box::default(), component.ty.clone())
}

pub(super) fn method<const N: usize>(
    name: &str,
    modifiers: Modifiers,
    parameters: [(&str, TypeRef); N],
    result: TypeRef,
) -> Method {
    let parameters = parameters.into_iter().map(|(name, ty)| Variable {
        name: Ident::implicit(name),
        modifiers: Modifiers::empty(),
        annotations: Box::default(),
        ty,
    });
    Method::new(
        Ident::implicit(name),
        modifiers | Modifiers::IMPLICIT,
        parameters.collect(),
        result,
    )
}
