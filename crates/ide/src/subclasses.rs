//! Finding the subclasses of classes. No index holds them: a subclass spells the name of its
//! superclass, so the text leads from one generation to the next.

use nova_java_db::FileId;
use nova_java_syntax::TextRange;
use nova_java_typeck::{Bug, Class, Meaning, Name, Semantics, SymbolId};
use rustc_hash::FxHashSet;

use crate::{Analysis, QueryResult, scan};

/// A class whose subclasses are wanted.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Ancestor {
    pub(crate) id: SymbolId,
    name: Name,
    /// None in a library.
    file: Option<FileId>,
    /// Whether a class in another file could extend it.
    is_open: bool,
}

impl Ancestor {
    pub(crate) fn new<'a>(semantics: &Semantics<'a>, class: Class<'a>) -> Option<Ancestor> {
        Some(Ancestor {
            id: Meaning::Class(class).id()?,
            name: class.name(),
            file: class.file().map(|it| it.id(semantics.env.db)),
            is_open: class.id.is_some() && !class.modifiers().is_final(),
        })
    }
}

/// Which subclasses are wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Descent {
    /// None: just the ancestors themselves.
    None,
    /// Those that name an ancestor as their supertype.
    Direct,
    /// All, however far below.
    All,
}

/// What a search has found.
pub(crate) struct Subclasses<T> {
    /// By generation, and then by file.
    pub(crate) classes: Vec<(Ancestor, T)>,
    /// The files that could not be searched.
    pub(crate) bugs: Vec<(FileId, Bug)>,
}

impl Analysis {
    /// What `work` gives for those of `ancestors` that are in the workspace, and for their
    /// subclasses there.
    pub(crate) fn scan_subclasses<T: Send>(
        &self,
        ancestors: &[Ancestor],
        descent: Descent,
        work: impl for<'a> Fn(&Semantics<'a>, Class<'a>) -> T + Sync,
    ) -> QueryResult<Subclasses<T>> {
        let ids: FxHashSet<_> = ancestors.iter().map(|it| it.id).collect();
        let mut found = Subclasses { classes: Vec::new(), bugs: Vec::new() };
        let (mut seen, mut parents) = (FxHashSet::default(), ancestors.to_vec());
        // The way up to a library's class may lead through others of the library.
        let is_anywhere = descent == Descent::All && ancestors.iter().any(|it| it.file.is_none());
        while !parents.is_empty() {
            let open = parents.iter().filter(|it| it.is_open && descent != Descent::None);
            let names = Words(open.map(|it| it.name.as_str()).collect());
            let mut files = self.files_where(|text| is_anywhere || names.any_in(text))?;
            let homes: FxHashSet<_> = parents.iter().filter_map(|it| it.file).collect();
            files.extend(&homes);
            files.sort_unstable();
            files.dedup();

            let results = self.scan(&files, |semantics| {
                let is_home = homes.contains(&semantics.file.id(semantics.env.db));
                let may_extend = |body: TextRange| {
                    is_anywhere || is_home || names.any_in(&semantics.text()[body])
                };
                let classes = semantics.classes().chain(semantics.local_classes_where(may_extend));
                let classes = classes.filter(|&it| descends(semantics, it, &ids, descent));
                let new = classes.filter_map(|it| Some((Ancestor::new(semantics, it)?, it)));
                let new = new.filter(|it| !seen.contains(&it.0.id));
                new.map(|(ancestor, class)| (ancestor, work(semantics, class))).collect::<Vec<_>>()
            })?;

            parents.clear();
            for (file, result) in results {
                let classes =
                    result.map_err(|bug| found.bugs.push((file, bug))).unwrap_or_default();
                seen.extend(classes.iter().map(|it| it.0.id));
                let is_parent = |it: &Ancestor| !ids.contains(&it.id) && !it.name.is_empty();
                if descent == Descent::All && !is_anywhere {
                    parents.extend(classes.iter().map(|it| it.0).filter(is_parent));
                }
                found.classes.extend(classes);
            }
        }
        Ok(found)
    }
}

fn descends<'a>(
    semantics: &Semantics<'a>,
    class: Class<'a>,
    ancestors: &FxHashSet<SymbolId>,
    descent: Descent,
) -> bool {
    let is_ancestor = |it| Meaning::Class(it).id().is_some_and(|it| ancestors.contains(&it));
    is_ancestor(class)
        || match descent {
            Descent::None => false,
            Descent::Direct => {
                semantics.env.supertypes(class).all().filter_map(|it| it.class()).any(is_ancestor)
            }
            Descent::All => {
                semantics.env.hierarchy(class).classes.iter().any(|&it| is_ancestor(it))
            }
        }
}

struct Words(FxHashSet<&'static str>);

impl Words {
    fn any_in(&self, text: &str) -> bool {
        /// Up to here, a search for each is faster than cutting the text into words.
        const FEW: usize = 32;
        let has_any = |text: &str| match self.0.len() {
            ..=FEW => self.0.iter().any(|it| scan::word_offsets(text, it).next().is_some()),
            _ => {
                let is_apart =
                    |it: char| it.is_ascii() && !it.is_ascii_alphanumeric() && !"_$".contains(it);
                text.split(is_apart).any(|it| !it.is_empty() && self.0.contains(it))
            }
        };
        !self.0.is_empty()
            && (has_any(text) || !scan::is_plain(text) && has_any(&scan::decoded(text)))
    }
}
