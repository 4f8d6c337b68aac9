//! What calls a method, and what it calls.

use nova_java_db::{FileId, transient_tree};
use nova_java_syntax::{SyntaxKind, TextRange};
use nova_java_typeck::{Meaning, Role, Semantics};
use rustc_hash::FxHashMap;

use crate::mention::Mention;
use crate::references::{Wanted, shown_range};
use crate::{Analysis, FilePosition, HierarchyItem, QueryResult, Symbol, cursor, name};

/// The calls between one method and another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Calls {
    /// The other one. A caller may also be a field for its initializer, or a class for its blocks.
    pub item: HierarchyItem,
    /// The file of the caller.
    pub file: FileId,
    /// The name in each call or method reference, in order.
    pub ranges: Vec<TextRange>,
}

impl Analysis {
    /// The method, constructor or field that the name at a position means. At the name of a class,
    /// it is the class, which makes the calls of its initializer blocks.
    pub fn call_hierarchy_at(&self, position: FilePosition) -> QueryResult<Option<HierarchyItem>> {
        self.semantics_at(position, |semantics, root| {
            let name = name::callee_at(semantics, &root, position.offset);
            Ok(name.and_then(|it| match it.meanings[..] {
                [meaning] => HierarchyItem::new(semantics, meaning),
                _ => None,
            }))
        })
    }

    /// All that calls a method or constructor or uses a field, by file. As in
    /// [`Analysis::references`], a call counts that may reach the method through overriding.
    pub fn incoming_calls(&self, callee: &Symbol) -> QueryResult<Vec<Calls>> {
        let wanted = self.indexed_semantics(callee.seen_from, |semantics| {
            let meaning =
                semantics.meaning_of(callee.id).filter(|it| !matches!(it, Meaning::Class(_)));
            Wanted::new(semantics, meaning?)
        })?;
        let Some(wanted) = wanted else { return Ok(Vec::new()) };
        let files = self.files_that_may_name(wanted.word, wanted.extent)?;
        let found = self.scan(&files, |semantics| {
            let root = transient_tree(semantics.env.db, semantics.file);
            let mentions = wanted.mentions(semantics, &root).into_iter();
            let calls = mentions.filter(|it| {
                !it.is_in_comment()
                    && !it.is_in(SyntaxKind::QualifiedName)
                    && !wanted.is_declared_by(it)
            });
            let caller = |it: Mention| {
                Some((name::member_around(semantics, &it.token)?, shown_range(&it.token)))
            };
            grouped(semantics, calls.filter_map(caller))
        })?;
        Ok(found.into_iter().flat_map(|it| it.1.unwrap_or_default()).collect())
    }

    /// All that a method in the workspace calls, in its lambdas too, in the order of the text.
    pub fn outgoing_calls(&self, caller: &Symbol) -> QueryResult<Vec<Calls>> {
        let Some(declaration) = caller.declaration else { return Ok(Vec::new()) };
        self.indexed_semantics(declaration.file, |semantics| {
            let root = transient_tree(semantics.env.db, semantics.file);
            let names = semantics.names_in(declaration.range).into_iter();
            let calls =
                names.filter(|it| it.role == Role::Use && matches!(it.meaning, Meaning::Method(_)));
            let own = calls.filter_map(|it| {
                let token = cursor::token_after(&root, it.range.start())?;
                let is_element = token.parent()?.kind() == SyntaxKind::ElementValuePair;
                let is_own = name::member_around(semantics, &token)?.id() == Some(caller.id);
                (is_own && !is_element).then(|| (it.meaning, shown_range(&token)))
            });
            grouped(semantics, own)
        })
    }
}

fn grouped<'a>(
    semantics: &Semantics<'a>,
    calls: impl Iterator<Item = (Meaning<'a>, TextRange)>,
) -> Vec<Calls> {
    let (mut groups, mut indices) = (Vec::<(_, Vec<_>)>::new(), FxHashMap::default());
    for (other, range) in calls {
        let index = *indices.entry(other).or_insert(groups.len());
        if index == groups.len() {
            groups.push((other, Vec::new()));
        }
        groups[index].1.push(range);
    }
    let file = semantics.file.id(semantics.env.db);
    let calls =
        |(other, ranges)| Some(Calls { item: HierarchyItem::new(semantics, other)?, file, ranges });
    groups.into_iter().filter_map(calls).collect()
}
