//! Checking one piece of code: as a plain function, and as the queries that keep its outcome.

use std::sync::Arc;

use nova_java_db::{Db, File};
use nova_java_hir::{self as hir, Body, BodyId, Member, Modifiers, Site};
use rustc_hash::FxHashMap;
use salsa::plumbing::{AsId, FromId};

use crate::check::Checker;
use crate::flow::FieldFlow;
use crate::report::{Origin, Problem, Role};
use crate::{Env, Reach, SymbolId, SymbolKind};

/// What is kept of a check. It holds no offset and nothing of an [`Env`].
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Summary {
    pub(crate) names: Vec<SummarizedName>,
    pub(crate) problems: Vec<Problem>,
    pub(crate) field_flows: Vec<(Member, FieldFlow)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SummarizedName {
    pub(crate) site: Site,
    pub(crate) symbol: SymbolId,
    pub(crate) kind: SymbolKind,
    pub(crate) modifiers: Modifiers,
    pub(crate) role: Role,
}

/// Checks a header, the declarations of a class, or the `body` of a member.
pub(crate) fn check<'a>(
    env: &'a Env<'a>,
    origin: Origin,
    body: Option<&Arc<Body>>,
) -> Option<Checker<'a>> {
    let file = env.file_scope(origin.file()?);
    let new = |code| Checker::new(env, code, origin, file.header.level);
    let (mut checker, has_syntax_error);
    match origin {
        Origin::Header(_) => {
            (checker, has_syntax_error) = (new(&file.header.code), file.header.has_syntax_error);
            checker.check_header(file);
        }
        Origin::Class(id) => {
            let class = env.class(id)?;
            (checker, has_syntax_error) = (new(class.code), class.has(Modifiers::MALFORMED));
            checker.check_class(class, None);
        }
        Origin::Body(id) => {
            let (class, body) = (env.class(id.class)?, env.keep_body(body?.clone()));
            let member = id.member(class.item)?;
            (checker, has_syntax_error) = (new(&body.code), body.has_syntax_error);
            checker.member_body(class, member, body.root);
            checker.check_assignments(class, member, body.root);
        }
    }
    checker.finish_checking(has_syntax_error);
    Some(checker)
}

impl Checker<'_> {
    pub(crate) fn summary(&self) -> Summary {
        let names = self.report.names.iter().filter_map(|it| {
            let (kind, modifiers) = (it.meaning.kind(), it.meaning.modifiers());
            Some(SummarizedName {
                site: it.site,
                symbol: it.meaning.id()?,
                kind,
                modifiers,
                role: it.role,
            })
        });
        Summary {
            names: names.collect(),
            problems: self.report.problems.clone(),
            field_flows: self.field_flows.clone(),
        }
    }
}

/// The key of the queries below. When its code is gone, salsa drops it with their memos.
#[salsa::tracked]
struct Unit<'db> {
    #[returns(copy)]
    origin: Origin,
    #[returns(copy)]
    reach: Reach,
}

/// The pieces of a file. Typing in a body leaves them equal.
#[salsa::tracked(returns(deref))]
fn origins(db: &dyn salsa::Database, file: File) -> Vec<Origin> {
    let classes = hir::class_ids(db, file).iter().map(|&it| Origin::Class(it));
    let bodies = hir::kept_bodies(db, file).iter().map(|it| Origin::Body(it.id));
    [Origin::Header(file)].into_iter().chain(classes).chain(bodies).collect()
}

#[salsa::tracked]
fn units<'db>(
    db: &'db dyn salsa::Database,
    file: File,
    reach: Reach,
) -> FxHashMap<Origin, Unit<'db>> {
    origins(db, file).iter().map(|&origin| (origin, Unit::new(db, origin, reach))).collect()
}

/// The summary of code in a file that is in use.
pub(crate) fn kept_summary(db: &Db, file: File, origin: Origin, reach: Reach) -> &Summary {
    let unit = units(db, file, reach)[&origin];
    if matches!(origin, Origin::Body(_)) { inference(db, unit) } else { declarations(db, unit) }
}

/// An edit elsewhere leaves a body equal, which is where salsa stops.
#[salsa::tracked(lru = 16384)]
fn member_body<'db>(db: &'db dyn salsa::Database, unit: Unit<'db>) -> Option<Arc<Body>> {
    let Origin::Body(id) = unit.origin(db) else { return None };
    hir::kept_body(db, id).cloned()
}

/// The names, errors and flow of one body. The limit is far above the bodies of all open files.
#[salsa::tracked(lru = 16384)]
fn inference<'db>(db: &'db dyn salsa::Database, unit: Unit<'db>) -> Summary {
    summarize(db, unit)
}

/// The same for a file's header, or the declarations of one class.
#[salsa::tracked(lru = 2048)]
fn declarations<'db>(db: &'db dyn salsa::Database, unit: Unit<'db>) -> Summary {
    summarize(db, unit)
}

fn summarize(db: &Db, unit: Unit<'_>) -> Summary {
    let origin = unit.origin(db);
    let Some(file) = origin.file() else { return Summary::default() };
    let body = member_body(db, unit).as_ref();
    let env = Env::new(db, file.module(db), unit.reach(db));
    check(&env, origin, body).map(|it| it.summary()).unwrap_or_default()
}

/// Names the key of a query of this crate for the query log, as in `Cart.total`.
pub fn describe_query_key(db: &Db, query: &str, key: salsa::Id) -> Option<String> {
    let path = |class| {
        if let hir::ClassId::Source { path, .. } = class { path } else { hir::Name::default() }
    };
    matches!(query, "inference" | "declarations").then(|| {
        match Unit::from_id(key.as_id()).origin(db) {
            Origin::Header(file) => format!("header of {}", file.id(db)),
            Origin::Class(class) => path(class).to_string(),
            Origin::Body(BodyId { class, name, .. }) => format!("{}.{name}", path(class)),
        }
    })
}
