//! The results of a search among the declarations of the workspace, with their places.

use nova_java_db::Db;
use nova_java_hir::{self as hir, ClassId, Member, Modifiers, Name, SearchHit};

use crate::{Declaration, SymbolKind};

/// A class, field or method that a search found.
#[derive(Clone, Copy, Debug)]
pub struct FoundSymbol {
    /// Its simple name.
    pub name: Name,
    /// What it is.
    pub kind: SymbolKind,
    /// Written and implied.
    pub modifiers: Modifiers,
    /// The qualified name of its class or package.
    pub container: Name,
    /// Where it is.
    pub declaration: Declaration,
}

/// The best `limit` declarations whose names hold the characters of `query` in order.
pub fn search_symbols(db: &Db, query: &str, limit: usize) -> Vec<FoundSymbol> {
    hir::search_symbols(db, query, limit).into_iter().filter_map(|hit| describe(db, hit)).collect()
}

fn describe(db: &Db, SearchHit { class: id, member }: SearchHit) -> Option<FoundSymbol> {
    let file = id.file()?;
    let declared = hir::item_tree(db, file).class(id)?;
    let item = &declared.class.item;
    let (name, kind, modifiers) = match member {
        Some(Member::Field(index)) => {
            let field = &item.fields[index as usize];
            (field.name, SymbolKind::of_field(field.modifiers), field.modifiers)
        }
        Some(Member::Method(index)) => {
            let method = &item.methods[index as usize];
            (method.name, SymbolKind::Method, method.modifiers)
        }
        _ => (item.name, SymbolKind::of_class(item.kind), item.modifiers),
    };
    let owner = if member.is_some() { Some(id) } else { declared.class.outer };
    let around: Vec<_> = std::iter::successors(owner.and_then(|it| it.lookup(db)), |it| {
        ClassId::lookup(it.outer?, db)
    })
    .collect();
    let named = around.iter().rev().filter(|it| !it.item.modifiers.contains(Modifiers::COMPACT));
    let container = named.fold(declared.class.package, |outer, it| outer.join(it.item.name.name));
    let declaration = Declaration {
        file,
        name_range: declared.map.range(name.site)?,
        range: declared.map.range(name.site.declaration())?,
    };
    Some(FoundSymbol { name: name.name, kind, modifiers, container, declaration })
}
