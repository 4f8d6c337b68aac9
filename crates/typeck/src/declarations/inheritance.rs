//! The methods that a class inherits: unimplemented ones, and conflicts (JLS 8.1.1.1, 8.4.8.4, 9.4.1.3).

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{ClassKind, Modifiers, Name, Site};
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::Env;
use crate::check::Checker;
use crate::classes::{Class, Method, Signature};
use crate::types::Ty;

impl<'a> Checker<'a> {
    /// Reports at most one error, at `head`.
    pub(super) fn check_inheritance(&mut self, class: Class<'a>, head: Site) {
        let env = self.env;
        if env.hierarchy(class).has_unknown_members {
            return;
        }
        if class.is_anonymous()
            && env
                .supertypes(class)
                .superclass
                .is_some_and(|it| env.is_generic_throwable(class, it))
        {
            self.error(
                Code::InvalidSupertype,
                head,
                "an inner class of a generic class cannot be an exception",
            );
        }
        let conflict = env
            .merged_names(class)
            .into_iter()
            .find_map(|name| env.inheritance_conflict(class, name));
        match conflict {
            Some((code, message)) => _ = self.error(code, head, message),
            None if !class.has(Modifiers::ABSTRACT) => self.check_implemented(class, head),
            None => {}
        }
    }

    fn check_implemented(&mut self, class: Class<'a>, head: Site) {
        const MOST_SHOWN: usize = 3;
        let (env, missing) = (self.env, self.env.unimplemented_methods(class));
        let Some(&first) = missing.first() else { return };
        let mut head = head;
        if class.is(ClassKind::Enum) && class.has(Modifiers::SEALED) {
            // The constants that have a body may implement them.
            let Some(constant) = class.item.fields.iter().find(|it| {
                it.modifiers.contains(Modifiers::ENUM_CONSTANT)
                    && !it.modifiers.contains(Modifiers::SPECIALIZED)
            }) else {
                return;
            };
            head = constant.name.site;
        } else if first.class == class {
            let message =
                format!("`{}` is abstract, so its class must be too", env.show_method(first));
            self.error(Code::UnimplementedMethod, head, message)
                .related(first.location(), "declared here");
            return;
        }
        let shown = missing.iter().take(MOST_SHOWN).map(|&it| {
            format!("`{}`", env.show_signature(it, env.signature_in(it, env.declared_type(class))))
        });
        let mut list = shown.collect::<Vec<_>>().join(", ");
        if missing.len() > MOST_SHOWN {
            list += &format!(" and {} more", missing.len() - MOST_SHOWN);
        }
        let subject = if head == class.item.name.site {
            format!("`{}`", class.name())
        } else {
            "this".to_owned()
        };
        self.error(Code::UnimplementedMethod, head, format!("{subject} must implement {list}"))
            .related(first.location(), "declared here");
    }

    /// JLS 4.9: the parts of an intersection type must be able to have a common subclass.
    pub(crate) fn check_compatible_bounds(&mut self, bounds: &[Ty<'a>], site: Site) {
        if let Some(message) = self.env.conflict_among(bounds) {
            self.error(Code::ConflictingInheritance, site, message);
        }
    }
}

impl<'a> Env<'a> {
    fn conflict_among(&'a self, bounds: &[Ty<'a>]) -> Option<String> {
        let is_known =
            |ty: &Ty<'a>| ty.class().is_some_and(|it| !self.hierarchy(it).has_unknown_members);
        let later = bounds
            .iter()
            .skip(1)
            .filter(|_| bounds.iter().all(is_known))
            .filter_map(|it| it.class());
        let mut names = later.flat_map(|it| self.method_names(it, |it| !it.is_private()));
        names.find_map(|name| {
            let members = bounds.iter().enumerate().flat_map(|(index, &ty)| {
                let methods = self.member_methods(ty, name).iter();
                methods.map(move |&it| (index, it, self.signature_in(it, ty)))
            });
            let members: Vec<_> = members
                .filter(|it| {
                    !it.1.has(Modifiers::STATIC | Modifiers::PRIVATE)
                        && !it.2.has_unknown_parameters()
                })
                .filter(|it| !self.is_known(it.1.class, crate::Known::Object))
                .collect();
            let mut pairs = members.iter().flat_map(|a| members.iter().map(move |b| (a, b)));
            pairs.find_map(|(&(earlier, a, x), &(later, b, y))| {
                let is_decided = members.iter().any(|it| {
                    let is_below = |other: Method<'a>| {
                        it.1 != other && self.is_subclass(it.1.class, other.class)
                    };
                    (!it.1.class.is_interface() || is_below(a) || is_below(b))
                        && self.are_override_equivalent(it.2, y)
                });
                let what = if earlier >= later || a == b {
                    return None;
                } else if !self.are_override_equivalent(x, y) {
                    let are_alike = self.have_same_erasure(self.signature(a), self.signature(b));
                    (are_alike && a.class.is_interface() && !is_decided)
                        .then_some("have the same erasure")?
                } else if !members.iter().any(|it| self.suits_both(it.2, x, y)) {
                    "return unrelated types"
                } else if !a.has(Modifiers::PUBLIC | Modifiers::ABSTRACT) {
                    "differ in access"
                } else {
                    let has_default = a.has(Modifiers::DEFAULT) || b.has(Modifiers::DEFAULT);
                    (has_default && !is_decided).then_some("conflict, since one is a default")?
                };
                Some(format!("{} and {} {what}", self.describe(a), self.describe(b)))
            })
        })
    }

    /// The abstract methods that a class would have to implement, one for each signature.
    pub fn unimplemented_methods(&'a self, class: Class<'a>) -> Vec<Method<'a>> {
        let (site, mut missing) = (self.declared_type(class), Vec::<Method<'a>>::new());
        for method in self.abstract_methods(class) {
            let own = self.signature_in(method, site);
            let is_in_doubt = self
                .member_methods(site, method.name())
                .iter()
                .any(|&it| self.signature_in(it, site).has_unknown_parameters());
            // Type arguments may give it the signature of a concrete method beside it.
            let has_twin = self.declared_methods_named(method.class, method.name()).any(|it| {
                !it.has(Modifiers::ABSTRACT | Modifiers::STATIC | Modifiers::PRIVATE)
                    && method.class != class
                    && self.is_subsignature(self.signature_in(it, site), own)
            });
            let is_listed = missing.iter().any(|&it| {
                it.name() == method.name()
                    && self.are_override_equivalent(own, self.signature_in(it, site))
            });
            missing.extend((!is_in_doubt && !has_twin && !is_listed).then_some(method));
        }
        missing
    }

    /// The names under which methods meet for the first time in this class: those that come from two
    /// direct supertypes, and overloads that type arguments may make alike.
    fn merged_names(&'a self, class: Class<'a>) -> Vec<Name> {
        let direct: SmallVec<[_; 4]> =
            self.supertypes(class).all().filter(|&it| it != self.object()).collect();
        let mut names = Vec::new();
        if direct.len() > 1 {
            // For each name, the direct supertype through which it was first met.
            let (mut first_met, mut seen) = (FxHashMap::default(), FxHashSet::default());
            for (index, ty) in direct.iter().enumerate() {
                let ancestors = ty
                    .class()
                    .into_iter()
                    .flat_map(|it| self.hierarchy(it).classes)
                    .filter(|&&it| seen.insert(it));
                for method in ancestors
                    .flat_map(|it| &it.item.methods)
                    .filter(|it| !it.modifiers.is_private())
                {
                    if std::mem::replace(first_met.entry(method.name.name).or_insert(index), index)
                        != index
                    {
                        names.push(method.name.name);
                    }
                }
            }
        }
        for parent in direct.iter().filter(|it| it.is_parameterized()).filter_map(|it| it.class()) {
            let overloads = parent.item.methods.iter().filter(|it| {
                !it.parameters.is_empty()
                    && parent.item.members_named(it.name.name).nth(1).is_some()
            });
            names.extend(overloads.map(|it| it.name.name));
        }
        if direct.iter().any(|it| it.is_interface()) && !class.is_interface() {
            names.extend(["clone", "finalize"].map(Name::new));
        }
        let mut seen = FxHashSet::default();
        names.retain(|&it| it != Name::CONSTRUCTOR && seen.insert(it));
        names
    }

    fn inheritance_conflict(&'a self, class: Class<'a>, name: Name) -> Option<(Code, String)> {
        let site = self.declared_type(class);
        let members = self.member_methods(site, name);
        let inherited: SmallVec<[_; 8]> = members
            .iter()
            .copied()
            .filter(|&it| it.class != class && self.can_override(class, it))
            .collect();
        if inherited.is_empty()
            || members.iter().any(|&it| self.signature_in(it, site).has_unknown_parameters())
        {
            return None;
        }
        let mut pairs = inherited
            .iter()
            .enumerate()
            .flat_map(|(index, &b)| inherited[..index].iter().map(move |&a| (a, b)));
        let implementation = |&it: &Method<'a>| self.unfit_implementation(class, it);
        pairs
            .find_map(|(a, b)| self.conflict_between(class, a, b, &inherited))
            .or_else(|| inherited.iter().find_map(implementation))
    }

    /// A concrete method from the superclass must be able to override what the new interfaces declare.
    fn unfit_implementation(
        &'a self,
        class: Class<'a>,
        method: Method<'a>,
    ) -> Option<(Code, String)> {
        if method.class.is_interface() || class.is_interface() || method.has(Modifiers::ABSTRACT) {
            return None;
        }
        let (site, superclass) =
            (self.declared_type(class), self.supertypes(class).superclass?.class()?);
        let interfaces = self
            .hierarchy(class)
            .classes
            .iter()
            .filter(|&&it| it.is_interface() && !self.is_subclass(superclass, it));
        let declared = interfaces
            .flat_map(|&it| self.declared_methods_named(it, method.name()))
            .filter(|&it| self.can_override(class, it));
        let mut implemented = declared.filter(|&it| {
            self.is_subsignature(self.signature_in(method, site), self.signature_in(it, site))
        });
        implemented.find_map(|other| {
            let reason = self.override_violation(method, other, class)?;
            Some((
                Code::InvalidOverride,
                format!(
                    "the inherited {} cannot implement the method of `{}`: {reason}",
                    self.describe(method),
                    self.show_class(other.class)
                ),
            ))
        })
    }

    fn conflict_between(
        &'a self,
        class: Class<'a>,
        a: Method<'a>,
        b: Method<'a>,
        all: &[Method<'a>],
    ) -> Option<(Code, String)> {
        if a.item.parameters.len() != b.item.parameters.len() {
            return None;
        }
        let site = self.declared_type(class);
        let (x, y) = (self.signature_in(a, site), self.signature_in(b, site));
        let conflict = |code, what: &str| {
            Some((
                code,
                format!(
                    "this {} inherits {} and {}, {what}",
                    class.noun(),
                    self.describe(a),
                    self.describe(b)
                ),
            ))
        };
        let is_concrete = |it: Method<'a>| !it.has(Modifiers::ABSTRACT | Modifiers::DEFAULT);
        if !self.are_override_equivalent(x, y) {
            let are_unrelated =
                !self.is_subclass(a.class, b.class) && !self.is_subclass(b.class, a.class);
            let has_erasure =
                |it: Method<'a>| self.have_same_erasure(self.signature(a), self.signature(it));
            let is_clash = are_unrelated
                && !is_concrete(a)
                && !is_concrete(b)
                && has_erasure(b)
                && !self.declared_methods_named(class, a.name()).any(has_erasure);
            return if is_clash {
                conflict(Code::NameClash, "which have the same erasure")
            } else {
                None
            };
        }
        let class_decides = all.iter().any(|&it| {
            !it.class.is_interface() && self.are_override_equivalent(x, self.signature_in(it, site))
        });
        if is_concrete(a)
            && is_concrete(b)
            && !a.has(Modifiers::STATIC)
            && !b.has(Modifiers::STATIC)
        {
            conflict(Code::ConflictingInheritance, "which have the same signature here")
        } else if is_concrete(a) || is_concrete(b) {
            None
        } else if !all.iter().any(|&it| self.suits_both(self.signature_in(it, site), x, y)) {
            conflict(Code::ConflictingInheritance, "which return unrelated types")
        } else if (a.has(Modifiers::DEFAULT) || b.has(Modifiers::DEFAULT)) && !class_decides {
            conflict(Code::ConflictingInheritance, "so it must override them")
        } else {
            None
        }
    }

    /// JLS 8.4.8.4: whether `own`, which may be one of the two, has a result that stands for both.
    fn suits_both(&'a self, own: &Signature<'a>, a: &Signature<'a>, b: &Signature<'a>) -> bool {
        [a, b].into_iter().all(|other| {
            self.are_override_equivalent(own, other) && self.has_substitutable_result(own, other)
        })
    }

    fn describe(&'a self, method: Method<'a>) -> String {
        format!("`{}.{}`", self.show_class(method.class), self.show_method(method))
    }
}
