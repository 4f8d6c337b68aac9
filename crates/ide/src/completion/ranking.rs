//! How likely each candidate is to be the one that is wanted.
//!
//! A score is a sum of points for independent evidence. A point stands for about a factor of *e*
//! in the odds, so counts of uses go in by their logarithm.

use nova_java_syntax::T;
use nova_java_typeck::{
    Class, ClassKind, Lead, LocalKind, Meaning, Modifiers, Primitive, Receiver, Ty, Usage, Word,
    WordScanner,
};
use rustc_hash::FxHashMap;

use super::candidates::Candidate;
use super::context::{Context, Qualifier};
use super::expectation::Expectation;
use super::matching::{self, Match};
use super::place::Place;
use crate::{CompletionKind, SymbolKind};

/// The weights of the uses after each part of a [`Lead`], in this file and in the others.
const USES_HERE: [f32; 3] = [1.0, 0.8, 1.2];
const USES_ELSEWHERE: [f32; 3] = [0.25, 0.4, 0.5];

/// A use this many bytes from the cursor counts half as much as one beside it.
const HALF_DISTANCE: f32 = 1500.0;

pub(super) struct Ranking<'c, 'a> {
    context: &'c Context<'c, 'a>,
    pub(super) expectation: Expectation<'a>,
    lead: Lead,
    here: FxHashMap<Word, [f32; 3]>,
    elsewhere: Option<&'a Usage>,
}

impl<'c, 'a> Ranking<'c, 'a> {
    pub(super) fn new(context: &'c Context<'c, 'a>) -> Self {
        let text = context.semantics.text();
        let (before, after) =
            (&text[..context.word.start().into()], &text[context.word.end().into()..]);
        let (mut scanner, mut uses) = (WordScanner::default(), Vec::new());
        scanner.scan(before, |offset, word, lead| uses.push((before.len() - offset, word, lead)));
        let mut lead = scanner.lead();
        scanner.scan(";", |_, _, _| {});
        scanner.scan(after, |offset, word, lead| uses.push((offset, word, lead)));
        if let Qualifier::Dot(receiver) | Qualifier::Colons(receiver) = context.qualifier
            && let Some(class) = receiver.ty().and_then(|it| context.env.erasure(it).class())
        {
            lead = lead.on_class(Word::new(class.name().as_str()));
        }

        let mut here = FxHashMap::<Word, [f32; 3]>::default();
        for (distance, word, other) in uses.into_iter().filter(|it| it.2.0[0] == lead.0[0]) {
            let weight = 0.25 + 2.0 * HALF_DISTANCE / (HALF_DISTANCE + distance as f32);
            let counts = here.entry(word).or_default();
            (0..3).filter(|&it| other.0[it] == lead.0[it]).for_each(|it| counts[it] += weight);
        }
        let (expectation, elsewhere) =
            (Expectation::at(context), context.semantics.usage_elsewhere());
        Ranking { context, expectation, lead, here, elsewhere }
    }

    /// `position` is the candidate's among all, which come from the nearest.
    pub(super) fn score(&self, candidate: Candidate<'a>, position: usize) -> f32 {
        let name = candidate.name();
        let likeness = self.expectation.names.iter().map(|it| match it.as_str() {
            wanted if wanted == name => 1.5,
            wanted => matching::share_of_words(wanted, name),
        });
        self.for_spelling(name)
            + self.for_nearness(candidate, position)
            + self.for_kind(candidate)
            + self.for_type(candidate)
            + 1.5 * likeness.fold(0.0, f32::max)
    }

    /// The points for how a name matches and how much it is used, which need no look-up.
    pub(super) fn for_spelling(&self, name: &str) -> f32 {
        let word = Word::new(name);
        let here = self.here.get(&word).copied().unwrap_or_default();
        let elsewhere = self.elsewhere.map_or([0; 3], |it| it.of(word, self.lead));
        let uses = (0..3).map(|part| {
            USES_HERE[part] * here[part].ln_1p()
                + USES_ELSEWHERE[part] * (elsewhere[part] as f32).ln_1p()
        });
        uses.sum::<f32>()
            + match matching::compare(self.context.typed(), name) {
                Some(Match::Prefix) => 0.0,
                Some(Match::PrefixInOtherCase) => -6.0,
                Some(Match::Humps) => -6.0,
                Some(Match::LaterWords) | None => -9.0,
            }
    }

    /// The points for the package of a class that is not imported. They tell namesakes apart.
    pub(super) fn for_package(&self, package: &str, name: &str) -> f32 {
        const EVERYDAY: [&str; 5] = ["java.util", "java.io", "java.nio", "java.time", "java.math"];
        let mut scanner = WordScanner::default();
        scanner.scan(package, |_, _, _| {});
        scanner.scan(".", |_, _, _| {});
        let imports = self.elsewhere.map_or(0, |it| it.of(Word::new(name), scanner.lead())[2]);
        let own = self.context.scope.package.as_str().split('.');
        let shared = own.zip(package.split('.')).take_while(|(a, b)| a == b).count();
        let is_everyday = EVERYDAY.iter().any(|it| package.starts_with(it));
        0.5 * (imports as f32).ln_1p()
            + 0.25 * shared.min(3) as f32
            + if is_everyday { 0.5 } else { 0.0 }
    }

    fn for_nearness(&self, candidate: Candidate<'a>, position: usize) -> f32 {
        let Context { env, scope, qualifier, .. } = *self.context;
        let visible = match candidate {
            Candidate::Name(visible) => visible,
            Candidate::Unimported(class) => {
                return -2.5 + self.for_package(class.package.as_str(), class.name().as_str());
            }
            Candidate::Element(_) | Candidate::ArrayLength => return 3.0,
            Candidate::Override(method) if method.has(Modifiers::ABSTRACT) => return 8.0,
            Candidate::Override(_) => return 2.0,
            _ => return 0.0,
        };
        let is_in_file = |class: Class<'a>| class.file() == Some(self.context.semantics.file);
        match (visible.meaning, visible.meaning.owner()) {
            (Meaning::Local(local), _) => {
                let recency = 1.0 / (1.0 + position as f32);
                recency + if local.kind == LocalKind::Parameter { 3.5 } else { 4.0 }
            }
            (Meaning::Package(_), _) => -3.0,
            (_, Some(owner)) if env.raw(owner) == env.object() => -1.5,
            (_, Some(owner)) if !matches!(qualifier, Qualifier::None) => {
                if visible.site.and_then(Ty::class) == Some(owner) { 0.5 } else { 0.0 }
            }
            (Meaning::TypeVariable(_), _) => 1.5,
            (_, Some(owner)) if scope.class == Some(owner) => 1.5,
            (_, Some(owner)) if is_in_file(owner) => 1.0,
            (Meaning::Class(class), None) if is_in_file(class) => 1.0,
            (Meaning::Class(class), None) if class.package == "java.lang" => -0.5,
            _ => 0.0,
        }
    }

    /// The points for what can seldom stand here, though it may.
    fn for_kind(&self, candidate: Candidate<'a>) -> f32 {
        let Context { place, qualifier, next, .. } = *self.context;
        let (meaning, lead) = (candidate.meaning(), self.context.lead_kind());
        let modifiers = meaning.map_or(Modifiers::empty(), Meaning::modifiers);
        let is_call = candidate.kind() == CompletionKind::Symbol(SymbolKind::Method);
        let class = if let Some(Meaning::Class(class)) = meaning { Some(class) } else { None };
        let is_on_value = matches!(qualifier, Qualifier::Dot(Receiver::Value(_)));
        let is_created = lead == Some(T![new]);
        let takes_call = matches!(place, Place::Statement(_) | Place::Expression | Place::Header);
        let penalties = [
            (modifiers.contains(Modifiers::DEPRECATED), 1.5),
            (is_on_value && modifiers.is_static(), 2.5),
            (is_created && class.is_some_and(|it| it.has(Modifiers::ABSTRACT)), 1.0),
            (is_created && class.is_some_and(|it| it.is(ClassKind::Enum)), 3.0),
            (lead == Some(T![implements]) && class.is_some_and(|it| !it.is_interface()), 5.0),
            (lead == Some(T![extends]) && modifiers.is_final(), 3.0),
            (takes_call && next == Some(T!['(']) && !is_call && meaning.is_some(), 6.0),
            (takes_call && next == Some(T![.]) && is_call, 6.0),
        ];
        -penalties.iter().filter(|it| it.0).map(|it| it.1).sum::<f32>()
    }

    fn for_type(&self, candidate: Candidate<'a>) -> f32 {
        let Context { env, place, qualifier, next, .. } = *self.context;
        let Some(ty) = candidate.ty(self.context).filter(|it| !it.is_unknown()) else { return 0.0 };
        let is_class =
            matches!(candidate.meaning(), Some(Meaning::Class(_) | Meaning::TypeVariable(_)));
        let is_in_lambda = self.context.lead_kind() == Some(T![->]);
        match place {
            _ if matches!(qualifier, Qualifier::Colons(_)) => return self.for_reference(candidate),
            Place::Statement(_) if ty.is_void() => return 1.0,
            Place::Expression if ty.is_void() && !is_in_lambda => return -5.0,
            _ if next == Some(T![.]) && !ty.is_reference() => return -5.0,
            _ => {}
        }
        let fit = |&expected: &Ty<'a>| {
            let (erased, wanted) = (env.erasure(ty), env.erasure(expected));
            let is_condition = expected.primitive() == Some(Primitive::Boolean);
            let fits = || {
                env.is_assignable(
                    if is_class || candidate.is_generic() { erased } else { ty },
                    expected,
                )
            };
            match () {
                _ if wanted == env.object() && ty != expected => 0.0,
                // A class in an expression only starts it, as in `Color.RED`.
                _ if is_class && !place.takes_only_types() => {
                    if erased == wanted {
                        1.5
                    } else {
                        0.0
                    }
                }
                // A condition starts with any operand of a comparison.
                _ if is_condition => {
                    if fits() {
                        1.5
                    } else {
                        0.0
                    }
                }
                _ if erased == wanted && fits() => 3.0,
                _ if erased == wanted || fits() => 2.5,
                // What has members may still lead to the type.
                _ if ty.is_reference() => 0.0,
                _ => -1.5,
            }
        };
        self.expectation.types.iter().map(fit).reduce(f32::max).unwrap_or(0.0)
    }

    /// JLS 15.13.2: the points for a method after `::` that has the shape of the function.
    fn for_reference(&self, candidate: Candidate<'a>) -> f32 {
        let Context { env, qualifier, .. } = *self.context;
        let Some(Meaning::Method(method)) = candidate.meaning() else { return 0.0 };
        let is_unbound = matches!(qualifier, Qualifier::Colons(Receiver::Type(_)))
            && !method.modifiers().is_static();
        let fits = |&expected: &Ty<'a>| {
            env.functional_method(expected).is_some_and(|(_, function)| {
                let count = function.parameters.len().checked_sub(usize::from(is_unbound));
                count.is_some_and(|it| method.accepts_count(it))
                    && (function.result.is_void()
                        || env.is_assignable(
                            env.erasure(env.signature(method).result),
                            env.erasure(function.result),
                        ))
            })
        };
        if self.expectation.types.iter().any(fits) { 3.0 } else { 0.0 }
    }
}
