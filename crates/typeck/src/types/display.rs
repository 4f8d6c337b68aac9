//! Types and members as text.

use std::fmt::Write;

use nova_java_hir::{BoundKind, Modifiers};

use super::{ClassType, Ty, TyKind};
use crate::Env;
use crate::classes::{Class, Method, Signature};

/// How the classes in a type are named.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling {
    /// For people: `Map.Entry<K, ? extends Shape>`. A capture shows as its wildcard.
    Simple,
    /// The same, with packages.
    Qualified,
}

/// A type that shares its parts can be exponentially long. Past this many bytes it is cut short.
const MAX_LENGTH: usize = 4000;

impl<'a> Env<'a> {
    /// A type with simple names, for a message.
    pub fn show(&'a self, ty: Ty<'a>) -> String {
        self.spell(ty, Spelling::Simple)
    }

    /// Two types for one message, with their packages if they would look alike without.
    pub(crate) fn show_both(&'a self, a: Ty<'a>, b: Ty<'a>) -> (String, String) {
        let both = |spelling| (self.spell(a, spelling), self.spell(b, spelling));
        Some(both(Spelling::Simple)).filter(|(a, b)| a != b).unwrap_or_else(|| {
            Some(both(Spelling::Qualified))
                .filter(|(a, b)| a != b)
                .unwrap_or(both(Spelling::Simple))
        })
    }

    /// Types joined by commas.
    pub(crate) fn show_all(&'a self, types: &[Ty<'a>]) -> String {
        types.iter().map(|&ty| self.show(ty)).collect::<Vec<_>>().join(", ")
    }

    /// A type as text.
    pub fn spell(&'a self, ty: Ty<'a>, spelling: Spelling) -> String {
        let mut printer = Printer { env: self, spelling, text: String::new(), is_denotable: true };
        printer.ty(ty);
        printer.text
    }

    /// A type with canonical names, if Java can write it so.
    pub fn denote(&'a self, ty: Ty<'a>) -> Option<String> {
        let spelling = Spelling::Qualified;
        let mut printer = Printer { env: self, spelling, text: String::new(), is_denotable: true };
        printer.ty(ty);
        printer.is_denotable.then_some(printer.text)
    }

    /// `put(K, V)`, or `HashMap(int)` for a constructor.
    pub fn show_method(&'a self, method: Method<'a>) -> String {
        self.show_signature(method, self.signature(method))
    }

    pub(crate) fn show_signature(
        &'a self,
        method: Method<'a>,
        signature: &Signature<'a>,
    ) -> String {
        let mut parameters = self.show_all(signature.parameters);
        if method.is_varargs() && parameters.ends_with("[]") {
            parameters.replace_range(parameters.len() - 2.., "...");
        }
        format!("{}({parameters})", method.shown_name())
    }

    /// A class with its package, and without type arguments.
    pub fn show_qualified(&'a self, class: Class<'a>) -> String {
        self.spell(self.raw(class), Spelling::Qualified)
    }

    /// A class without type arguments, for a message.
    pub fn show_class(&'a self, class: Class<'a>) -> String {
        self.show(self.raw(class))
    }
}

struct Printer<'a> {
    env: &'a Env<'a>,
    spelling: Spelling,
    text: String,
    is_denotable: bool,
}

impl<'a> Printer<'a> {
    fn ty(&mut self, ty: Ty<'a>) {
        if self.text.len() > MAX_LENGTH {
            return self.undenotable("…");
        }
        match ty.kind {
            TyKind::Unknown | TyKind::Infer(_) => self.undenotable("?"),
            TyKind::Null => self.undenotable("null"),
            TyKind::Void => self.text.push_str("void"),
            TyKind::Primitive(primitive) => self.text.push_str(primitive.keyword()),
            TyKind::Class(ty) => self.class_type(ty),
            TyKind::Array(component) => {
                self.ty(component);
                self.text.push_str("[]");
            }
            TyKind::Variable(variable) => match variable.wildcard() {
                Some(wildcard) => {
                    self.is_denotable = false;
                    self.ty(wildcard);
                }
                None => self.text.push_str(variable.name().as_str()),
            },
            TyKind::Wildcard(None) => self.text.push('?'),
            TyKind::Wildcard(Some((kind, bound))) => {
                self.text.push_str(if kind == BoundKind::Extends {
                    "? extends "
                } else {
                    "? super "
                });
                self.ty(bound);
            }
            TyKind::Intersection(parts) => {
                self.is_denotable = false;
                self.list(parts, " & ");
            }
        }
    }

    fn undenotable(&mut self, text: &str) {
        self.is_denotable = false;
        self.text.push_str(text);
    }

    fn class_type(&mut self, ty: ClassType<'a>) {
        match ty.outer.filter(|_| ty.class.is_member()) {
            Some(outer) => {
                self.ty(outer);
                _ = write!(self.text, ".{}", ty.class.name());
            }
            None => self.class(ty.class),
        }
        if !ty.arguments.is_empty() {
            self.text.push('<');
            self.list(ty.arguments, ", ");
            self.text.push('>');
        }
    }

    fn class(&mut self, class: Class<'a>) {
        self.is_denotable &= class.id.is_some();
        match class.outer.filter(|_| class.is_member()) {
            _ if class.is_anonymous() => {
                self.text.push_str("anonymous ");
                return self.ty(self.env.anonymous_supertype(class));
            }
            Some(outer) if self.spelling == Spelling::Simple && outer.has(Modifiers::COMPACT) => {}
            Some(outer) => {
                nova_java_hir::with_stack(|| self.class(outer));
                self.text.push('.');
            }
            None if self.spelling == Spelling::Qualified && class.id.is_some() => {
                self.text.push_str(class.package.as_str());
                self.text.extend((!class.package.is_empty()).then_some('.'));
            }
            None => {}
        }
        self.text.push_str(class.name().as_str());
    }

    fn list(&mut self, types: &[Ty<'a>], separator: &str) {
        for (index, &ty) in types.iter().enumerate() {
            self.text.push_str(if index == 0 { "" } else { separator });
            self.ty(ty);
        }
    }
}
