//! Tells by where an identifier stands what kind of name it is, and resolves it (JLS 6.5.1, 6.5.2).

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, identifier_name};

use super::Resolver;
use super::meaning::{Class, Lookup, Meaning};
use super::places::Scope;
use crate::written_type::{class_path, dotted};
use crate::{MAX_NAME_SEGMENTS, Namespace, Resolution, platform};

/// How many more dots of a chain may be followed.
#[derive(Clone, Copy)]
pub(super) struct Fuel(usize);

impl Fuel {
    pub(super) const FULL: Self = Self(MAX_NAME_SEGMENTS);

    pub(super) fn spend(self) -> Option<Self> {
        self.0.checked_sub(1).map(Self)
    }
}

/// Whether a name could be a type or a package as well as a variable.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Value,
    Qualifier,
}

impl Resolver<'_> {
    pub(super) fn identifier(&mut self, token: &SyntaxToken) -> Resolution {
        let Some(parent) = token.parent() else { return Resolution::Unknown };
        let scope = self.places.scope_at(self.file, token.text_range().start());
        let name = identifier_name(token.text());
        let lookup = match parent.kind() {
            SyntaxKind::QualifiedName => return self.segment(scope, &parent, token),
            SyntaxKind::BreakStatement | SyntaxKind::ContinueStatement => {
                Some(self.simple_name(scope, &name, Namespace::Label))
            }
            SyntaxKind::ReceiverParameter => Some(self.simple_name(scope, &name, Namespace::Type)),
            SyntaxKind::ElementValuePair => self.annotation_element(scope, &parent, &name),
            SyntaxKind::ClassType => ast::ClassType::cast(parent)
                .and_then(|ty| self.class_type(scope, &ty))
                .map(Lookup::from),
            _ => match ast::Expression::cast(parent.clone()) {
                Some(expression) => self.name_in_expression(scope, &expression, &name),
                None => Some(self.places.declared_by(&parent, scope).into()),
            },
        };
        self.resolution(&lookup.unwrap_or_default())
    }

    /// A simple or qualified name that is an expression, or stands before a dot.
    pub(super) fn expression_name(
        &mut self,
        scope: Scope,
        expression: &ast::Expression,
        role: Role,
        fuel: Fuel,
    ) -> Option<Lookup> {
        let (qualifier, name) = match expression {
            ast::Expression::NameExpression(it) => (None, it.identifier()?),
            ast::Expression::FieldAccess(it) => {
                (Some(self.qualifier(scope, &it.receiver()?, fuel.spend()?)?), it.identifier()?)
            }
            _ => return None,
        };
        let name = identifier_name(name.text());
        let variable = match qualifier {
            None => self.simple_name(scope, &name, Namespace::Variable),
            Some(Meaning::Class(class)) => self.member(class, &name, Namespace::Variable),
            Some(_) => Lookup::default(),
        };
        if variable.meaning.is_some() || role == Role::Value {
            return Some(variable);
        }
        Some(Lookup::from(match qualifier {
            None => self.type_or_package(scope, &name),
            Some(qualifier) => self.type_in(self.places.file_around(scope), &qualifier, &name),
        }))
    }

    /// The class or package whose members follow `expression` and a dot.
    pub(super) fn qualifier(
        &mut self,
        scope: Scope,
        expression: &ast::Expression,
        fuel: Fuel,
    ) -> Option<Meaning> {
        let class = match expression {
            ast::Expression::ThisExpression(it) => {
                self.named_or_enclosing(scope, it.qualifier())?
            }
            ast::Expression::SuperExpression(it) => {
                match self.named_or_enclosing(scope, it.qualifier())? {
                    Class::Source(class) if !self.places[class].kind.is_interface() => {
                        self.superclass(class)
                    }
                    interface => interface,
                }
            }
            _ => {
                let meaning =
                    self.expression_name(scope, expression, Role::Qualifier, fuel)?.certain();
                return meaning.filter(|it| matches!(it, Meaning::Class(_) | Meaning::Package(_)));
            }
        };
        Some(Meaning::Class(class))
    }

    pub(super) fn class_type(&mut self, scope: Scope, ty: &ast::ClassType) -> Option<Meaning> {
        let path = class_path(ty)?;
        let creation = ty.syntax().parent().and_then(ast::ClassInstanceCreation::cast);
        match creation.and_then(|creation| creation.qualifier()) {
            Some(outer) => {
                let outer = self.class_of(scope, &outer, Fuel::FULL)?;
                self.member(outer, &path, Namespace::Type).certain()
            }
            None => {
                let is_qualifier =
                    ty.syntax().parent().is_some_and(|it| it.kind() == SyntaxKind::ClassType);
                Some(self.path(scope, &path))
                    .filter(|it| is_qualifier || !matches!(it, Meaning::Package(_)))
            }
        }
    }

    fn name_in_expression(
        &mut self,
        scope: Scope,
        expression: &ast::Expression,
        name: &str,
    ) -> Option<Lookup> {
        let (receiver, arguments) = match expression {
            ast::Expression::MethodInvocation(call) => {
                (call.receiver(), call.argument_list().map(|list| list.arguments().count()))
            }
            ast::Expression::MethodReference(reference) => match reference.ty() {
                Some(ast::Type::ClassType(ty)) => {
                    let owner = self.class_type(scope, &ty)?;
                    return self.method_in(&owner, name, None);
                }
                _ => (Some(reference.receiver()?), None),
            },
            _ => {
                let parent = expression.syntax().parent()?;
                let role = match parent.kind() {
                    SyntaxKind::SwitchLabel
                        if expression.syntax().kind() == SyntaxKind::NameExpression =>
                    {
                        return self.case_label(scope, &parent, name);
                    }
                    SyntaxKind::FieldAccess
                    | SyntaxKind::MethodInvocation
                    | SyntaxKind::MethodReference => Role::Qualifier,
                    _ => Role::Value,
                };
                return self.expression_name(scope, expression, role, Fuel::FULL);
            }
        };
        let Some(receiver) = receiver else {
            let methods = self.simple_name(scope, name, Namespace::Method);
            return Some(self.applicable(methods, arguments));
        };
        let owner = self.qualifier(scope, &receiver, Fuel::FULL)?;
        self.method_in(&owner, name, arguments)
    }

    fn method_in(
        &mut self,
        owner: &Meaning,
        name: &str,
        arguments: Option<usize>,
    ) -> Option<Lookup> {
        let Meaning::Class(class) = *owner else { return None };
        let methods = self.member(class, name, Namespace::Method);
        Some(self.applicable(methods, arguments))
    }

    fn named_or_enclosing(&mut self, scope: Scope, ty: Option<ast::Type>) -> Option<Class> {
        match ty {
            None => self.places.enclosing_classes(scope).next().map(Class::Source),
            Some(ast::Type::ClassType(ty)) => Some(self.class_named(scope, &class_path(&ty)?)),
            Some(_) => None,
        }
    }

    fn annotation_element(
        &mut self,
        scope: Scope,
        pair: &SyntaxNode,
        name: &str,
    ) -> Option<Lookup> {
        let path = ast::Annotation::cast(pair.parent()?.parent()?)?.path()?;
        let owner = self.path(scope, &dotted(path.segments().take(MAX_NAME_SEGMENTS)));
        self.method_in(&owner, name, Some(0))
    }

    /// One name in a package, import, annotation or module declaration.
    fn segment(&mut self, scope: Scope, path: &SyntaxNode, token: &SyntaxToken) -> Resolution {
        let (Some(owner), Some(path)) = (path.parent(), ast::QualifiedName::cast(path.clone()))
        else {
            return Resolution::Unknown;
        };
        let segments: Vec<_> = path.segments().take(MAX_NAME_SEGMENTS).collect();
        let Some(index) = segments.iter().position(|segment| segment == token) else {
            return Resolution::Unknown;
        };
        let prefix = dotted(segments[..=index].iter().cloned());
        let meaning = match (owner.kind(), ast::ImportDeclaration::cast(owner.clone())) {
            (SyntaxKind::PackageDeclaration, _) => return Resolution::Package,
            (
                SyntaxKind::Annotation | SyntaxKind::UsesDirective | SyntaxKind::ProvidesDirective,
                _,
            ) => self.path(scope, &prefix),
            (SyntaxKind::ExportsDirective | SyntaxKind::OpensDirective, _)
                if owner.first_child().as_ref() == Some(path.syntax()) =>
            {
                return Resolution::Package;
            }
            (_, Some(import)) if import.module_token().is_none() => {
                let is_member = import.static_token().is_some() && import.star_token().is_none();
                match prefix.rsplit_once('.').filter(|_| is_member && index + 1 == segments.len()) {
                    Some((class, name)) => return self.statically_imported(class, name),
                    None => self.path(Scope::Imports(self.file), &prefix),
                }
            }
            _ => return Resolution::Unknown,
        };
        self.resolution(&meaning.into())
    }

    fn statically_imported(&mut self, class: &str, name: &str) -> Resolution {
        let class = self.class_named(Scope::Imports(self.file), class);
        let members = [Namespace::Variable, Namespace::Method, Namespace::Type].map(|namespace| {
            let meaning = self.static_member(self.file, class, name, namespace).meaning;
            meaning.map(|meaning| self.places.definitions(&meaning)).unwrap_or_default()
        });
        Resolution::new(members.concat(), false)
    }

    pub(super) fn resolution(&mut self, lookup: &Lookup) -> Resolution {
        match &lookup.meaning {
            Some(Meaning::Package(name))
                if platform::has_package(name) || self.index.has_package(name) =>
            {
                Resolution::Package
            }
            Some(meaning) => Resolution::new(self.places.definitions(meaning), lookup.is_doubtful),
            None => Resolution::Unknown,
        }
    }
}
