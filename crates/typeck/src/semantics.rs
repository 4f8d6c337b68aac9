//! The facade through which features learn what the code of one file means.
//!
//! A file falls into units: its header, the declarations of each class, and each body. A question
//! checks only the units that it touches.

mod diagnostics;
mod doc_links;
mod draft;
mod editing;
mod findings;
mod imports;
mod names;
mod subtypes;
mod symbols;
mod typing;
mod unused;
mod workspace;

use std::cell::{Cell, OnceCell, RefCell};
use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

use nova_java_db::{File, with_flat_tree};
use nova_java_hir::{self as hir, Body, ExprId, ItemTree, LoweredBody, SourceMap};
use nova_java_syntax::{Diagnostic, TextRange, TextSize};
use rustc_hash::FxHashMap;

pub use self::findings::Findings;
pub use self::imports::TypeNameStatus;
pub use self::names::{NameUse, ResolvedName};
pub use self::symbols::Declaration;
use crate::Env;
use crate::check::Checker;
use crate::queries::{self, Summary};
use crate::report::Origin;

/// The meaning of one file. All ranges and offsets are in that file.
pub struct Semantics<'a> {
    /// Where its classes and types live.
    pub env: &'a Env<'a>,
    /// The file.
    pub file: File,
    items: &'a ItemTree,
    /// For a file that is not in use, its bodies and its syntax errors.
    parsed: OnceCell<(Vec<LoweredBody>, Vec<Diagnostic>)>,
    checked: RefCell<FxHashMap<Origin, Option<Rc<Checked<'a>>>>>,
    last_checked: Cell<TextRange>,
}

/// A piece of code that is checked as a whole.
#[derive(Clone, Copy)]
struct Unit<'s> {
    origin: Origin,
    /// That of a class includes the units within it.
    range: TextRange,
    map: &'s SourceMap,
    body: Option<&'s Arc<Body>>,
}

struct Checked<'a> {
    checker: Checker<'a>,
    by_range: OnceCell<FxHashMap<TextRange, ExprId>>,
}

/// The summary of a unit: salsa's if the file is in use, and else one that is not kept.
enum Summarized<'a> {
    Kept(&'a Summary),
    Fresh(Summary),
}

impl Deref for Summarized<'_> {
    type Target = Summary;

    fn deref(&self) -> &Summary {
        match self {
            Summarized::Kept(summary) => summary,
            Summarized::Fresh(summary) => summary,
        }
    }
}

impl<'a> Semantics<'a> {
    /// `env` is for the file's module. Nothing is checked yet.
    pub fn new(env: &'a Env<'a>, file: File) -> Semantics<'a> {
        let (parsed, checked, last_checked) = Default::default();
        Semantics { env, file, items: env.item_tree(file), parsed, checked, last_checked }
    }

    /// The text of the file.
    pub fn text(&self) -> &'a str {
        self.env.draft_of(self.file).map_or_else(|| self.file.text(self.env.db), |it| &it.text)
    }

    /// The range of the whole file.
    pub fn range(&self) -> TextRange {
        TextRange::up_to(TextSize::of(self.text()))
    }

    /// The syntax errors and warnings. This keeps no tree that was not kept before.
    pub fn syntax_diagnostics(&self) -> Vec<Diagnostic> {
        match self.is_kept() {
            true => with_flat_tree(self.env.db, self.file, |tree| tree.diagnostics().to_vec()),
            false => self.parsed().1.clone(),
        }
    }

    pub(crate) fn last_checked(&self) -> TextRange {
        self.last_checked.get()
    }

    /// Whether salsa keeps what is derived from this text.
    fn is_kept(&self) -> bool {
        self.file.is_in_use(self.env.db) && self.env.draft_of(self.file).is_none()
    }

    fn parsed(&self) -> &(Vec<LoweredBody>, Vec<Diagnostic>) {
        if let Some(draft) = self.env.draft_of(self.file) {
            return &draft.parsed;
        }
        let (db, file) = (self.env.db, self.file);
        self.parsed.get_or_init(|| {
            with_flat_tree(db, file, |tree| {
                (hir::lower_bodies(db, file, tree, |_| true), tree.diagnostics().to_vec())
            })
        })
    }

    fn bodies(&self) -> &[LoweredBody] {
        if self.is_kept() { hir::kept_bodies(self.env.db, self.file) } else { &self.parsed().0 }
    }

    /// At least the bodies that hold one of `offsets`. A search lowers no others.
    fn with_bodies_at<T>(&self, offsets: &[TextSize], read: impl FnOnce(&[LoweredBody]) -> T) -> T {
        let (db, file) = (self.env.db, self.file);
        if self.is_kept() || self.env.draft_of(file).is_some() || self.parsed.get().is_some() {
            return read(self.bodies());
        }
        read(&with_flat_tree(db, file, |tree| {
            hir::lower_bodies(db, file, tree, |it| holds_any(it, offsets))
        }))
    }

    /// The header, each class before its members, and then the bodies.
    fn units(&self) -> impl DoubleEndedIterator<Item = Unit<'_>> {
        self.units_with(self.bodies())
    }

    fn units_with<'s>(
        &'s self,
        bodies: &'s [LoweredBody],
    ) -> impl DoubleEndedIterator<Item = Unit<'s>> {
        let header = Unit {
            origin: Origin::Header(self.file),
            range: self.range(),
            map: &self.items.header_map,
            body: None,
        };
        let classes = self.items.written_classes().map(|it| Unit {
            origin: Origin::Class(it.id),
            range: it.range,
            map: &it.map,
            body: None,
        });
        let bodies = bodies.iter().map(|it| Unit {
            origin: Origin::Body(it.id),
            range: it.range,
            map: &it.map,
            body: Some(&it.body),
        });
        [header].into_iter().chain(classes).chain(bodies)
    }

    /// The units that hold a range, from the innermost.
    fn units_around(&self, range: TextRange) -> impl Iterator<Item = Unit<'_>> {
        self.units().rev().filter(move |unit| unit.range.contains_range(range))
    }

    /// The units that may have code within a range.
    fn units_touching(&self, range: TextRange) -> impl Iterator<Item = Unit<'_>> {
        let is_in_body = self.bodies().iter().any(|it| self.is_only_in(it, range));
        self.units().filter(move |unit| {
            unit.range.intersect(range).is_some() && (unit.body.is_some() || !is_in_body)
        })
    }

    /// Whether all code within a range belongs to this body, and none to the class around it.
    fn is_only_in(&self, body: &LoweredBody, range: TextRange) -> bool {
        body.range.start() < range.start()
            && range.end() < body.range.end()
            && !self.is_enum_constant(body.id)
    }

    /// The body of an enum constant is all of it, but its name and annotations belong to its class.
    fn is_enum_constant(&self, body: hir::BodyId) -> bool {
        self.items.class(body.class).is_some_and(|declared| {
            let item = &declared.class.item;
            matches!(body.member(item), Some(hir::Member::Field(index))
                if item.fields[index as usize].modifiers.contains(hir::Modifiers::ENUM_CONSTANT))
        })
    }

    fn unit(&self, origin: Origin) -> Option<Unit<'_>> {
        self.units().find(|unit| unit.origin == origin)
    }

    fn run(&self, unit: Unit<'_>) -> Option<Checker<'a>> {
        self.last_checked.set(unit.range);
        queries::check(self.env, unit.origin, unit.body)
    }

    /// Each unit is checked once, so that its locals and local classes stay the same.
    fn checked(&self, unit: Unit<'_>) -> Option<Rc<Checked<'a>>> {
        let check = || {
            self.run(unit).map(|checker| Rc::new(Checked { checker, by_range: OnceCell::new() }))
        };
        self.checked.borrow_mut().entry(unit.origin).or_insert_with(check).clone()
    }

    fn summary(&self, unit: Unit<'_>) -> Summarized<'a> {
        match self.is_kept() {
            true => Summarized::Kept(queries::kept_summary(
                self.env.db,
                self.file,
                unit.origin,
                self.env.reach,
            )),
            false => Summarized::Fresh(self.run(unit).map(|it| it.summary()).unwrap_or_default()),
        }
    }
}

/// `offsets` are in order.
fn holds_any(range: TextRange, offsets: &[TextSize]) -> bool {
    let first = offsets.partition_point(|&it| it < range.start());
    offsets.get(first).is_some_and(|&it| it < range.end())
}
