//! The names and shapes of accessors, as `@Accessors` and `lombok.config` set them.

use nova_java_db::{LombokConfig, LombokKey};

use super::annotations::{Feature, Uses};

/// What the `@Accessors` on a field and on the classes around it say, each element on its own.
#[derive(Clone, Default)]
pub(super) struct Accessors {
    fluent: Option<bool>,
    chain: Option<bool>,
    make_final: Option<bool>,
    prefixes: Option<Vec<String>>,
}

impl Accessors {
    /// These, within a declaration that has `uses`.
    pub(super) fn within(&self, uses: &Uses<'_>) -> Accessors {
        let Some(own) = uses.get(Feature::Accessors) else { return self.clone() };
        Accessors {
            fluent: own.flag("fluent").or(self.fluent),
            chain: own.flag("chain").or(self.chain),
            make_final: own.flag("makeFinal").or(self.make_final),
            prefixes: own.texts("prefix").or_else(|| self.prefixes.clone()),
        }
    }

    pub(super) fn style(self, config: &LombokConfig) -> Style {
        let is_set = |key| config.flag(key) == Some(true);
        let is_fluent = self.fluent.unwrap_or(is_set(LombokKey::Fluent));
        let capitalization = config.text(LombokKey::Capitalization);
        Style {
            is_fluent,
            is_chained: self.chain.unwrap_or(is_fluent || is_set(LombokKey::Chain)),
            is_final: self.make_final.unwrap_or(is_set(LombokKey::MakeFinal)),
            has_is_prefix: !is_set(LombokKey::NoIsPrefix),
            follows_bean_spec: capitalization.is_some_and(|it| it.eq_ignore_ascii_case("beanspec")),
            prefixes: self.prefixes.unwrap_or_else(|| config.list(LombokKey::Prefix).to_vec()),
        }
    }
}

/// The kinds of method that are generated for one field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Accessor {
    Getter,
    Setter,
    With,
}

/// How the accessors of one field look.
pub(super) struct Style {
    is_fluent: bool,
    pub(super) is_chained: bool,
    pub(super) is_final: bool,
    has_is_prefix: bool,
    follows_bean_spec: bool,
    prefixes: Vec<String>,
}

impl Style {
    /// The name of an accessor, and then the other names under which a written one replaces it.
    /// A field that has none of the prefixes has no accessors.
    pub(super) fn names(&self, accessor: Accessor, field: &str, is_boolean: bool) -> Vec<String> {
        let Some(property) = self.without_prefix(field) else { return Vec::new() };
        let is_boolean = is_boolean && self.has_is_prefix;
        let starts_word = |it: &&str| it.starts_with(|first: char| !first.is_lowercase());
        let after_is = property.strip_prefix("is").filter(|it| is_boolean && starts_word(it));
        let stems = after_is.into_iter().chain([&*property]);
        let verbs: &[_] = match accessor {
            Accessor::Getter | Accessor::Setter if self.is_fluent => {
                return stems.rev().map(str::to_owned).collect();
            }
            Accessor::Getter if is_boolean => &["is", "get"],
            Accessor::Getter => &["get"],
            Accessor::Setter => &["set"],
            Accessor::With => &["with"],
        };
        stems.flat_map(|stem| verbs.iter().map(move |verb| self.joined(verb, stem))).collect()
    }

    /// What parameters and a builder's methods call a field.
    pub(super) fn property(&self, field: &str) -> String {
        self.without_prefix(field).unwrap_or_else(|| field.to_owned())
    }

    fn without_prefix(&self, field: &str) -> Option<String> {
        let strip = |prefix: &String| {
            let mut rest = field.strip_prefix(prefix.as_str())?.chars();
            let first = rest.next()?;
            if prefix.is_empty() {
                return Some(field.to_owned());
            }
            // `m` is a prefix of `mSize`, but not of `mask`.
            let is_one_word = prefix.ends_with(char::is_alphabetic) && first.is_lowercase();
            (!is_one_word).then(|| first.to_lowercase().chain(rest).collect())
        };
        match &self.prefixes[..] {
            [] => Some(field.to_owned()),
            prefixes => prefixes.iter().find_map(strip),
        }
    }

    /// `getSize` for `get` and `size`
    pub(super) fn joined(&self, verb: &str, noun: &str) -> String {
        let keeps_case = verb.is_empty()
            || self.follows_bean_spec && noun.chars().nth(1).is_some_and(char::is_uppercase);
        if keeps_case { [verb, noun].concat() } else { [verb, &capitalized(noun)].concat() }
    }
}

pub(super) fn capitalized(word: &str) -> String {
    let mut rest = word.chars();
    // Java changes one character for one, so `ß` stays.
    let upper = |first: char| Some(first.to_uppercase()).filter(|it| it.len() == 1)?.next();
    rest.next().map(|first| upper(first).unwrap_or(first)).into_iter().chain(rest).collect()
}
