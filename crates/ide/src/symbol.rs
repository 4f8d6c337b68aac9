//! Symbols and types as plain data, for hosts that are tools rather than editors.

pub(crate) mod details;

use nova_java_db::FileId;
use nova_java_syntax::TextRange;
use nova_java_typeck::{Bug, Meaning, Role, Semantics, SymbolId, Ty, TypeId};
use rustc_hash::FxHashMap;

pub use self::details::{Annotation, AnnotationValue, SymbolDetails};
use crate::{Analysis, FilePosition, FileRange, QueryResult, SymbolKind, Target, name};

/// Something that a name can mean. Two values are equal if they are the same symbol.
///
/// After its class or body has changed, ask for it anew.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Symbol {
    /// Its simple name. A constructor has that of its class.
    pub name: String,
    /// `java.util.Map.Entry`, `java.lang.System#out`, `java.util.List#add(int,java.lang.Object)` or
    /// `shop.Cart#<init>(int[])`. What is declared within a body has none.
    pub qualified_name: Option<String>,
    /// What it is.
    pub kind: SymbolKind,
    /// Where it is declared, unless it is implicit or in a library.
    pub declaration: Option<Target>,
    pub(crate) id: SymbolId,
    /// A file from which it can be seen.
    pub(crate) seen_from: FileId,
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Symbol) -> bool {
        self.id == other.id
    }
}

impl Eq for Symbol {}

/// The type of a value.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Type {
    /// For people, with simple names: `List<? extends Shape>`.
    pub text: String,
    /// With canonical names, unless Java cannot write it: `java.util.List<? extends art.Shape>`.
    pub canonical: Option<String>,
    /// The same for its erasure: `java.util.List`.
    pub erasure: Option<String>,
    pub(crate) id: TypeId,
}

/// The names and the inferred types of a file, each in order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ResolvedFile {
    /// Each use of a type, method, constructor or variable whose meaning is certain.
    pub names: Vec<NameUse>,
    /// Each call, `new`, lambda and method reference, and the name of each variable that is declared
    /// without a type.
    pub types: Vec<TypeUse>,
}

/// A name, and what it means.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NameUse {
    /// The name. A constructor is used at its `new`, `this` or `super`.
    pub range: TextRange,
    /// What it means.
    pub symbol: Symbol,
}

/// Some code, and its type.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TypeUse {
    /// An expression, a written type, or the name of a variable.
    pub range: TextRange,
    /// Its type.
    pub ty: Type,
}

impl Symbol {
    pub(crate) fn new<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> Option<Symbol> {
        Some(Symbol {
            name: meaning.name().to_string(),
            qualified_name: semantics.env.qualified_name(meaning),
            kind: meaning.kind(),
            declaration: Target::of(semantics, meaning),
            id: meaning.id()?,
            seen_from: semantics.file.id(semantics.env.db),
        })
    }
}

impl Type {
    pub(crate) fn new<'a>(semantics: &Semantics<'a>, ty: Ty<'a>) -> Type {
        let env = semantics.env;
        Type {
            text: env.show(ty),
            canonical: env.denote(ty),
            erasure: env.denote(env.erasure(ty)),
            id: env.type_id(ty),
        }
    }
}

impl Analysis {
    /// The symbol that the name at a position means, if that is certain.
    pub fn symbol_at(&self, position: FilePosition) -> QueryResult<Option<Symbol>> {
        self.semantics_at(position, |semantics, root| {
            let is_guess =
                semantics.name_at(position.offset).iter().any(|it| it.role == Role::Candidate);
            let name = name::at(semantics, &root, position.offset)
                .filter(|it| it.meanings.len() == 1 && !is_guess);
            Ok(name.and_then(|it| Symbol::new(semantics, it.meanings[0])))
        })
    }

    /// The innermost expression, written type or declared variable around a range, with its type if
    /// that is known. The range may be empty.
    pub fn type_of(&self, place: FileRange) -> QueryResult<Option<TypeUse>> {
        self.query(|db| place.check(db))?;
        self.semantics(place.file, |semantics| {
            let names = semantics.names_in(place.range).into_iter();
            let mut declared = names
                .filter(|it| it.role == Role::Declaration && it.range.contains_range(place.range));
            let variable =
                declared.find_map(|it| Some((it.range, details::type_of(semantics, it.meaning)?)));
            let found = variable
                .or_else(|| semantics.type_around(place.range))
                .filter(|it| !it.1.is_unknown());
            Ok(found.map(|(range, ty)| TypeUse { range, ty: Type::new(semantics, ty) }))
        })
    }

    /// What all names of a file mean, and the types that it leaves to inference.
    ///
    /// ```
    /// use nova_java_ide::{AnalysisHost, Change};
    ///
    /// let mut host = AnalysisHost::new();
    /// let text = "class A { void quit() { System.exit(1); } }";
    /// let file = host.apply(Change::Add(text.into(), Default::default()))?;
    /// let mut calls = host.analysis().resolve_file(file)?.names;
    /// calls.retain(|it| it.symbol.qualified_name.as_deref() == Some("java.lang.System#exit(int)"));
    /// assert_eq!(&text[calls[0].range], "exit");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn resolve_file(&self, file: FileId) -> QueryResult<ResolvedFile> {
        self.semantics(file, |semantics| Ok(resolve(semantics)))
    }

    /// [`Analysis::resolve_file`] for many files, on all cores. `deliver` is called on this thread
    /// for each file, in order.
    pub fn resolve_files(
        &self,
        files: &[FileId],
        deliver: impl FnMut(FileId, Result<ResolvedFile, Bug>),
    ) -> QueryResult<()> {
        self.in_batch(files, resolve, deliver)
    }

    /// The class with a canonical name, such as `java.util.Map.Entry`, among those that a file sees.
    pub fn class_named(&self, seen_from: FileId, name: &str) -> QueryResult<Option<Symbol>> {
        self.semantics(seen_from, |semantics| {
            Ok(semantics
                .env
                .class_named(name)
                .and_then(|it| Symbol::new(semantics, Meaning::Class(it))))
        })
    }

    /// Whether a value of one type can be assigned to a variable of another (JLS 5.2), in a file that
    /// sees both. There is no answer if that rests on a class that is not known.
    pub fn is_assignable(
        &self,
        seen_from: FileId,
        value: &Type,
        variable: &Type,
    ) -> QueryResult<Option<bool>> {
        self.semantics(seen_from, |semantics| {
            let (env, [value, variable]) =
                (semantics.env, [value, variable].map(|it| semantics.type_of_id(&it.id)));
            let is_named = variable.class().is_some_and(|it| {
                !variable.is_parameterized() && env.as_super(value, it).is_some()
            });
            let is_known = !value.has_unknown()
                && !variable.has_unknown()
                && !env.has_unknown_supertype(value.element());
            Ok((is_named || is_known).then(|| env.is_assignable(value, variable)))
        })
    }
}

fn resolve(semantics: &Semantics<'_>) -> ResolvedFile {
    let (mut symbols, mut types) = (FxHashMap::default(), FxHashMap::default());
    let uses = semantics.names_in(semantics.range()).into_iter();
    let names = uses
        .filter(|it| {
            it.role == Role::Use && !matches!(it.meaning, Meaning::Package(_) | Meaning::Label(..))
        })
        .filter_map(|it| {
            let symbol = symbols
                .entry(it.meaning)
                .or_insert_with(|| Symbol::new(semantics, it.meaning))
                .clone()?;
            Some(NameUse { range: it.range, symbol })
        });
    let typed = |(range, ty)| TypeUse {
        range,
        ty: types.entry(ty).or_insert_with(|| Type::new(semantics, ty)).clone(),
    };
    ResolvedFile {
        names: names.collect(),
        types: semantics.inferred_types(semantics.range()).into_iter().map(typed).collect(),
    }
}
