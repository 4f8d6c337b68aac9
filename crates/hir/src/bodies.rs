//! The bodies of members. A local class or a lambda is part of the body around it.

use std::sync::Arc;

use nova_java_db::{Db, File, FlatTree, with_flat_tree};
use nova_java_syntax::TextRange;
use rustc_hash::FxHashMap;

use crate::{Child, ClassId, ClassItem, Code, ItemTree, Member, Name, SourceMap, item_tree, lower};

/// Names the body of a member. It holds no position, so it survives edits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BodyId {
    /// The class of the member.
    pub class: ClassId,
    /// The name of the member.
    pub name: Name,
    /// The kind of member, holding how many of that kind and name come before it.
    namesake: Member,
}

impl BodyId {
    fn new(class: ClassId, item: &ClassItem, member: Member) -> BodyId {
        let name = item.name_of(member);
        let count =
            item.place_by_name(name, member) - item.place_by_name(name, member.with_index(0));
        BodyId { class, name, namesake: member.with_index(count as u32) }
    }

    /// The member of `item` that has this body.
    pub fn member(self, item: &ClassItem) -> Option<Member> {
        let (Member::Field(count)
        | Member::Method(count)
        | Member::Initializer(count)
        | Member::Class(count)) = self.namesake;
        let first = self.namesake.with_index(0);
        let member = item.member_by_name(item.place_by_name(self.name, first) + count as usize)?;
        (member.with_index(0) == first && item.name_of(member) == self.name).then_some(member)
    }
}

/// The code of one member, without offsets, so that an edit elsewhere leaves it equal.
#[derive(Debug, PartialEq)]
pub struct Body {
    /// Its expressions and statements.
    pub code: Code,
    /// The block of a method, constructor or initializer, or the initializer of a field.
    pub root: Child,
    /// Whether there is a syntax error in it.
    pub has_syntax_error: bool,
}

/// A body, with its places in the text.
#[derive(Debug)]
pub struct LoweredBody {
    /// Its id.
    pub id: BodyId,
    /// Its code.
    pub body: Arc<Body>,
    /// The sites of the code.
    pub map: SourceMap,
    /// All of it.
    pub range: TextRange,
}

/// The bodies of a file whose ranges are wanted, class by class. Nothing is kept.
pub fn lower_bodies(
    db: &Db,
    file: File,
    tree: &FlatTree,
    is_wanted: impl Fn(TextRange) -> bool,
) -> Vec<LoweredBody> {
    let source = lower::Source::new(db, file, file.text(db), tree);
    bodies_of(&source, item_tree(db, file), tree, is_wanted)
}

pub(crate) fn bodies_of(
    source: &lower::Source<'_>,
    items: &ItemTree,
    tree: &FlatTree,
    is_wanted: impl Fn(TextRange) -> bool,
) -> Vec<LoweredBody> {
    let mut bodies = Vec::new();
    for declared in &items.classes {
        let nodes = declared.bodies.iter().map(|&(member, node)| (member, tree.node(node)));
        for (member, node) in nodes.filter(|it| is_wanted(it.1.range())) {
            let (body, map) = lower::body(source, node);
            let id = BodyId::new(declared.id, &declared.class.item, member);
            bodies.push(LoweredBody { id, body: body.into(), map, range: node.range() });
        }
    }
    bodies
}

struct FileBodies {
    bodies: Vec<LoweredBody>,
    by_id: FxHashMap<BodyId, usize>,
}

/// The limit lets go of the files that have been closed.
#[salsa::tracked(no_eq, lru = 64)]
fn file_bodies(db: &dyn salsa::Database, file: File) -> FileBodies {
    let bodies = with_flat_tree(db, file, |tree| lower_bodies(db, file, tree, |_| true));
    let by_id = bodies.iter().enumerate().map(|(index, it)| (it.id, index)).collect();
    FileBodies { bodies, by_id }
}

/// All bodies of a file, as a query: for a file that is in use.
pub fn kept_bodies(db: &Db, file: File) -> &[LoweredBody] {
    &file_bodies(db, file).bodies
}

/// One of those.
pub fn kept_body(db: &Db, id: BodyId) -> Option<&Arc<Body>> {
    let all = file_bodies(db, id.class.file()?);
    Some(&all.bodies[*all.by_id.get(&id)?].body)
}
