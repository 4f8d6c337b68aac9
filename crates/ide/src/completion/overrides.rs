//! The methods that a class could override, and the declarations that do so.

use nova_java_syntax::{SyntaxKind, SyntaxToken, T};
use nova_java_typeck::{Access, Class, Method, Modifiers};
use rustc_hash::FxHashSet;

use super::candidates::{Candidate, Filter};
use super::context::Context;
use super::unimported::TypeWriter;
use crate::{cursor, rendering};

/// The inherited methods that the class around the cursor may still override (JLS 8.4.8).
pub(super) fn candidates<'a>(
    context: &Context<'_, 'a>,
    is_wanted: Filter<'_>,
) -> Vec<Candidate<'a>> {
    let env = context.env;
    let rules_out = |it: &SyntaxToken| matches!(it.kind(), T![static] | T![private]);
    let Some(class) =
        context.scope.class.filter(|_| !typed_modifiers(context).iter().any(rules_out))
    else {
        return Vec::new();
    };
    let (site, mut seen) = (env.declared_type(class), FxHashSet::default());
    let inherited = env.hierarchy(class).classes.iter().skip(1).flat_map(|it| &it.item.methods);
    let names = inherited.filter(|it| !it.is_constructor()).map(|it| it.name.name);
    let methods = names.filter(|&it| is_wanted(it.as_str()) && seen.insert(it));
    let mut signatures = FxHashSet::default();
    let is_open = |&it: &Method<'a>| {
        let signature = env.signature_in(it, site);
        let mut types =
            signature.parameters.iter().chain([&signature.result]).chain(signature.throws);
        let erased: Vec<_> = signature.parameters.iter().map(|&it| env.erasure(it)).collect();
        it.class != class
            && !it.has(Modifiers::STATIC | Modifiers::FINAL)
            && env.can_override(class, it)
            && !types.any(|it| it.has_unknown())
            && signatures.insert((it.name(), erased))
    };
    let members = methods.flat_map(|it| env.member_methods(site, it)).copied();
    members.filter(is_open).map(Candidate::Override).collect()
}

/// The tokens of the modifiers and annotations before the cursor.
pub(super) fn typed_modifiers(context: &Context<'_, '_>) -> Vec<SyntaxToken> {
    let ended = context.previous.iter().flat_map(cursor::ended_by);
    let modifiers = ended.filter(|it| it.kind() == SyntaxKind::Modifiers);
    modifiers.flat_map(|it| it.descendants_with_tokens()).filter_map(|it| it.into_token()).collect()
}

/// A method that overrides another.
pub(super) struct Declaration {
    /// From the modifiers that are not typed yet to the `throws` clause.
    pub(super) head: String,
    /// The statement of its body.
    pub(super) statement: String,
}

pub(super) fn declaration<'a>(
    context: &Context<'_, 'a>,
    class: Class<'a>,
    method: Method<'a>,
    writer: &mut TypeWriter<'_, 'a>,
) -> Declaration {
    let env = context.env;
    let signature = env.signature_in(method, env.declared_type(class));
    let has_access = typed_modifiers(context)
        .iter()
        .any(|it| matches!(it.kind(), T![public] | T![protected] | T![default]));
    let mut head = match method.modifiers().access() {
        _ if has_access => "",
        _ if class.is_interface() => "default ",
        Access::Public => "public ",
        Access::Protected => "protected ",
        Access::Package | Access::Private => "",
    }
    .to_owned();

    let variables = signature.variables.iter().map(|&it| match env.upper_bound(it) {
        bound if bound == env.object() => it.name().to_string(),
        bound => format!("{} extends {}", it.name(), writer.ty(bound)),
    });
    let variables = variables.collect::<Vec<_>>().join(", ");
    head.extend((!variables.is_empty()).then(|| format!("<{variables}> ")));

    let names =
        rendering::with_invented_names(env, rendering::parameter_names(env, method), signature);
    let parameters =
        signature.parameters.iter().zip(&names).enumerate().map(|(index, (&ty, name))| {
            match ty.component().filter(|_| method.is_varargs() && index + 1 == names.len()) {
                Some(component) => format!("{}... {name}", writer.ty(component)),
                None => format!("{} {name}", writer.ty(ty)),
            }
        });
    let parameters = parameters.collect::<Vec<_>>().join(", ");
    head += &format!("{} {}({parameters})", writer.ty(signature.result), method.name());
    if !signature.throws.is_empty() {
        head += &format!(" throws {}", writer.list(signature.throws, ", "));
    }

    let mut supertypes = env.supertypes(class).all().filter_map(|it| it.class());
    let through = supertypes.find(|&it| env.is_subclass(it, method.class));
    let keyword = if signature.result.is_void() { "" } else { "return " };
    let call = format!("super.{}({});", method.name(), names.join(", "));
    let statement = match through.filter(|_| !method.has(Modifiers::ABSTRACT)) {
        Some(it) if it.is_interface() => format!("{keyword}{}.{call}", writer.class(it)),
        Some(_) if !class.is_interface() => format!("{keyword}{call}"),
        _ => "throw new UnsupportedOperationException();".to_owned(),
    };
    Declaration { head, statement }
}
