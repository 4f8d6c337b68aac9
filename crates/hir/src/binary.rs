//! Lowers a class file to the same [`Class`] as source gives.

use std::sync::Arc;

use nova_java_classfile::{self as classfile, ClassFile, ElementValue, Flags, Nesting, Type};
use nova_java_db::LibraryInput;

use crate::{
    Annotation, BinaryType, BoundKind, Class, ClassId, ClassItem, ClassKind, Code, Constant,
    ExprId, ExprKind, Field, Ident, MemberClass, Method, Modifiers, Name, Placement, Primitive,
    Site, TypeParameter, TypeRef, TypeRefKind, Variable,
};

/// A class is decoded when it is first asked for. If it cannot be, its library keeps the reason.
#[salsa::tracked]
pub(crate) fn library_class(
    db: &dyn salsa::Database,
    library: LibraryInput,
    package: Name,
    name: Name,
) -> Option<Arc<Class>> {
    let classes = library.classes(db);
    let entry = classes.package(package.as_str())?.class(name.as_str())?;
    let class = classes.read(entry).and_then(|bytes| {
        let file = ClassFile::parse(&bytes).map_err(|cause| classes.error_in(entry, cause))?;
        Ok(Decoder { library, code: Code::default() }.class(package, name, &file))
    });
    class.map_err(|error| library.report(db, error)).ok().map(Arc::new)
}

struct Decoder {
    library: LibraryInput,
    code: Code,
}

impl Decoder {
    fn class(mut self, package: Name, name: Name, file: &ClassFile<'_>) -> Class {
        let (name, outer) = match &file.nesting {
            Nesting::Member { outer, simple_name } => {
                (Name::new(simple_name), Some(self.id(outer)))
            }
            Nesting::TopLevel | Nesting::Local => (name, None),
        };
        let kind = class_kind(file);
        let mut modifiers =
            modifiers(file.flags - Flags::SYNCHRONIZED, file.is_deprecated, &file.annotations);
        modifiers.set(Modifiers::SEALED, !file.permitted_subclasses.is_empty());
        let mut item = ClassItem::new(Ident { name, site: Site::NONE }, kind, modifiers);
        item.annotations = self.annotations(&file.annotations);
        item.type_parameters = type_parameters(&file.type_parameters);
        item.superclass = file.superclass.as_ref().filter(|_| !kind.is_interface()).map(type_ref);
        item.interfaces = file.interfaces.iter().map(type_ref).collect();
        item.permits = file.permitted_subclasses.iter().map(|it| raw_type(it)).collect();
        let components = file.record_components.iter().flatten();
        item.components = components.map(|it| variable(&it.name, &it.ty)).collect();
        item.fields = file.fields.iter().map(|it| self.field(it)).collect();
        item.methods = file.methods.iter().map(|it| self.method(it, kind)).collect();
        let member = |it: &classfile::MemberClass<'_>| {
            MemberClass::Declared(Name::new(&it.simple_name), self.id(&it.name))
        };
        item.classes = file.member_classes.iter().map(member).collect();
        item.index_members();
        Class { package, outer, item, code: self.code }
    }

    fn id(&self, binary_name: &str) -> ClassId {
        let (package, name) = split_binary_name(binary_name);
        ClassId::Library { library: self.library, package, name }
    }

    fn field(&mut self, field: &classfile::Field<'_>) -> Field {
        let mut modifiers = modifiers(field.flags, field.is_deprecated, &field.annotations);
        modifiers.set(Modifiers::ENUM_CONSTANT, field.flags.contains(Flags::ENUM));
        modifiers.set(Modifiers::VOLATILE, field.flags.contains(Flags::VOLATILE));
        modifiers.set(Modifiers::TRANSIENT, field.flags.contains(Flags::TRANSIENT));
        let value = field.constant.as_ref().map(|it| self.add(ExprKind::Literal(constant(it))));
        Field {
            name: Ident::implicit(&field.name),
            modifiers,
            annotations: self.annotations(&field.annotations),
            ty: type_ref(&field.ty),
            initializer: value.map_or(Placement::Absent, Placement::Inline),
        }
    }

    fn method(&mut self, method: &classfile::Method<'_>, owner: ClassKind) -> Method {
        let mut modifiers = modifiers(method.flags, method.is_deprecated, &method.annotations);
        let not_default = Modifiers::ABSTRACT | Modifiers::STATIC | Modifiers::PRIVATE;
        modifiers
            .set(Modifiers::DEFAULT, owner.is_interface() && !modifiers.intersects(not_default));
        let ends_in_array =
            method.parameters.last().is_some_and(|it| matches!(it.ty, Type::Array(_)));
        modifiers.set(Modifiers::VARARGS, method.flags.contains(Flags::VARARGS) && ends_in_array);
        let parameter = |it: &classfile::Parameter<'_>| {
            variable(it.name.as_deref().unwrap_or_default(), &it.ty)
        };
        let parameters = method.parameters.iter().map(parameter).collect();
        Method {
            annotations: self.annotations(&method.annotations),
            type_parameters: type_parameters(&method.type_parameters),
            throws: method.throws.iter().map(type_ref).collect(),
            default_value: method.default_value.as_ref().map(|it| self.element_value(it)),
            ..Method::new(
                Ident::implicit(&method.name),
                modifiers,
                parameters,
                type_ref(&method.result),
            )
        }
    }

    fn annotations(&mut self, annotations: &[classfile::Annotation<'_>]) -> Box<[ExprId]> {
        annotations.iter().map(|it| self.annotation(it)).collect()
    }

    fn annotation(&mut self, annotation: &classfile::Annotation<'_>) -> ExprId {
        let elements = annotation.elements.iter();
        let elements = elements.map(|(name, it)| (Ident::implicit(name), self.element_value(it)));
        let annotation =
            Annotation { elements: elements.collect(), ty: raw_type(&annotation.class) };
        self.add(ExprKind::Annotation(Box::new(annotation)))
    }

    fn element_value(&mut self, value: &ElementValue<'_>) -> ExprId {
        let kind = match value {
            ElementValue::Constant(value) => ExprKind::Literal(constant(value)),
            ElementValue::Enum { class, name } => ExprKind::Field {
                receiver: self.add(ExprKind::Type(Box::new(raw_type(class)))),
                name: Ident::implicit(name),
            },
            ElementValue::Class(ty) => ExprKind::ClassLiteral(Box::new(type_ref(ty))),
            ElementValue::Annotation(annotation) => return self.annotation(annotation),
            ElementValue::Array(values) => {
                ExprKind::ArrayInitializer(values.iter().map(|it| self.element_value(it)).collect())
            }
        };
        self.add(kind)
    }

    fn add(&mut self, kind: ExprKind) -> ExprId {
        self.code.add(kind, Site::NONE)
    }
}

fn class_kind(file: &ClassFile<'_>) -> ClassKind {
    let extends_record =
        matches!(&file.superclass, Some(Type::Class(it)) if it.name == "java/lang/Record");
    match file.flags {
        flags if flags.contains(Flags::ANNOTATION) => ClassKind::Annotation,
        flags if flags.contains(Flags::INTERFACE) => ClassKind::Interface,
        flags if flags.contains(Flags::ENUM) => ClassKind::Enum,
        _ if extends_record || file.record_components.is_some() => ClassKind::Record,
        _ => ClassKind::Class,
    }
}

fn modifiers(
    flags: Flags,
    is_deprecated: bool,
    annotations: &[classfile::Annotation<'_>],
) -> Modifiers {
    let mut modifiers = Modifiers::empty();
    for (flag, modifier) in [
        (Flags::PUBLIC, Modifiers::PUBLIC),
        (Flags::PROTECTED, Modifiers::PROTECTED),
        (Flags::PRIVATE, Modifiers::PRIVATE),
        (Flags::STATIC, Modifiers::STATIC),
        (Flags::FINAL, Modifiers::FINAL),
        (Flags::ABSTRACT, Modifiers::ABSTRACT),
        (Flags::NATIVE, Modifiers::NATIVE),
        (Flags::SYNCHRONIZED, Modifiers::SYNCHRONIZED),
    ] {
        modifiers.set(modifier, flags.contains(flag));
    }
    modifiers.set(Modifiers::DEPRECATED, is_deprecated);
    // A reflective preview API gives only a warning.
    let is_reflective = |it: &classfile::Annotation<'_>| {
        it.elements.iter().any(|it| {
            it.0 == "reflective"
                && it.1 == ElementValue::Constant(classfile::Constant::Boolean(true))
        })
    };
    modifiers.set(
        Modifiers::PREVIEW,
        annotations.iter().any(|it| {
            it.class.starts_with("jdk/internal/")
                && it.class.contains("PreviewFeature")
                && !is_reflective(it)
        }),
    );
    modifiers
}

fn variable(name: &str, ty: &Type<'_>) -> Variable {
    let (modifiers, annotations) = Default::default();
    Variable { name: Ident::implicit(name), modifiers, annotations, ty: type_ref(ty) }
}

fn type_parameters(parameters: &[classfile::TypeParameter<'_>]) -> Box<[TypeParameter]> {
    let lower = |it: &classfile::TypeParameter<'_>| TypeParameter {
        name: Ident::implicit(&it.name),
        annotations: Box::default(),
        bounds: it.bounds.iter().map(type_ref).collect(),
    };
    parameters.iter().map(lower).collect()
}

fn type_ref(ty: &Type<'_>) -> TypeRef {
    let wildcard = |kind, bound| TypeRefKind::Wildcard(Some((kind, Box::new(type_ref(bound)))));
    TypeRef::implicit(match ty {
        Type::Void => TypeRefKind::Void,
        Type::Primitive(it) => TypeRefKind::Primitive(primitive(it)),
        Type::Class(class) => TypeRefKind::Binary(binary_type(class)),
        Type::Variable(name) => TypeRefKind::Variable(Name::new(name)),
        Type::Array(element) => TypeRefKind::Array(Box::new(type_ref(element))),
        Type::Wildcard => TypeRefKind::Wildcard(None),
        Type::Extends(bound) => wildcard(BoundKind::Extends, bound),
        Type::Super(bound) => wildcard(BoundKind::Super, bound),
    })
}

fn binary_type(class: &classfile::ClassType<'_>) -> Box<BinaryType> {
    let (package, name) = split_binary_name(&class.name);
    let arguments = class.arguments.iter().map(type_ref).collect();
    Box::new(BinaryType {
        package,
        name,
        arguments,
        outer: class.outer.as_deref().map(binary_type),
    })
}

fn raw_type(binary_name: &str) -> TypeRef {
    let (package, name) = split_binary_name(binary_name);
    let ty = BinaryType { package, name, arguments: Box::default(), outer: None };
    TypeRef::implicit(TypeRefKind::Binary(Box::new(ty)))
}

/// `java/util/Map$Entry` as `java.util` and `Map$Entry`.
fn split_binary_name(binary_name: &str) -> (Name, Name) {
    let (package, name) = binary_name.rsplit_once('/').unwrap_or(("", binary_name));
    (Name::new(&package.replace('/', ".")), Name::new(name))
}

fn primitive(primitive: &classfile::Primitive) -> Primitive {
    match primitive {
        classfile::Primitive::Boolean => Primitive::Boolean,
        classfile::Primitive::Byte => Primitive::Byte,
        classfile::Primitive::Short => Primitive::Short,
        classfile::Primitive::Char => Primitive::Char,
        classfile::Primitive::Int => Primitive::Int,
        classfile::Primitive::Long => Primitive::Long,
        classfile::Primitive::Float => Primitive::Float,
        classfile::Primitive::Double => Primitive::Double,
    }
}

fn constant(constant: &classfile::Constant) -> Constant {
    match *constant {
        classfile::Constant::Boolean(value) => Constant::Boolean(value),
        classfile::Constant::Byte(value) => Constant::Byte(value),
        classfile::Constant::Short(value) => Constant::Short(value),
        classfile::Constant::Char(value) => Constant::Char(value),
        classfile::Constant::Int(value) => Constant::Int(value),
        classfile::Constant::Long(value) => Constant::Long(value),
        classfile::Constant::Float(value) => Constant::Float(value),
        classfile::Constant::Double(value) => Constant::Double(value),
        classfile::Constant::String(ref value) => Constant::String(value.clone()),
    }
}
