//! The types of methods and fields, as members of a parameterized type (JLS 4.5.2, 4.8).

use super::{Class, Field, Method};
use crate::Env;
use crate::env::once;
use crate::types::{Substitution, Ty, Types, Var};

/// The type of a method or constructor.
#[derive(Clone, Copy)]
pub struct Signature<'a> {
    /// Its type parameters.
    pub variables: &'a [Var<'a>],
    /// The types of its parameters. The last of a method of variable arity is an array.
    pub parameters: &'a [Ty<'a>],
    /// Its result.
    pub result: Ty<'a>,
    /// Its `throws` clause.
    pub throws: &'a [Ty<'a>],
}

impl<'a> Signature<'a> {
    pub(crate) fn has_unknown_parameters(&self) -> bool {
        self.parameters.iter().any(|it| it.has_unknown())
    }
}

impl<'a> Env<'a> {
    /// Whether a type anywhere in its parameters is unknown, or has an unknown supertype.
    pub(crate) fn is_partly_known(&'a self, signature: &Signature<'a>) -> bool {
        let bounds = signature.variables.iter().map(|&it| self.upper_bound(it));
        let mut types = signature.parameters.iter().copied().chain(bounds);
        types.any(|it| it.mentions(&|part| self.has_unknown_supertype(part)))
    }

    /// The type of a method, as it is declared.
    #[inline]
    pub fn signature(&'a self, method: Method<'a>) -> &'a Signature<'a> {
        once(&method.signature, || {
            let (item, resolve) = (method.item, |ty| self.resolve_type(ty, method.scope));
            self.alloc(Signature {
                variables: method.type_parameters,
                parameters: self.list(item.parameters.iter().map(|it| resolve(&it.ty))),
                result: resolve(&item.result),
                throws: self.list(item.throws.iter().map(resolve)),
            })
        })
    }

    /// The type of a method as a member of `site`, which is a subtype of its class.
    #[inline]
    pub fn signature_in(&'a self, method: Method<'a>, site: Ty<'a>) -> &'a Signature<'a> {
        let declared = self.signature(method);
        if !method.class.is_generic || method.modifiers().is_static() {
            return declared;
        }
        let Some(owner) = self.as_super(site, method.class) else { return declared };
        self.caches.signatures.get_or((method, owner), || {
            self.alloc(match owner.is_raw() {
                true => self.erase_signature(declared),
                false => self.specialize(declared, owner),
            })
        })
    }

    /// The type of a field as a member of `site`.
    pub fn field_type_in(&'a self, field: Field<'a>, site: Ty<'a>) -> Ty<'a> {
        let declared = self.field_type(field);
        let is_generic = field.class.is_generic && !field.modifiers().is_static();
        match is_generic.then(|| self.as_super(site, field.class)).flatten() {
            Some(owner) if owner.is_raw() => self.erasure(declared),
            Some(owner) => self.substitute(declared, &Substitution::of(owner)),
            None => declared,
        }
    }

    pub(crate) fn erase_signature(&'a self, signature: &Signature<'a>) -> Signature<'a> {
        Signature {
            variables: &[],
            parameters: self.erase_all(signature.parameters),
            result: self.erasure(signature.result),
            throws: self.erase_all(signature.throws),
        }
    }

    /// Fills in the arguments of `owner`. The signature's own variables are copied, because their
    /// bounds change, and because they may occur among those arguments.
    fn specialize(&'a self, signature: &Signature<'a>, owner: Ty<'a>) -> Signature<'a> {
        let variables =
            self.list(signature.variables.iter().map(|it| self.new_variable(it.origin, None)));
        let values: Types<'a> = variables.iter().map(|&it| self.variable_type(it)).collect();
        let substitution = Substitution::of(owner).and(signature.variables, &values);
        for (copy, &original) in variables.iter().zip(signature.variables) {
            copy.upper.set(Some(self.substitute(self.upper_bound(original), &substitution)));
        }
        Signature { variables, ..self.substitute_signature(signature, &substitution) }
    }

    /// The signature with these types for its type parameters.
    pub(crate) fn instantiate(
        &'a self,
        signature: &Signature<'a>,
        values: &[Ty<'a>],
    ) -> Signature<'a> {
        self.substitute_signature(signature, &Substitution::new(signature.variables, values))
    }

    fn substitute_signature(
        &'a self,
        signature: &Signature<'a>,
        substitution: &Substitution<'_, 'a>,
    ) -> Signature<'a> {
        Signature {
            variables: &[],
            parameters: self.substitute_all(signature.parameters, substitution),
            result: self.substitute(signature.result, substitution),
            throws: self.substitute_all(signature.throws, substitution),
        }
    }

    /// JLS 15.9.3: with a diamond, a constructor is a generic method that returns its class.
    /// `declared` is that of the constructor, and `outer` the type of the enclosing instance.
    pub(crate) fn diamond_signature(
        &'a self,
        class: Class<'a>,
        declared: &Signature<'a>,
        outer: Option<Ty<'a>>,
    ) -> &'a Signature<'a> {
        let variables = match declared.variables {
            [] => class.type_parameters,
            own => self.slice(&[class.type_parameters, own].concat()),
        };
        let signature = Signature { variables, result: self.declared_type(class), ..*declared };
        self.alloc(outer.map_or(signature, |outer| self.specialize(&signature, outer)))
    }
}
