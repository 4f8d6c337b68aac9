//! `@Singular`: a builder takes a collection one element at a time.

use nova_java_db::LombokKey;

use super::builders::{Property, Setters};
use super::expansion::Expansion;
use super::members::{field, ident, lang, method, parameter, type_arguments, wildcard};
use super::naming::{Style, capitalized};
use crate::{BoundKind, ClassItem, Modifiers, TypeRef, TypeRefKind};

const GUAVA: &str = "com.google.common.collect";

/// A type that `@Singular` knows.
#[derive(Clone, Copy)]
struct Collection {
    /// What the parameters for one element are called. A lone one is named like its method.
    parts: &'static [&'static str],
    /// Its like in Guava.
    immutable: &'static str,
    is_guava: bool,
}

fn collection(qualified_name: &str) -> Option<Collection> {
    let (package, name) = qualified_name.rsplit_once('.')?;
    let (element, entry) = (&[""][..], &["Key", "Value"][..]);
    let (parts, immutable) = match (package, name) {
        ("java.lang", "Iterable")
        | ("java.util", "Collection" | "List")
        | (GUAVA, "ImmutableCollection" | "ImmutableList") => (element, "ImmutableList"),
        ("java.util", "Set") | (GUAVA, "ImmutableSet") => (element, "ImmutableSet"),
        ("java.util", "SortedSet" | "NavigableSet") | (GUAVA, "ImmutableSortedSet") => {
            (element, "ImmutableSortedSet")
        }
        ("java.util", "Map") | (GUAVA, "ImmutableMap") => (entry, "ImmutableMap"),
        ("java.util", "SortedMap" | "NavigableMap") | (GUAVA, "ImmutableSortedMap") => {
            (entry, "ImmutableSortedMap")
        }
        (GUAVA, "ImmutableBiMap") => (entry, "ImmutableBiMap"),
        (GUAVA, "ImmutableTable") => (&["RowKey", "ColumnKey", "Value"][..], "ImmutableTable"),
        _ => return None,
    };
    Some(Collection { parts, immutable, is_guava: package == GUAVA })
}

impl Expansion<'_> {
    pub(super) fn add_singular(
        &self,
        builder: &mut ClassItem,
        property: &Property<'_>,
        setters: &Setters,
        style: &Style,
    ) {
        let known =
            |name: &str| collection(name).or_else(|| collection(&format!("java.lang.{name}")));
        // `import module java.base;` brings in `java.util` too.
        let in_base = |name: &str| collection(&format!("java.util.{name}"));
        let found = self.lombok.resolve(&property.ty, known);
        let Some(collection) = found.or_else(|| self.lombok.resolve(&property.ty, in_base)) else {
            return;
        };
        let (plural, site) = (property.name.name.as_str(), property.name.site);
        let singular = property.singular.and_then(|it| it.name("value"));
        let singular = singular.unwrap_or_else(|| singular_of(plural));
        let element = |index| element_type(type_arguments(&property.ty).get(index));
        let elements: Vec<_> = (0..collection.parts.len()).map(element).collect();
        let is_guava = collection.is_guava || self.lombok.is_set(LombokKey::UseGuava);

        let mut add_field = |suffix, ty| {
            let name = ident(&format!("{plural}{suffix}"), site);
            builder.fields.push(field(name, Modifiers::PRIVATE, ty));
        };
        let list =
            |element: &TypeRef| TypeRef::class("java.util", "ArrayList", vec![element.clone()]);
        match &elements[..] {
            _ if is_guava => {
                let name = format!("{}$Builder", collection.immutable);
                add_field("", TypeRef::class(GUAVA, &name, elements.clone()));
            }
            [key, value] => {
                add_field("$key", list(key));
                add_field("$value", list(value));
            }
            _ => add_field("", list(&elements[0])),
        }

        let (package, name) = match elements.len() {
            1 if is_guava => ("java.lang", "Iterable"),
            1 => ("java.util", "Collection"),
            2 => ("java.util", "Map"),
            _ => (GUAVA, "Table"),
        };
        let all = elements.iter().map(|it| wildcard(Some(it.clone()))).collect();
        let all = vec![parameter(plural, TypeRef::class(package, name, all))];
        let parts = collection.parts.iter().zip(elements);
        let one = parts.map(|(part, ty)| parameter(&format!("{singular}{part}"), ty)).collect();
        let methods = [
            (style.joined(&setters.prefix, &singular), one),
            (style.joined(&setters.prefix, plural), all),
            (style.joined("clear", plural), Vec::new()),
        ];
        builder.methods.extend(methods.map(|(name, parameters)| {
            let modifiers = setters.access | property.deprecation;
            method(ident(&name, site), modifiers, parameters, setters.result.clone())
        }));
    }
}

/// What can be added to a collection that has this type argument.
fn element_type(argument: Option<&TypeRef>) -> TypeRef {
    match argument.map(|it| (it, &it.kind)) {
        Some((_, TypeRefKind::Wildcard(Some((BoundKind::Extends, bound))))) => (**bound).clone(),
        Some((_, TypeRefKind::Wildcard(_))) | None => lang("Object"),
        Some((ty, _)) => ty.clone(),
    }
}

/// Plurals that count only as the whole last word of a name, unlike the `men` of `specimen`.
const WORDS: [(&str, &str); 7] = [
    ("crises", "crisis"),
    ("leaves", "leaf"),
    ("lice", "louse"),
    ("men", "man"),
    ("mice", "mouse"),
    ("testes", "testis"),
    ("women", "woman"),
];

/// The longest that fits decides. Where Lombok wants the singular spelled out, it does not compile
/// without, so those endings are not listed.
const ENDINGS: &[(&str, &str)] = &[
    ("s", ""),
    ("ches", "ch"),
    ("ies", "y"),
    ("lves", "lf"),
    ("oes", "o"),
    ("rves", "rf"),
    ("shes", "sh"),
    ("sses", "ss"),
    ("xes", "x"),
    ("axes", "axe"),
    ("aliases", "alias"),
    ("analyses", "analysis"),
    ("buses", "bus"),
    ("children", "child"),
    ("diagnoses", "diagnosis"),
    ("indices", "index"),
    ("matrices", "matrix"),
    ("minutiae", "minutia"),
    ("movies", "movie"),
    ("octopodes", "octopus"),
    ("prognoses", "prognosis"),
    ("quizzes", "quiz"),
    ("shoes", "shoe"),
    ("statuses", "status"),
    ("synopses", "synopsis"),
    ("theses", "thesis"),
    ("vertices", "vertex"),
    ("zombies", "zombie"),
];

fn singular_of(plural: &str) -> String {
    let split = |&(ending, replacement): &(&str, &'static str)| {
        let (stem, end) = plural.split_at_checked(plural.len().checked_sub(ending.len())?)?;
        end.eq_ignore_ascii_case(ending).then_some((stem, end, replacement))
    };
    let is_capital = |end: &str| end.starts_with(char::is_uppercase);
    let words = WORDS.iter().filter_map(split).filter(|it| it.0.is_empty() || is_capital(it.1));
    match words.chain(ENDINGS.iter().filter_map(split)).max_by_key(|it| it.1.len()) {
        Some((stem, end, replacement)) if is_capital(end) => {
            [stem, &capitalized(replacement)].concat()
        }
        Some((stem, _, replacement)) => [stem, replacement].concat(),
        None => plural.to_owned(),
    }
}
