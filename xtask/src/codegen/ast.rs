//! Writes the typed AST.

use super::model::{Content, Enum, Field, Model, Struct};
use super::tokens::Token;

/// A node with this field gets the accessor from the trait.
const TRAITS: &[(&str, &str)] = &[
    ("name", "HasName"),
    ("modifiers", "HasModifiers"),
    ("doc_comment_token", "HasDocComment"),
    ("type_parameters", "HasTypeParameters"),
];

pub(super) fn generate(model: &Model) -> String {
    let mut code = "use super::support;
        use super::{AstNode, HasDocComment, HasModifiers, HasName, HasTypeParameters};
        use crate::{JavaLanguage, SyntaxKind, SyntaxNode, SyntaxToken};\n\n"
        .to_owned();
    code.extend(model.structs.iter().map(node_struct));
    code.extend(model.enums.iter().map(|it| node_enum(model, it)));
    code
}

fn node_struct(node: &Struct) -> String {
    let Struct { name, doc, fields } = node;
    let accessors: String = fields.iter().filter_map(accessor).collect();
    let traits = trait_impls(name, |field| has_field(node, field));
    format!(
        "/// {doc}
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        pub struct {name}(SyntaxNode);

        impl {name} {{ {accessors} }}

        impl AstNode for {name} {{
            type Language = JavaLanguage;
            fn can_cast(kind: SyntaxKind) -> bool {{ kind == SyntaxKind::{name} }}
            fn cast(node: SyntaxNode) -> Option<Self> {{
                Self::can_cast(node.kind()).then_some(Self(node))
            }}
            fn syntax(&self) -> &SyntaxNode {{ &self.0 }}
        }}

        {traits}"
    )
}

fn accessor(field: &Field) -> Option<String> {
    let Field { name, content, is_repeated, after, before } = field;
    let is_separator = *is_repeated && name.ends_with("_token");
    if is_separator || TRAITS.iter().any(|(field, _)| field == name) {
        return None;
    }
    let (ty, all, what) = match content {
        Content::Token(tokens) => {
            let spellings: Option<Vec<_>> = tokens.iter().map(Token::text).collect();
            let what = spellings.map(|it| format!("`{}`", it.join("`, `")));
            ("SyntaxToken", format!("support::tokens(&self.0, {})", kinds(tokens)), what)
        }
        Content::Node(ty) if after.is_empty() && before.is_empty() => {
            (ty.as_str(), "support::children(&self.0)".to_owned(), None)
        }
        Content::Node(ty) => {
            let (after, before) = (kinds(after), kinds(before));
            (ty.as_str(), format!("support::children_between(&self.0, {after}, {before})"), None)
        }
    };
    let words = if name == "ty" { "type".to_owned() } else { name.replace('_', " ") };
    let doc = what.map_or(format!("The {words}."), |what| format!("The {words}: {what}."));
    Some(if *is_repeated {
        format!(
            "/// {doc}\npub fn {name}(&self) -> impl Iterator<Item = {ty}> + use<> {{ {all} }}\n"
        )
    } else {
        format!("/// {doc}\npub fn {name}(&self) -> Option<{ty}> {{ {all}.next() }}\n")
    })
}

fn kinds(tokens: &[Token]) -> String {
    let kinds: Vec<_> = tokens.iter().map(|token| format!("SyntaxKind::{}", token.kind)).collect();
    format!("&[{}]", kinds.join(","))
}

fn node_enum(model: &Model, node: &Enum) -> String {
    let Enum { name, doc, variants } = node;
    let each =
        |line: &dyn Fn(&str) -> String| variants.iter().map(|it| line(it)).collect::<String>();
    let pattern = |ty: &str| format!("SyntaxKind::{}", model.kinds_of(ty).join("|SyntaxKind::"));
    let declarations = each(&|it| format!("/// See [`{it}`].\n{it}({it}),\n"));
    let casts = each(&|it| format!("{} => {it}::cast(node).map(Self::{it}),", pattern(it)));
    let nodes = each(&|it| format!("Self::{it}(it) => it.syntax(),"));
    let conversions = each(&|it| {
        format!(
            "impl From<{it}> for {name} {{ fn from(it: {it}) -> Self {{ Self::{it}(it) }} }}\n\n"
        )
    });
    let kinds = model.kinds_of(name);
    let traits = trait_impls(name, |field| {
        let mut members = model.structs.iter().filter(|it| kinds.contains(&it.name.as_str()));
        members.all(|it| has_field(it, field))
    });
    let all = pattern(name);
    format!(
        "/// {doc}
        #[derive(Clone, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum {name} {{ {declarations} }}

        impl AstNode for {name} {{
            type Language = JavaLanguage;
            fn can_cast(kind: SyntaxKind) -> bool {{ matches!(kind, {all}) }}
            fn cast(node: SyntaxNode) -> Option<Self> {{
                match node.kind() {{ {casts} _ => None }}
            }}
            fn syntax(&self) -> &SyntaxNode {{ match self {{ {nodes} }} }}
        }}

        {conversions}{traits}"
    )
}

fn has_field(node: &Struct, name: &str) -> bool {
    node.fields.iter().any(|field| field.name == name)
}

fn trait_impls(ty: &str, has: impl Fn(&str) -> bool) -> String {
    let traits = TRAITS.iter().filter(|(field, _)| has(field));
    traits.map(|(_, name)| format!("impl {name} for {ty} {{}}\n\n")).collect()
}
