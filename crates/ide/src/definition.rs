//! Go to definition.

use std::sync::Arc;

use nova_java_db::{FileId, LibrarySource};
use nova_java_syntax::TextRange;
use nova_java_typeck::{Meaning, Semantics};

use crate::{Analysis, FilePosition, QueryResult, declaration, library, name};

/// Where a name is declared.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Definition {
    /// The name that was asked about.
    pub origin: TextRange,
    /// Its declaration. There are several only for an import of overloads, or a call that fits none or many.
    pub targets: Vec<Target>,
}

/// A declaration to go to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Target {
    /// The file that holds the declaration.
    pub file: FileId,
    /// The whole declaration.
    pub range: TextRange,
    /// The declared name, where the cursor belongs.
    pub name_range: TextRange,
}

/// Where a name is declared, in the host's files or in libraries.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Places {
    /// The name that was asked about.
    pub origin: TextRange,
    /// As [`Definition::targets`].
    pub places: Vec<Place>,
}

/// A declaration to go to, wherever it is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place {
    /// In one of the host's files.
    Workspace(Target),
    /// In a library or the JDK.
    Library(LibraryTarget),
}

/// A declaration in a file of a library.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LibraryTarget {
    /// The file that holds the declaration. It is not one of the host's.
    pub source: Arc<LibrarySource>,
    /// The whole declaration.
    pub range: TextRange,
    /// The declared name, where the cursor belongs.
    pub name_range: TextRange,
}

impl Place {
    /// Where something is declared. A member that its library's text does not spell out, such as a
    /// default constructor, leads to its class.
    pub(crate) fn of<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> Option<Place> {
        if let Some(target) = Target::of(semantics, meaning) {
            return Some(Place::Workspace(target));
        }
        let in_library = |meaning| library::declaration(semantics.env, meaning);
        let found = in_library(meaning).or_else(|| in_library(Meaning::Class(meaning.owner()?)))?;
        Some(Place::Library(LibraryTarget {
            range: declaration::range(&found.node),
            name_range: declaration::name(&found.node)?.text_range(),
            source: found.source,
        }))
    }
}

impl Target {
    /// Where something is declared, unless it is implicit or in a library.
    pub(crate) fn of<'a>(semantics: &Semantics<'a>, meaning: Meaning<'a>) -> Option<Target> {
        let found = semantics.declaration(meaning)?;
        Some(Target {
            file: found.file.id(semantics.env.db),
            range: found.range,
            name_range: found.name_range,
        })
    }
}

impl Analysis {
    /// The declaration of the name at a position. There is no answer rather than a doubtful one.
    pub fn definition(&self, position: FilePosition) -> QueryResult<Option<Definition>> {
        self.semantics_at(position, |semantics, root| {
            let Some(name) = name::destination_at(semantics, &root, position.offset) else {
                return Ok(None);
            };
            let targets: Vec<_> =
                name.meanings.iter().filter_map(|&it| Target::of(semantics, it)).collect();
            Ok((!targets.is_empty()).then_some(Definition { origin: name.range, targets }))
        })
    }

    /// Like [`Analysis::definition`], but for the names of libraries and the JDK too. Their text is
    /// the library's own source if it has one, and else a stub.
    ///
    /// ```
    /// use nova_java_ide::{AnalysisHost, Change, FilePosition, Place};
    ///
    /// let mut host = AnalysisHost::new();
    /// let file = host.apply(Change::Add("class A { int a = \"\".length(); }".into(), Default::default()))?;
    /// let found = host.analysis().definition_with_libraries(FilePosition { file, offset: 22.into() })?;
    /// let Place::Library(target) = &found.expect("`length` is known").places[0] else { panic!() };
    /// assert_eq!(target.source.origin.entry, "java/lang/String.java");
    /// assert_eq!(&target.source.text[target.name_range], "length");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn definition_with_libraries(&self, position: FilePosition) -> QueryResult<Option<Places>> {
        self.semantics_at(position, |semantics, root| {
            let Some(name) = name::destination_at(semantics, &root, position.offset) else {
                return Ok(None);
            };
            let places: Vec<_> =
                name.meanings.iter().filter_map(|&it| Place::of(semantics, it)).collect();
            Ok((!places.is_empty()).then_some(Places { origin: name.range, places }))
        })
    }
}
