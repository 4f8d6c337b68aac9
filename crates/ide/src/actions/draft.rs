//! A change while it is being written, with the imports that it needs.

use nova_java_syntax::{Code, SyntaxKind, SyntaxNode, TextEdit, TreeEditor};
use nova_java_typeck::{Class, Meaning, Name, Scope, Signature, Ty, TyKind, Var};

use super::context::Context;
use super::{Action, ActionKind, names};
use crate::imports::Importer;

pub(super) struct Draft<'c, 'a> {
    context: &'c Context<'c, 'a>,
    /// Where the new code stands.
    scope: Scope<'a>,
    importer: Importer<'c, 'a>,
    pub(super) editor: TreeEditor,
}

/// The parts of a method's header that its type does not tell.
pub(super) struct MethodHeader<'h> {
    /// Each is followed by a space or a line end.
    pub(super) modifiers: &'h str,
    pub(super) name: Name,
    pub(super) parameter_names: &'h [String],
    pub(super) is_varargs: bool,
}

impl<'c, 'a> Draft<'c, 'a> {
    pub(super) fn new(context: &'c Context<'c, 'a>, scope: Scope<'a>) -> Self {
        let importer = Importer::new(context.semantics, context.parse);
        Draft { context, scope, importer, editor: TreeEditor::new(context.parse) }
    }

    /// For a change that names no type.
    pub(super) fn without_types(context: &'c Context<'c, 'a>) -> Self {
        Draft::new(context, context.semantics.file_scope())
    }

    pub(super) fn class(&mut self, class: Class<'a>) -> Option<String> {
        self.importer.class(self.scope, class)
    }

    pub(super) fn class_named(&mut self, canonical_name: &str) -> Option<String> {
        self.class(self.context.env.class_named(canonical_name)?)
    }

    /// A type as source, unless it cannot be written here.
    pub(super) fn ty(&mut self, ty: Ty<'a>) -> Option<String> {
        self.ty_among(ty, &[])
    }

    /// The same, where the type parameters `own` are about to be declared.
    fn ty_among(&mut self, ty: Ty<'a>, own: &[Var<'a>]) -> Option<String> {
        let is_hidden = |it: Var<'a>| {
            !own.contains(&it)
                && self.context.env.type_in_scope(self.scope, it.name())
                    != Some(Meaning::TypeVariable(it))
        };
        if ty.mentions(&|it| it.variable().is_some_and(is_hidden)) {
            return None;
        }
        self.importer.ty(self.scope, ty)
    }

    fn types(&mut self, types: &[Ty<'a>], own: &[Var<'a>]) -> Option<Vec<String>> {
        types.iter().map(|&it| self.ty_among(it, own)).collect()
    }

    /// The line that marks a method as overriding.
    pub(super) fn override_annotation(&mut self) -> Option<String> {
        Some(format!("@{}\n", self.class_named("java.lang.Override")?))
    }

    /// A statement that stands in for code that is yet to be written.
    pub(super) fn placeholder(&mut self) -> Option<String> {
        let exception = self.class_named("java.lang.UnsupportedOperationException")?;
        Some(format!("throw new {exception}();"))
    }

    /// A method whose body is yet to be written.
    pub(super) fn method_stub(
        &mut self,
        header: &MethodHeader<'_>,
        signature: &Signature<'a>,
    ) -> Option<String> {
        let own = signature.variables;
        let variables = self.type_parameters(own)?;
        let result = self.ty_among(signature.result, own)?;
        let mut types = self.types(signature.parameters, own)?;
        if let Some(last) = types.last_mut().filter(|it| header.is_varargs && it.ends_with("[]")) {
            last.replace_range(last.len() - "[]".len().., "...");
        }
        let parameters = types.iter().zip(header.parameter_names);
        let parameters: Vec<_> = parameters.map(|(ty, name)| format!("{ty} {name}")).collect();
        let throws = match self.types(signature.throws, own)?.join(", ") {
            none if none.is_empty() => none,
            thrown => format!(" throws {thrown}"),
        };
        let MethodHeader { modifiers, name, .. } = header;
        let (parameters, body) = (parameters.join(", "), self.placeholder()?);
        Some(format!(
            "{modifiers}{variables}{result} {name}({parameters}){throws} {{\n    {body}\n}}"
        ))
    }

    /// `<T extends Number> `. One that would shadow another type gets a new name.
    fn type_parameters(&mut self, variables: &[Var<'a>]) -> Option<String> {
        let (env, mut chosen) = (self.context.env, Vec::new());
        for &variable in variables {
            let name = names::numbered(variable.name().as_str(), |it| {
                chosen.iter().all(|other| other != it)
                    && env.type_in_scope(self.scope, Name::new(it)).is_none()
            });
            self.importer.rename(variable, Name::new(&name));
            chosen.push(name);
        }
        for (text, &variable) in chosen.iter_mut().zip(variables) {
            let bound = env.upper_bound(variable);
            if bound != env.object() {
                let bounds = match bound.kind {
                    TyKind::Intersection(parts) => self.types(parts, variables),
                    _ => self.types(&[bound], variables),
                };
                *text += &format!(" extends {}", bounds?.join(" & "));
            }
        }
        Some(if chosen.is_empty() { String::new() } else { format!("<{}> ", chosen.join(", ")) })
    }

    /// Adds a member after the last member of one of these kinds, or else at the end of the body.
    pub(super) fn add_member(&mut self, body: &SyntaxNode, after: &[SyntaxKind], code: String) {
        let last =
            after.iter().find_map(|&kind| body.children().filter(|it| it.kind() == kind).last());
        match last {
            Some(member) => self.editor.insert_after(&member, Code::from(code)),
            None => self.editor.append(body, code),
        }
    }

    /// The imports alone, for a change that is not one of whole nodes.
    pub(super) fn imports(self) -> Option<TextEdit> {
        self.importer.edit().ok()
    }

    /// The action, unless its change would not parse.
    pub(super) fn finish(mut self, kind: ActionKind, title: impl Into<String>) -> Option<Action> {
        self.importer.add_to(&mut self.editor);
        let edit = self.editor.finish().ok().filter(|it| !it.is_empty())?;
        Some(Action::new(kind, title, self.context.file(), edit))
    }
}
