//! Declarations as text, written from their types rather than from their source.

use nova_java_db::SourceKind;
use nova_java_parser::is_identifier;
use nova_java_syntax::{SyntaxNode, identifier_name};
use nova_java_typeck::{
    Class, ClassKind, Env, Meaning, Method, Modifiers, Semantics, Signature, Ty, Var,
};

use crate::{cursor, library};

/// The node of this file that holds the declared name of something.
pub(crate) fn declaration_in<'a>(
    semantics: &Semantics<'a>,
    root: &SyntaxNode,
    meaning: Meaning<'a>,
) -> Option<SyntaxNode> {
    meaning.location()?.origin.file().filter(|&it| it == semantics.file)?;
    cursor::token_after(root, semantics.declaration(meaning)?.name_range.start())?.parent()
}

/// A declaration on one line, without its body.
pub(crate) fn declaration<'a>(env: &'a Env<'a>, meaning: Meaning<'a>) -> String {
    let rest = match meaning {
        Meaning::Package(name) => format!("package {name}"),
        Meaning::Class(it) => class(env, it),
        Meaning::TypeVariable(it) => type_parameter(env, it),
        Meaning::Field(it) => format!("{} {}", env.show(env.field_type(it)), it.name()),
        Meaning::Method(it) => method(env, it, env.signature(it)),
        Meaning::Local(it) => format!("{} {}", env.show(it.ty(env)), it.name()),
        Meaning::Label(name, _) => name.to_string(),
    };
    let modifiers = meaning.modifiers() - implied_modifiers(meaning);
    modifiers.keywords().flat_map(|it| [it, " "]).collect::<String>() + &rest
}

/// The modifiers that nobody writes.
fn implied_modifiers(meaning: Meaning<'_>) -> Modifiers {
    match meaning {
        Meaning::Class(it) if it.is_interface() => Modifiers::ABSTRACT | Modifiers::STATIC,
        Meaning::Class(it) if !it.is(ClassKind::Class) => !Modifiers::ACCESS,
        Meaning::Method(it) if it.class.is_interface() => Modifiers::PUBLIC | Modifiers::ABSTRACT,
        _ => Modifiers::empty(),
    }
}

fn class<'a>(env: &'a Env<'a>, class: Class<'a>) -> String {
    let keyword = if class.is(ClassKind::Annotation) { "@interface" } else { class.noun() };
    let parameters = type_parameters(env, class.type_parameters);
    let (interfaces, classes): (Vec<_>, Vec<_>) = (env.supertypes(class).all())
        .filter(|&it| it != env.object() && !class.is(ClassKind::Annotation))
        .partition(|it| it.class().is_some_and(Class::is_interface));
    let classes = if class.is(ClassKind::Class) { &classes[..] } else { &[] };
    let verb = if class.is_interface() { "extends" } else { "implements" };
    let clauses = clause(env, "extends", classes) + &clause(env, verb, &interfaces);
    format!("{keyword} {}{parameters}{clauses}", class.name())
}

/// `<T> List<T> of(T first) throws E`
pub(crate) fn method<'a>(
    env: &'a Env<'a>,
    method: Method<'a>,
    signature: &Signature<'a>,
) -> String {
    let parameters = parameters(env, method, signature, &parameter_names(env, method)).join(", ");
    let throws = clause(env, "throws", signature.throws);
    format!("{}({parameters}){throws}", method_head(env, method, signature))
}

/// What comes before the parameters: `<T> List<T> of`.
pub(crate) fn method_head<'a>(
    env: &'a Env<'a>,
    method: Method<'a>,
    signature: &Signature<'a>,
) -> String {
    let result = if method.is_constructor() { String::new() } else { env.show(signature.result) };
    let parts =
        [type_parameters(env, signature.variables), result, method.shown_name().to_string()];
    parts.into_iter().filter(|it| !it.is_empty()).collect::<Vec<_>>().join(" ")
}

/// Each as `int count` or `T... rest`, or as its type alone if its name is not known.
pub(crate) fn parameters<'a>(
    env: &'a Env<'a>,
    method: Method<'a>,
    signature: &Signature<'a>,
    names: &[String],
) -> Vec<String> {
    let show = |(index, (&ty, name)): (usize, (&Ty<'a>, _))| {
        let is_variable = method.is_varargs() && index + 1 == signature.parameters.len();
        let ty = match ty.component().filter(|_| is_variable) {
            Some(component) => env.show(component) + "...",
            None => env.show(ty),
        };
        format!("{ty} {name}").trim_end().to_owned()
    };
    signature.parameters.iter().zip(names).enumerate().map(show).collect()
}

/// The names of a method's parameters, from a library's source if need be. Unknown ones are empty.
pub(crate) fn parameter_names<'a>(env: &'a Env<'a>, method: Method<'a>) -> Vec<String> {
    let known = known_parameter_names(method);
    let in_source = || {
        let found = library::declaration(env, Meaning::Method(method))?;
        let names = library::parameters(&found.node)
            .into_iter()
            .map(|it| Some(identifier_name(crate::declaration::name(&it)?.text()).into_owned()));
        names.collect::<Option<_>>().filter(|_| found.source.origin.kind == SourceKind::Original)
    };
    known.iter().any(String::is_empty).then(in_source).flatten().unwrap_or(known)
}

/// The same without a look at any source, which is quick enough for long lists.
pub(crate) fn known_parameter_names(method: Method<'_>) -> Vec<String> {
    method.item.parameters.iter().map(|it| it.name.name.to_string()).collect()
}

/// Fills in unknown names of parameters from their types: `list` for a `List`, and `i` for an `int`.
pub(crate) fn with_invented_names<'a>(
    env: &'a Env<'a>,
    mut names: Vec<String>,
    signature: &Signature<'a>,
) -> Vec<String> {
    for (index, ty) in signature.parameters.iter().enumerate().take(names.len()) {
        if !names[index].is_empty() {
            continue;
        }
        let class = env.erasure(ty.element()).class().map(Class::name);
        let ty = class.map_or_else(|| env.show(*ty), |it| it.to_string());
        let mut letters = ty.chars();
        let first =
            letters.next().filter(char::is_ascii_alphabetic).unwrap_or('x').to_ascii_lowercase();
        let stem = Some(format!("{first}{}", letters.as_str()))
            .filter(|it| class.is_some() && is_identifier(it, Default::default()));
        let stem = stem.unwrap_or(first.to_string());
        let numbered = (2..).map(|number| format!("{stem}{number}"));
        names[index] = [stem.clone()]
            .into_iter()
            .chain(numbered)
            .find(|it| !names.contains(it))
            .unwrap_or_default();
    }
    names
}

fn type_parameters<'a>(env: &'a Env<'a>, variables: &[Var<'a>]) -> String {
    let all: Vec<_> = variables.iter().map(|&it| type_parameter(env, it)).collect();
    if all.is_empty() { String::new() } else { format!("<{}>", all.join(", ")) }
}

fn type_parameter<'a>(env: &'a Env<'a>, variable: Var<'a>) -> String {
    match env.upper_bound(variable) {
        bound if bound == env.object() => variable.name().to_string(),
        bound => format!("{} extends {}", variable.name(), env.show(bound)),
    }
}

fn clause<'a>(env: &'a Env<'a>, keyword: &str, types: &[Ty<'a>]) -> String {
    let all: Vec<_> = types.iter().map(|&it| env.show(it)).collect();
    if all.is_empty() { String::new() } else { format!(" {keyword} {}", all.join(", ")) }
}

/// The class or package that something is a member of.
pub(crate) fn container<'a>(env: &'a Env<'a>, meaning: Meaning<'a>) -> Option<String> {
    match (meaning.owner(), meaning) {
        (Some(owner), _) => Some(env.show_qualified(owner)),
        (None, Meaning::Class(it)) if !it.is_local() => Some(it.package.to_string()),
        _ => None,
    }
    .filter(|it| !it.is_empty())
}
