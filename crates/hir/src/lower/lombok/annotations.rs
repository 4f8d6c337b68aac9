//! Which annotations are Lombok's, and what their elements say.

use super::{Import, Lombok};
use crate::{Code, Constant, ExprId, ExprKind, Ident, Modifiers, Site, TypeRef};

/// An annotation, or a type, that Lombok acts on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Feature {
    Accessors,
    AllArgsConstructor,
    Builder,
    BuilderDefault,
    Cleanup,
    Data,
    EqualsAndHashCode,
    /// `@ExtensionMethod` or `@Helper`.
    Extensions,
    FieldDefaults,
    FieldNameConstants,
    FieldNameExclude,
    FieldNameInclude,
    Getter,
    Jacksonized,
    Locked,
    /// With the package and the name of the logger's class.
    Log(&'static str, &'static str),
    CustomLog,
    NoArgsConstructor,
    NonFinal,
    NonNull,
    PackagePrivate,
    ReadWriteLocked,
    RequiredArgsConstructor,
    Setter,
    Singular,
    StandardException,
    SuperBuilder,
    Synchronized,
    Tolerate,
    ToString,
    UtilityClass,
    Val,
    Value,
    Var,
    With,
    /// One that adds and changes no member.
    Inert,
    /// One that may add any member.
    Unmodelled,
}

fn feature(qualified_name: &str) -> Option<Feature> {
    use Feature::*;
    let Some(name) = qualified_name.strip_prefix("lombok.") else {
        return FOREIGN_NON_NULL.contains(&qualified_name).then_some(NonNull);
    };
    Some(match name {
        "AllArgsConstructor" => AllArgsConstructor,
        "Builder" => Builder,
        "Builder.Default" => BuilderDefault,
        "Cleanup" => Cleanup,
        "CustomLog" => CustomLog,
        "Data" => Data,
        "EqualsAndHashCode" => EqualsAndHashCode,
        "Getter" => Getter,
        "Locked" => Locked,
        "Locked.Read" | "Locked.Write" => ReadWriteLocked,
        "NoArgsConstructor" => NoArgsConstructor,
        "NonNull" => NonNull,
        "RequiredArgsConstructor" => RequiredArgsConstructor,
        "Setter" => Setter,
        "Singular" => Singular,
        "Synchronized" => Synchronized,
        "ToString" => ToString,
        "Value" => Value,
        "With" | "experimental.Wither" => With,
        "val" => Val,
        "var" | "experimental.var" => Var,
        "experimental.Accessors" => Accessors,
        "experimental.ExtensionMethod" | "experimental.Helper" => Extensions,
        "experimental.FieldDefaults" => FieldDefaults,
        "experimental.FieldNameConstants" => FieldNameConstants,
        "experimental.FieldNameConstants.Exclude" => FieldNameExclude,
        "experimental.FieldNameConstants.Include" => FieldNameInclude,
        "experimental.NonFinal" => NonFinal,
        "experimental.PackagePrivate" => PackagePrivate,
        "experimental.StandardException" => StandardException,
        "experimental.SuperBuilder" => SuperBuilder,
        "experimental.Tolerate" => Tolerate,
        "experimental.UtilityClass" => UtilityClass,
        "extern.jackson.Jacksonized" => Jacksonized,
        "extern.apachecommons.CommonsLog" => Log("org.apache.commons.logging", "Log"),
        "extern.flogger.Flogger" => Log("com.google.common.flogger", "FluentLogger"),
        "extern.java.Log" => Log("java.util.logging", "Logger"),
        "extern.jbosslog.JBossLog" => Log("org.jboss.logging", "Logger"),
        "extern.log4j.Log4j" => Log("org.apache.log4j", "Logger"),
        "extern.log4j.Log4j2" => Log("org.apache.logging.log4j", "Logger"),
        "extern.slf4j.Slf4j" => Log("org.slf4j", "Logger"),
        "extern.slf4j.XSlf4j" => Log("org.slf4j.ext", "XLogger"),
        "Builder.ObtainVia"
        | "EqualsAndHashCode.Exclude"
        | "EqualsAndHashCode.Include"
        | "Generated"
        | "SneakyThrows"
        | "ToString.Exclude"
        | "ToString.Include" => Inert,
        "Delegate" | "experimental.Delegate" | "experimental.WithBy" => Unmodelled,
        _ => return None,
    })
}

/// The annotations that make a field required, as Lombok's own `@NonNull` does.
const FOREIGN_NON_NULL: &[&str] = &[
    "android.annotation.NonNull",
    "android.support.annotation.NonNull",
    "android.support.annotation.RecentlyNonNull",
    "androidx.annotation.NonNull",
    "androidx.annotation.RecentlyNonNull",
    "com.android.annotations.NonNull",
    "com.google.firebase.database.annotations.NotNull",
    "com.mongodb.lang.NonNull",
    "com.sun.istack.NotNull",
    "com.unboundid.util.NotNull",
    "edu.umd.cs.findbugs.annotations.NonNull",
    "io.micrometer.core.lang.NonNull",
    "io.reactivex.annotations.NonNull",
    "io.reactivex.rxjava3.annotations.NonNull",
    "jakarta.annotation.Nonnull",
    "javax.annotation.Nonnull",
    "libcore.util.NonNull",
    "org.checkerframework.checker.nullness.compatqual.NonNullDecl",
    "org.checkerframework.checker.nullness.compatqual.NonNullType",
    "org.checkerframework.checker.nullness.qual.NonNull",
    "org.codehaus.commons.nullanalysis.NotNull",
    "org.eclipse.jdt.annotation.NonNull",
    "org.jetbrains.annotations.NotNull",
    "org.jmlspecs.annotation.NonNull",
    "org.jspecify.annotations.NonNull",
    "org.netbeans.api.annotations.common.NonNull",
    "org.springframework.lang.NonNull",
    "reactor.util.annotation.NonNull",
];

impl Lombok<'_> {
    /// What `known` makes of the qualified name of a type, going by the imports alone.
    pub(super) fn resolve<T>(&self, ty: &TypeRef, known: impl Fn(&str) -> Option<T>) -> Option<T> {
        let written: Vec<_> = ty.segments().iter().map(|it| it.name.name.as_str()).collect();
        let (first, rest) = written.split_first()?;
        let joined = |start: &[&str], end: &[&str]| known(&[start, end].concat().join("."));
        let mut singles = self.imports.iter().filter(|it| !it.is_on_demand);
        if let Some(single) = singles.find(|it| it.path.last() == Some(first)) {
            return joined(&single.path, rest);
        }
        let mut on_demand = self.imports.iter().filter(|it| it.is_on_demand);
        joined(&[], &written).or_else(|| on_demand.find_map(|it| joined(&it.path, &written)))
    }

    pub(super) fn feature(&self, ty: &TypeRef) -> Option<Feature> {
        self.resolve(ty, feature).or_else(|| {
            // A later release of Lombok may have more annotations.
            let first = ty.segments().first()?.name.name.as_str();
            let is_imported =
                |it: &Import<'_>| matches!(it.path[..], ["lombok", .., last] if last == first);
            (first == "lombok" || self.imports.iter().any(is_imported))
                .then_some(Feature::Unmodelled)
        })
    }

    /// Those of `annotations` that Lombok acts on.
    pub(super) fn uses<'c>(&self, code: &'c Code, annotations: &[ExprId]) -> Uses<'c> {
        let read = |&expr: &ExprId| {
            let ExprKind::Annotation(annotation) = &code[expr].kind else { return None };
            Some(Use {
                feature: self.feature(&annotation.ty)?,
                name: annotation.ty.segments().last()?.name.site,
                whole: code[expr].site,
                elements: &annotation.elements,
                code,
            })
        };
        Uses(annotations.iter().filter_map(read).collect())
    }
}

/// Lombok's annotations on one declaration.
#[derive(Clone, Default)]
pub(super) struct Uses<'c>(pub(super) Vec<Use<'c>>);

impl<'c> Uses<'c> {
    pub(super) fn get(&self, feature: Feature) -> Option<Use<'c>> {
        self.0.iter().find(|it| it.feature == feature).copied()
    }

    pub(super) fn has(&self, feature: Feature) -> bool {
        self.get(feature).is_some()
    }
}

/// One of Lombok's annotations. Lombok reads only literals and the last names of enum constants.
#[derive(Clone, Copy)]
pub(super) struct Use<'c> {
    pub(super) feature: Feature,
    pub(super) name: Site,
    pub(super) whole: Site,
    elements: &'c [(Ident, ExprId)],
    code: &'c Code,
}

impl<'c> Use<'c> {
    fn value(self, element: &str) -> Option<&'c ExprKind> {
        Some(&self.code[self.elements.iter().find(|it| it.0.name == element)?.1].kind)
    }

    pub(super) fn flag(self, element: &str) -> Option<bool> {
        match self.value(element)? {
            ExprKind::Literal(Constant::Boolean(value)) => Some(*value),
            _ => None,
        }
    }

    pub(super) fn is_set(self, element: &str) -> bool {
        self.flag(element) == Some(true)
    }

    pub(super) fn text(self, element: &str) -> Option<String> {
        string(self.value(element)?)
    }

    /// A string for which `""` means that none is given.
    pub(super) fn name(self, element: &str) -> Option<String> {
        self.text(element).filter(|it| !it.is_empty())
    }

    pub(super) fn texts(self, element: &str) -> Option<Vec<String>> {
        Some(match self.value(element)? {
            ExprKind::ArrayInitializer(values) => {
                values.iter().filter_map(|&it| string(&self.code[it].kind)).collect()
            }
            value => string(value).into_iter().collect(),
        })
    }

    pub(super) fn enum_constant(self, element: &str) -> Option<&'static str> {
        match self.value(element)? {
            ExprKind::Name(name) | ExprKind::Field { name, .. } => Some(name.name.as_str()),
            _ => None,
        }
    }

    /// An `AccessLevel`, which is `PUBLIC` unless it is given. `NONE` generates nothing.
    pub(super) fn access(self, element: &str) -> Option<Modifiers> {
        match self.enum_constant(element) {
            Some("NONE") => None,
            Some("PRIVATE") => Some(Modifiers::PRIVATE),
            Some("PROTECTED") => Some(Modifiers::PROTECTED),
            Some("PACKAGE" | "MODULE") => Some(Modifiers::empty()),
            _ => Some(Modifiers::PUBLIC),
        }
    }
}

fn string(value: &ExprKind) -> Option<String> {
    match value {
        ExprKind::Literal(Constant::String(units)) => Some(String::from_utf16_lossy(units)),
        _ => None,
    }
}
