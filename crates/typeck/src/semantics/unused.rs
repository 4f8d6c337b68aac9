//! Warnings about the imports and private members that nothing in their file uses.
//!
//! Javadoc and reflection use names that no expression resolves. So what no code uses is also
//! looked for in the text, and any mention there counts.

use std::cell::LazyCell;

use nova_java_diagnostic::DiagnosticCode as Code;
use nova_java_hir::{self as hir, Import, ImportKind, ItemTree, Member, Modifiers, Name};
use nova_java_syntax::TextRange;
use rustc_hash::FxHashSet;

use super::{Semantics, Summarized, Unit};
use crate::SymbolId;
use crate::check::Warnings;
use crate::classes::Class;
use crate::names::Container;
use crate::queries::Summary;
use crate::report::{Location, Meaning, Origin, Problem, Role};

/// The members that serialization finds by their names.
const SERIALIZATION: [&str; 7] = [
    "serialVersionUID",
    "serialPersistentFields",
    "readObject",
    "readObjectNoData",
    "readResolve",
    "writeObject",
    "writeReplace",
];

impl<'a> Semantics<'a> {
    pub(super) fn unused_declarations(
        &self,
        summaries: &[(Unit<'_>, Summarized<'_>)],
    ) -> Vec<Problem> {
        let header = &self.items.header;
        let ((_, of_header), others) = summaries.split_first().expect("every file has a header");
        let is_broken = header.has_syntax_error
            || self
                .items
                .classes
                .iter()
                .any(|it| it.class.item.modifiers.contains(Modifiers::MALFORMED));
        if is_broken || self.env.reach == crate::Reach::File || self.text().contains("\\u00") {
            return Vec::new();
        }
        let uses =
            others.iter().flat_map(|it| &it.1.names).filter(|it| it.role != Role::Declaration);
        let used: FxHashSet<_> = uses
            .map(|it| it.symbol)
            .filter(|it| matches!(it, SymbolId::Class(_) | SymbolId::Member(..)))
            .collect();
        let mut problems = Vec::new();
        let is_silenced = self.classes().take(1).any(|it| {
            Warnings::suppressed_in(self.env.header_scope(it)).contains(Warnings::UNUSED)
        });
        if !is_silenced {
            problems.extend(self.unused_imports(of_header, &used).into_iter().map(|import| {
                let location = Location { origin: Origin::Header(self.file), site: import.site };
                Problem::new(Code::UnusedImport, location, "this import is not used")
            }));
        }
        self.classes().for_each(|class| self.unused_members(class, &used, &mut problems));
        problems
    }

    fn unused_imports(&self, of_header: &Summary, used: &FxHashSet<SymbolId>) -> Vec<&Import> {
        let ItemTree { header, header_map, .. } = self.items;
        let sites_in_use = of_header.names.iter().filter(|it| used.contains(&it.symbol));
        let sites_in_use: FxHashSet<_> = sites_in_use.map(|it| it.site).collect();
        let errors: FxHashSet<_> = of_header.problems.iter().map(|it| it.location.site).collect();
        let ranges = header.imports.iter().filter_map(|it| header_map.range(it.site));
        let imports = ranges.reduce(TextRange::cover).unwrap_or_default();
        let words = LazyCell::new(move || {
            let (before, after) = (..imports.start().into(), imports.end().into()..);
            let around = [&self.text()[before], &self.text()[after]];
            around
                .into_iter()
                .flat_map(|it| it.split(|it| !is_in_word(it)))
                .collect::<FxHashSet<_>>()
        });
        let packages_in_use = LazyCell::new(|| {
            let classes = used.iter().filter_map(|it| match it {
                SymbolId::Class(id) => self.env.class(*id).filter(|it| it.outer.is_none()),
                _ => None,
            });
            classes.map(|it| it.package).collect::<FxHashSet<_>>()
        });
        let is_mentioned = |name: Name| {
            mentions(self.text(), name.as_str()).any(|it| {
                !imports.contains_range(it) && !self.text()[..it.start().into()].ends_with('.')
            })
        };
        let is_unused = |import: &&Import| match (import.kind, import.path.last()) {
            _ if import.path.iter().any(|it| errors.contains(&it.site)) => false,
            (ImportKind::Single, Some(last)) => {
                !sites_in_use.contains(&last.site) && !is_mentioned(last.name)
            }
            (ImportKind::OnDemand, _) if !packages_in_use.contains(&hir::dotted(&import.path)) => {
                let names = self.names_on_demand(import);
                names.is_some_and(|all| {
                    all.iter().all(|it| it.is_empty() || !words.contains(it.as_str()))
                })
            }
            _ => false,
        };
        header.imports.iter().filter(is_unused).collect()
    }

    /// The names that an import on demand brings in, if all are known.
    fn names_on_demand(&self, import: &Import) -> Option<Vec<Name>> {
        let env = self.env;
        match env.container(env.file_scope(self.file), &import.path) {
            Container::Package(package) if !env.has_gaps() => {
                Some(env.package(package).top_level_classes().map(|it| it.0).collect())
            }
            Container::Class(class) if !env.hierarchy(class).has_unknown_members => {
                Some(env.member_names(class))
            }
            _ => None,
        }
    }

    fn unused_members(
        &self,
        class: Class<'a>,
        used: &FxHashSet<SymbolId>,
        problems: &mut Vec<Problem>,
    ) {
        let env = self.env;
        let is_marker = |&it: &hir::ExprId| match &class.code[it].kind {
            hir::ExprKind::Annotation(it) => it.ty.segments().last().is_some_and(|it| {
                matches!(it.name.name.as_str(), "Deprecated" | "SuppressWarnings" | "SafeVarargs")
            }),
            _ => false,
        };
        // A framework may reach any member that has an annotation, or whose class has one.
        if !class.item.annotations.iter().all(is_marker)
            || class.item.methods.iter().any(|it| it.modifiers.contains(Modifiers::NATIVE))
        {
            return;
        }
        let is_candidate = |it: Modifiers| {
            it.is_private() && !it.intersects(Modifiers::IMPLICIT | Modifiers::COMPONENT)
        };
        let fields = (0..)
            .zip(&class.item.fields)
            .filter(|(_, it)| is_candidate(it.modifiers) && it.annotations.iter().all(is_marker));
        let methods = (0..).zip(&class.item.methods).filter(|(_, it)| {
            is_candidate(it.modifiers)
                && !it.is_constructor()
                && it.annotations.iter().all(is_marker)
        });
        let members = fields.map(|(index, _)| {
            (Meaning::Field(env.field(class, index)), env.member_scope(class, Member::Field(index)))
        });
        let members = members.chain(methods.map(|(index, _)| {
            (Meaning::Method(env.method(class, index)), env.method(class, index).scope)
        }));
        let own = is_candidate(class.modifiers())
            .then(|| (Meaning::Class(class), env.header_scope(class)));
        for (meaning, scope) in
            members.chain(own).filter(|it| it.0.id().is_some_and(|id| !used.contains(&id)))
        {
            let name = meaning.name().as_str();
            if !SERIALIZATION.contains(&name)
                && !Warnings::suppressed_in(scope).contains(Warnings::UNUSED)
                && mentions(self.text(), name).count() == 1
            {
                let message =
                    format!("the private {} `{name}` is never used", meaning.kind().as_str());
                problems.extend(
                    meaning.location().map(|it| Problem::new(Code::UnusedMember, it, message)),
                );
            }
        }
    }
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$')
}

/// Where `word` stands in `text` on its own, other than in a line that is commented out.
fn mentions(text: &str, word: &str) -> impl Iterator<Item = TextRange> {
    let starts = memchr::memmem::find_iter(text.as_bytes(), word).filter(move |&start| {
        let line = || text[..start].rsplit(['\n', '\r']).next().unwrap_or_default().trim_start();
        !word.is_empty()
            && !text[..start].ends_with(is_in_word)
            && !text[start + word.len()..].starts_with(is_in_word)
            && (!line().starts_with("//") || line().starts_with("///"))
    });
    starts.map(|start| TextRange::at((start as u32).into(), (word.len() as u32).into()))
}
