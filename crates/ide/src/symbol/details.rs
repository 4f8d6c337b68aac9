//! All that is known of one symbol.

use nova_java_typeck::{Class, ElementValue, Meaning, Semantics, Ty};

use super::{Symbol, Type};
use crate::{Analysis, QueryResult};

/// The declaration of a [`Symbol`]. What does not apply to its kind is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct SymbolDetails {
    /// Its modifiers as keywords, those that are implied too.
    pub modifiers: Vec<&'static str>,
    /// The type of a variable, the result of a method, or a class with its own type parameters.
    pub ty: Option<Type>,
    /// The type parameters of a class or method.
    pub type_parameters: Vec<Type>,
    /// The names and types of a method's parameters. In a library, a name may be empty.
    pub parameters: Vec<(String, Type)>,
    /// The `throws` clause of a method.
    pub throws: Vec<Type>,
    /// The direct supertypes of a class, or the bounds of a type parameter.
    pub supertypes: Vec<Type>,
    /// The fields, methods, constructors and classes that a class itself declares.
    pub members: Vec<Symbol>,
    /// The methods that a method overrides, from the nearest.
    pub overrides: Vec<Symbol>,
    /// The annotations of a class or member.
    pub annotations: Vec<Annotation>,
    /// The value of a constant, written as Java.
    pub constant: Option<String>,
}

/// An annotation on a declaration.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Annotation {
    /// Its annotation interface.
    pub class: Symbol,
    /// The elements that are written, with their values.
    pub elements: Vec<(String, AnnotationValue)>,
}

/// The value of an annotation's element.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnnotationValue {
    /// A string.
    String(String),
    /// A number, character or boolean, written as Java.
    Primitive(String),
    /// The type in a class literal.
    Class(Type),
    /// An enum constant.
    Enum(Symbol),
    /// Another annotation.
    Annotation(Annotation),
    /// Values in braces.
    Array(Vec<AnnotationValue>),
    /// One that has an error, or names something that is not known.
    Unknown,
}

impl Analysis {
    /// The declaration of a symbol, unless it is gone.
    ///
    /// ```
    /// use nova_java_ide::{AnalysisHost, Change};
    ///
    /// let mut host = AnalysisHost::new();
    /// let file = host.apply(Change::Add(String::new(), Default::default()))?;
    /// let analysis = host.analysis();
    /// let list = analysis.class_named(file, "java.util.List")?.unwrap();
    /// let details = analysis.symbol_details(&list)?.unwrap();
    /// assert_eq!(details.supertypes.last().unwrap().text, "SequencedCollection<E>");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn symbol_details(&self, symbol: &Symbol) -> QueryResult<Option<SymbolDetails>> {
        self.semantics(symbol.seen_from, |semantics| {
            let meaning =
                semantics.meaning_of(symbol.id).filter(|it| it.name() == symbol.name.as_str());
            Ok(meaning.map(|it| details(semantics, it)))
        })
    }
}

pub(crate) fn type_of<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> Option<Ty<'a>> {
    let env = semantics.env;
    match meaning {
        Meaning::Class(class) => Some(env.declared_type(class)),
        Meaning::TypeVariable(variable) => Some(env.variable_type(variable)),
        Meaning::Field(field) => Some(env.field_type(field)),
        Meaning::Method(method) => (!method.is_constructor()).then(|| env.signature(method).result),
        Meaning::Local(local) => Some(local.ty(env)),
        Meaning::Package(_) | Meaning::Label(..) => None,
    }
}

fn details<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> SymbolDetails {
    let env = semantics.env;
    let types = |types: &mut dyn Iterator<Item = Ty<'a>>| {
        types.map(|it| Type::new(semantics, it)).collect()
    };
    let symbols = |meanings: &mut dyn Iterator<Item = Meaning<'a>>| {
        meanings.filter_map(|it| Symbol::new(semantics, it)).collect()
    };
    let annotations = |class: Class<'a>, written| {
        env.annotation_values(class, written)
            .iter()
            .filter_map(|it| annotation(semantics, it))
            .collect()
    };
    let ty = type_of(semantics, meaning).map(|it| Type::new(semantics, it));
    let mut details = SymbolDetails {
        modifiers: meaning.modifiers().keywords().collect(),
        ty,
        ..SymbolDetails::default()
    };
    match meaning {
        Meaning::Class(class) => {
            let classes = (0..class.item.classes.len() as u32)
                .filter_map(|it| env.member_class(class, it))
                .map(Meaning::Class);
            let methods = env.declared_methods(class).map(Meaning::Method);
            details.members = symbols(
                &mut env.declared_fields(class).map(Meaning::Field).chain(methods).chain(classes),
            );
            details.type_parameters =
                types(&mut class.type_parameters.iter().map(|&it| env.variable_type(it)));
            details.supertypes =
                types(&mut env.supertypes(class).all().skip(usize::from(class.is_interface())));
            details.annotations = annotations(class, &class.item.annotations);
        }
        Meaning::Method(method) => {
            let signature = env.signature(method);
            let parameters = method.item.parameters.iter().zip(signature.parameters);
            details.parameters = parameters
                .map(|(it, &ty)| (it.name.name.to_string(), Type::new(semantics, ty)))
                .collect();
            details.type_parameters =
                types(&mut signature.variables.iter().map(|&it| env.variable_type(it)));
            details.throws = types(&mut signature.throws.iter().copied());
            details.overrides = symbols(
                &mut env
                    .overridden_methods(method)
                    .into_iter()
                    .filter(|it| !it.modifiers().is_static())
                    .map(Meaning::Method),
            );
            details.annotations = annotations(method.class, &method.item.annotations);
        }
        Meaning::Field(field) => {
            details.constant = env.field_constant(field).value().map(ToString::to_string);
            details.annotations = annotations(field.class, &field.item.annotations);
        }
        Meaning::TypeVariable(variable) => {
            details.supertypes =
                types(&mut env.bounds_as_written(env.upper_bound(variable)).iter().copied())
        }
        Meaning::Local(local) => details.constant = local.constant().map(ToString::to_string),
        Meaning::Package(_) | Meaning::Label(..) => {}
    }
    details
}

fn annotation<'a>(semantics: &Semantics<'a>, value: &ElementValue<'a>) -> Option<Annotation> {
    let ElementValue::Annotation(class, elements) = value else { return None };
    let elements = elements
        .iter()
        .map(|(name, value)| (name.to_string(), element_value(semantics, value)))
        .collect();
    Some(Annotation { class: Symbol::new(semantics, Meaning::Class(*class))?, elements })
}

fn element_value<'a>(semantics: &Semantics<'a>, value: &ElementValue<'a>) -> AnnotationValue {
    let known = match *value {
        ElementValue::Constant(nova_java_typeck::Constant::String(text)) => {
            Some(AnnotationValue::String(String::from_utf16_lossy(text)))
        }
        ElementValue::Constant(constant) => Some(AnnotationValue::Primitive(constant.to_string())),
        ElementValue::Class(ty) => {
            (!ty.is_unknown()).then(|| AnnotationValue::Class(Type::new(semantics, ty)))
        }
        ElementValue::Enum(constant) => {
            Symbol::new(semantics, Meaning::Field(constant)).map(AnnotationValue::Enum)
        }
        ElementValue::Annotation(..) => {
            annotation(semantics, value).map(AnnotationValue::Annotation)
        }
        ElementValue::Array(values) => Some(AnnotationValue::Array(
            values.iter().map(|it| element_value(semantics, it)).collect(),
        )),
        ElementValue::Unknown => None,
    };
    known.unwrap_or(AnnotationValue::Unknown)
}
