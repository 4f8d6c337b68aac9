//! Writes declarations as a class file without code.

use nova_java_classfile::{
    Annotation, ClassFile, Constant, ElementValue, Field, Flags, Method, Module, Nesting, Type,
    TypeParameter,
};

use crate::RELEASE;
use crate::api::Classes;
use crate::pool::{Bytes, Pool, Tag};
use crate::signatures::{descriptor, signature, type_parameters};

pub(crate) fn class_file(class: &ClassFile<'_>, all: &Classes<'_>) -> Vec<u8> {
    let enclosing = std::iter::successors(Some(class), |class| match &class.nesting {
        Nesting::Member { outer, .. } => all.get(&**outer),
        _ => None,
    });
    let scope: Vec<_> = enclosing.flat_map(|class| &class.type_parameters).collect();
    let mut pool = Pool::default();
    let mut out = Bytes::default();

    out.u16(header_flags(class.flags).bits()).u16(pool.named(Tag::Class, &class.name));
    out.u16(class.superclass.as_ref().map_or(0, |ty| erased_class(&mut pool, ty, &scope)));
    out.list(&class.interfaces, |out, ty| _ = out.u16(erased_class(&mut pool, ty, &scope)));
    out.list(&class.fields, |out, it| field(out, &mut pool, it, &scope));
    out.list(&class.methods, |out, it| method(out, &mut pool, it, class, &scope));

    let mut attributes = Attributes::new(&mut pool);
    let supertypes = || class.superclass.iter().chain(&class.interfaces);
    let generic: String = supertypes().map(signature).collect();
    let erased: String = supertypes().map(|ty| descriptor(ty, &scope)).collect();
    attributes.signature(&(type_parameters(&class.type_parameters) + &generic), &erased);
    attributes.annotations(&class.annotations, class.is_deprecated);
    attributes.inner_classes(class, all);
    attributes.list("PermittedSubclasses", &class.permitted_subclasses, |out, pool, name| {
        out.u16(pool.named(Tag::Class, name));
    });
    if let Some(components) = &class.record_components {
        attributes.add("Record", |out, pool| {
            out.list(components, |out, it| {
                variable(out, pool, &it.name, &it.ty, &scope).write(out)
            });
        });
    }
    if let Some(name) = &class.source_file {
        attributes.add("SourceFile", |out, pool| _ = out.u16(pool.text(name)));
    }
    attributes.write(&mut out);
    with_header(&pool, &out)
}

pub(crate) fn module_info(module: &Module) -> Vec<u8> {
    const MODULE: u16 = 0x8000;
    const TRANSITIVE: u16 = 0x0020;
    const DO_NOT_RESOLVE_BY_DEFAULT: u16 = 0x0001;
    let mut pool = Pool::default();
    let mut out = Bytes::default();
    // It has no superclass, interfaces, fields or methods.
    out.u16(MODULE).u16(pool.named(Tag::Class, "module-info")).raw(&[0; 8]);
    let mut attributes = Attributes::new(&mut pool);
    attributes.add("Module", |out, pool| {
        out.u16(pool.named(Tag::Module, &module.name)).u16(0).u16(0);
        out.list(&module.requires, |out, it| {
            let flags = if it.is_transitive { TRANSITIVE } else { 0 };
            out.u16(pool.named(Tag::Module, &it.module)).u16(flags).u16(0);
        });
        out.list(&module.exports, |out, it| {
            out.u16(pool.named(Tag::Package, &it.package.replace('.', "/"))).u16(0);
            out.list(&it.to, |out, name| _ = out.u16(pool.named(Tag::Module, name)));
        });
        // No `opens`, `uses` or `provides`.
        out.raw(&[0; 6]);
    });
    if !module.is_resolved_by_default {
        attributes.add("ModuleResolution", |out, _| _ = out.u16(DO_NOT_RESOLVE_BY_DEFAULT));
    }
    attributes.write(&mut out);
    with_header(&pool, &out)
}

/// Only `InnerClasses` may say that a class is private, protected or static (JVMS 4.1).
fn header_flags(flags: Flags) -> Flags {
    let access = if flags.contains(Flags::PROTECTED) { Flags::PUBLIC } else { Flags::empty() };
    (flags - Flags::PRIVATE - Flags::PROTECTED - Flags::STATIC) | access
}

fn with_header(pool: &Pool, body: &Bytes) -> Vec<u8> {
    let mut out = Bytes::default();
    out.raw(&[0xCA, 0xFE, 0xBA, 0xBE]).u16(0).u16(RELEASE + 44);
    pool.write_to(&mut out);
    out.raw(&body.0);
    out.0
}

type Scope<'a> = [&'a TypeParameter<'a>];

fn erased_class(pool: &mut Pool, ty: &Type<'_>, scope: &Scope<'_>) -> u16 {
    let descriptor = descriptor(ty, scope);
    pool.named(Tag::Class, &descriptor[1..descriptor.len() - 1])
}

/// Writes the name and type of a field or record component, and starts its attributes.
fn variable<'p>(
    out: &mut Bytes,
    pool: &'p mut Pool,
    name: &str,
    ty: &Type<'_>,
    scope: &Scope<'_>,
) -> Attributes<'p> {
    let erased = descriptor(ty, scope);
    out.u16(pool.text(name)).u16(pool.text(&erased));
    let mut attributes = Attributes::new(pool);
    attributes.signature(&signature(ty), &erased);
    attributes
}

fn field(out: &mut Bytes, pool: &mut Pool, field: &Field<'_>, scope: &Scope<'_>) {
    out.u16(field.flags.bits());
    let mut attributes = variable(out, pool, &field.name, &field.ty, scope);
    if let Some(constant) = &field.constant {
        attributes.add("ConstantValue", |out, pool| {
            let (_, index) = pool.constant(constant);
            let is_string = matches!(constant, Constant::String(_));
            out.u16(if is_string { pool.pointer(Tag::String, index) } else { index });
        });
    }
    attributes.annotations(&field.annotations, field.is_deprecated);
    attributes.write(out);
}

fn method(
    out: &mut Bytes,
    pool: &mut Pool,
    method: &Method<'_>,
    class: &ClassFile<'_>,
    scope: &Scope<'_>,
) {
    let scope: Vec<_> = method.type_parameters.iter().chain(scope.iter().copied()).collect();
    let outer_instance = match &class.nesting {
        Nesting::Member { outer, .. }
            if method.name == "<init>" && !class.flags.contains(Flags::STATIC) =>
        {
            Some(format!("L{outer};"))
        }
        _ => None,
    };
    let types = || method.parameters.iter().map(|parameter| &parameter.ty);
    let erased: String = types().map(|ty| descriptor(ty, &scope)).collect();
    let erased = format!("{erased}){}", descriptor(&method.result, &scope));
    let whole = format!("({}{erased}", outer_instance.as_deref().unwrap_or_default());
    out.u16(method.flags.bits()).u16(pool.text(&method.name)).u16(pool.text(&whole));

    let mut generic = type_parameters(&method.type_parameters);
    generic += &format!("({})", types().map(signature).collect::<String>());
    generic += &signature(&method.result);
    if method.throws.iter().any(|ty| matches!(ty, Type::Variable(_))) {
        generic.extend(method.throws.iter().map(|ty| format!("^{}", signature(ty))));
    }
    let mut attributes = Attributes::new(pool);
    attributes.signature(&generic, &format!("({erased}"));
    attributes.list("Exceptions", &method.throws, |out, pool, ty| {
        out.u16(erased_class(pool, ty, &scope));
    });
    let names = method.parameters.iter().map(|parameter| parameter.name.as_deref());
    let names: Vec<_> = outer_instance.iter().map(|_| None).chain(names).collect();
    if names.iter().any(Option::is_some) {
        attributes.add("MethodParameters", |out, pool| {
            out.raw(&[names.len() as u8]);
            for name in names {
                out.u16(name.map_or(0, |name| pool.text(name))).u16(0);
            }
        });
    }
    if let Some(value) = &method.default_value {
        attributes.add("AnnotationDefault", |out, pool| element_value(out, pool, value));
    }
    attributes.annotations(&method.annotations, method.is_deprecated);
    attributes.write(out);
}

fn annotation(out: &mut Bytes, pool: &mut Pool, annotation: &Annotation<'_>) {
    out.u16(pool.text(&format!("L{};", annotation.class)));
    out.list(&annotation.elements, |out, (name, value)| {
        element_value(out.u16(pool.text(name)), pool, value);
    });
}

fn element_value(out: &mut Bytes, pool: &mut Pool, value: &ElementValue<'_>) {
    match value {
        ElementValue::Constant(constant) => {
            let (letter, index) = pool.constant(constant);
            out.raw(&[letter]).u16(index);
        }
        ElementValue::Enum { class, name } => {
            out.raw(b"e").u16(pool.text(&format!("L{class};"))).u16(pool.text(name));
        }
        ElementValue::Class(ty) => _ = out.raw(b"c").u16(pool.text(&signature(ty))),
        ElementValue::Annotation(inner) => annotation(out.raw(b"@"), pool, inner),
        ElementValue::Array(values) => {
            out.raw(b"[").list(values, |out, value| element_value(out, pool, value));
        }
    }
}

struct Attributes<'p> {
    pool: &'p mut Pool,
    written: Vec<(u16, Bytes)>,
}

impl<'p> Attributes<'p> {
    fn new(pool: &'p mut Pool) -> Attributes<'p> {
        Attributes { pool, written: Vec::new() }
    }

    fn add(&mut self, name: &str, write: impl FnOnce(&mut Bytes, &mut Pool)) {
        let mut contents = Bytes::default();
        write(&mut contents, self.pool);
        self.written.push((self.pool.text(name), contents));
    }

    /// Adds an attribute that is a list, unless that is empty.
    fn list<T>(&mut self, name: &str, items: &[T], write: impl Fn(&mut Bytes, &mut Pool, &T)) {
        if !items.is_empty() {
            self.add(name, |out, pool| out.list(items, |out, item| write(out, pool, item)));
        }
    }

    fn signature(&mut self, generic: &str, erased: &str) {
        if generic != erased {
            self.add("Signature", |out, pool| _ = out.u16(pool.text(generic)));
        }
    }

    fn annotations(&mut self, annotations: &[Annotation<'_>], is_deprecated: bool) {
        self.list("RuntimeVisibleAnnotations", annotations, annotation);
        if is_deprecated {
            self.add("Deprecated", |_, _| {});
        }
    }

    fn inner_classes(&mut self, class: &ClassFile<'_>, all: &Classes<'_>) {
        let members = class.member_classes.iter().map(|member| &all[&*member.name]);
        let this = Some(class).filter(|class| class.nesting != Nesting::TopLevel);
        let nested: Vec<_> = this.into_iter().chain(members).collect();
        self.list("InnerClasses", &nested, |out, pool, class| {
            out.u16(pool.named(Tag::Class, &class.name));
            match &class.nesting {
                Nesting::Member { outer, simple_name } => {
                    out.u16(pool.named(Tag::Class, outer)).u16(pool.text(simple_name))
                }
                _ => out.u16(0).u16(0),
            };
            out.u16(class.flags.bits());
        });
    }

    fn write(self, out: &mut Bytes) {
        out.list(&self.written, |out, (name, contents)| _ = out.u16(*name).long_bytes(&contents.0));
    }
}
