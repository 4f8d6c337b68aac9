//! The class and the fields that members are generated for.

use nova_java_syntax::{SyntaxKind, SyntaxNode};
use nova_java_typeck::{Class, ClassKind, Field, Meaning, Method, Modifiers, Name, Ty};

use super::context::Context;
use super::draft::Draft;
use super::nodes::{identifier_in, is_class_body};

pub(super) struct SelectedClass<'a> {
    pub(super) class: Class<'a>,
    pub(super) body: SyntaxNode,
    /// Instance fields, in order.
    pub(super) fields: Vec<Field<'a>>,
    /// Whether the class itself was chosen, and not some of its fields.
    pub(super) is_whole: bool,
}

impl<'a> SelectedClass<'a> {
    /// The class or enum whose name is at the cursor, or the one in which fields are selected.
    pub(super) fn at_cursor(context: &Context<'_, 'a>) -> Option<Self> {
        use SyntaxKind::{ClassDeclaration, EnumDeclaration, FieldDeclaration, VariableDeclarator};
        let named = context.name_at_cursor().and_then(|it| it.parent());
        let named = named.filter(|it| matches!(it.kind(), ClassDeclaration | EnumDeclaration));
        let body = match &named {
            Some(declaration) => declaration.children().find(is_class_body)?,
            None => {
                let covering = context.root.covering_element(context.range);
                let word = context.name_at_cursor().map_or(covering, Into::into);
                word.ancestors().find(is_class_body)?
            }
        };
        let declarators = body.children().filter(|it| it.kind() == FieldDeclaration);
        let selected: Vec<_> = declarators
            .flat_map(|it| it.children().filter(|it| it.kind() == VariableDeclarator))
            .filter_map(|it| identifier_in(&it))
            .filter(|it| named.is_some() || it.text_range().intersect(context.range).is_some())
            .collect();
        if named.is_none() && selected.is_empty() {
            return None;
        }
        let class = context.class_with_body(&body)?;
        let is_known = !context.env.hierarchy(class).has_unknown_members
            && !class.has(Modifiers::MALFORMED | Modifiers::INCOMPLETE);
        let is_selected = |field: &Field<'a>| {
            let declaration = context.semantics.declaration(Meaning::Field(*field));
            declaration
                .is_some_and(|it| selected.iter().any(|name| name.text_range() == it.name_range))
        };
        let fields = context.env.declared_fields(class);
        let fields: Vec<_> =
            fields.filter(|it| !it.modifiers().is_static() && is_selected(it)).collect();
        let can_have_members =
            (class.is(ClassKind::Class) || class.is(ClassKind::Enum)) && !class.is_anonymous();
        (is_known && can_have_members && (named.is_some() || !fields.is_empty()))
            .then(|| SelectedClass { class, body, fields, is_whole: named.is_some() })
    }

    pub(super) fn draft<'c>(&self, context: &'c Context<'c, 'a>) -> Draft<'c, 'a> {
        Draft::new(context, context.env.body_scope(self.class))
    }

    /// The method that the class declares or inherits with these parameters.
    fn method(
        &self,
        context: &Context<'_, 'a>,
        name: &str,
        parameters: &[Ty<'a>],
    ) -> Option<Method<'a>> {
        let env = context.env;
        let namesakes = env.member_methods(env.declared_type(self.class), Name::new(name));
        namesakes.iter().copied().find(|&it| env.signature(it).parameters == parameters)
    }

    /// The same, if the class could override it and does not yet.
    pub(super) fn overridable(
        &self,
        context: &Context<'_, 'a>,
        name: &str,
        parameters: &[Ty<'a>],
    ) -> Option<Method<'a>> {
        let method = self.method(context, name, parameters);
        method.filter(|it| it.class != self.class && !it.has(Modifiers::FINAL))
    }
}
