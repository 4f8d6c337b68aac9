//! Keeps the server in step with the builds, libraries and Java files of the workspace.

mod builds;
mod listing;
mod watcher;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};
use std::{io, iter, panic, thread};

use nova_java_project::files::{BYTE_ORDER_MARK, Input, is_build_file, is_lombok_config};
use nova_java_project::{Charset, LoadOptions};
use rayon::prelude::*;

pub(super) use self::builds::Gaps;
use self::builds::{Builds, Reading};
use self::listing::Listing;
use self::watcher::Watcher;
use super::modules::Modules;
use super::uri::real_path;

/// The server takes this many files at a time, so that an edit waits for no more than these.
const BATCH_SIZE: usize = 512;

/// How long to let the watcher's events gather. To save one file makes several.
const GATHERING: Duration = Duration::from_millis(50);

/// How often to look at the build files and libraries.
const POLLING: Duration = Duration::from_secs(2);

/// Which files make up the workspace, and how they are read.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Scope {
    pub(super) folders: Vec<PathBuf>,
    pub(super) options: LoadOptions,
    /// The client does not report changes on disk, so the loader must look out for them.
    pub(super) needs_watching: bool,
}

#[derive(Debug)]
pub(super) enum Order {
    Cover(Scope),
    /// These files or folders were made, changed or deleted.
    Revisit(Vec<PathBuf>),
    /// The same, from the loader's own watcher. The server does not count it as an order.
    Noticed(Vec<PathBuf>),
}

#[derive(Debug)]
pub(super) enum Report {
    /// The modules have changed. The files that this brings follow, up to [`Report::Done`].
    Modules(Arc<Modules>),
    /// The builds have been read again.
    Gaps(Gaps),
    UnreadableClasses(Vec<String>),
    /// Each by its path without links, and with nothing more if it is not in the workspace.
    Files(Vec<(PathBuf, Option<WorkspaceFile>)>),
    /// Why the server's picture of the disk may be out of date.
    Trouble(String),
    /// This many orders are over.
    Done(usize),
}

#[derive(Debug)]
pub(super) struct WorkspaceFile {
    /// Below a folder as the client spells it.
    pub(super) path: PathBuf,
    pub(super) text: String,
}

/// Starts a thread that carries out orders, all that are waiting at a time.
pub(super) fn spawn(report: impl Fn(Report) + Send + 'static) -> io::Result<Sender<Order>> {
    let (sender, orders) = mpsc::channel();
    let loader = Loader {
        scope: Scope::default(),
        listing: Listing::default(),
        builds: Builds::new(),
        watcher: None,
        outlying_watcher: None,
        orders: sender.clone(),
    };
    thread::Builder::new().name("loader".into()).spawn(move || loader.run(&orders, &report))?;
    Ok(sender)
}

struct Loader {
    scope: Scope,
    listing: Listing,
    builds: Builds,
    watcher: Option<Watcher>,
    /// For the sources that the workspace sees outside its folders, which no client watches.
    outlying_watcher: Option<Watcher>,
    orders: Sender<Order>,
}

impl Loader {
    fn run(mut self, orders: &Receiver<Order>, report: &dyn Fn(Report)) {
        let is_noticed = |order: &Order| matches!(order, Order::Noticed(_));
        loop {
            let first = match orders.recv_timeout(POLLING) {
                Ok(order) => order,
                Err(RecvTimeoutError::Timeout) => Order::Noticed(Vec::new()),
                Err(RecvTimeoutError::Disconnected) => return,
            };
            if is_noticed(&first) {
                thread::sleep(GATHERING);
            }
            let all: Vec<_> = iter::once(first).chain(orders.try_iter()).collect();
            let count = all.iter().filter(|order| !is_noticed(order)).count();
            // Requests wait for `Done`, so it must come whatever happens.
            let outcome =
                panic::catch_unwind(panic::AssertUnwindSafe(|| self.carry_out(all, report)));
            if outcome.is_err() {
                let trouble = "A bug in Nova kept it from reading some files. Its log says more.";
                report(Report::Trouble(trouble.to_owned()));
            }
            if count > 0 || outcome.unwrap_or(true) {
                report(Report::Done(count));
            }
        }
    }

    /// Returns whether anything has changed.
    fn carry_out(&mut self, orders: Vec<Order>, report: &dyn Fn(Report)) -> bool {
        let mut must_read_builds = self.builds.have_changed();
        let mut outdated = BTreeSet::new();
        let mut changed = BTreeSet::new();
        for order in orders {
            match order {
                Order::Cover(scope) => {
                    self.set_scope(scope, report);
                    must_read_builds = true;
                }
                Order::Revisit(paths) => {
                    // A file that was closed needs its text from the disk, changed or not.
                    outdated.extend(paths.iter().map(|path| real_path(path)));
                    changed.extend(paths);
                }
                Order::Noticed(paths) => {
                    // Two writes in quick succession can leave a file with one time and size.
                    let real_paths = paths.iter().map(|path| real_path(path));
                    outdated.extend(real_paths.filter(|it| self.listing.path_of(it).is_some()));
                    changed.extend(paths);
                }
            }
        }
        outdated.extend(self.listing.revisit(&changed));
        must_read_builds |= changed.iter().any(|it| is_build_file(it));
        // The server reads Lombok's settings again whenever it is given the modules.
        if changed.iter().any(|it| is_lombok_config(it))
            && let Some(modules) = &self.builds.modules
        {
            report(Report::Modules(modules.clone()));
        }
        let listed = outdated.iter().filter(|it| self.listing.path_of(it).is_some());
        must_read_builds = must_read_builds || self.builds.lack_one_of(listed);
        if must_read_builds {
            outdated.extend(self.read_builds(report));
        }
        let unreadable = self.builds.take_problems();
        if !unreadable.is_empty() {
            report(Report::UnreadableClasses(unreadable));
        }
        let (listing, modules) = (&self.listing, self.builds.modules.as_deref());
        for batch in Vec::from_iter(&outdated).chunks(BATCH_SIZE) {
            let file = |real: &Path| read(listing.path_of(real)?, modules?.encoding_of(real));
            report(Report::Files(
                batch.par_iter().map(|&real| (real.clone(), file(real))).collect(),
            ));
        }
        must_read_builds || !outdated.is_empty()
    }

    /// Watching comes before the search, so that no change falls between the two.
    fn set_scope(&mut self, scope: Scope, report: &dyn Fn(Report)) {
        let old = std::mem::replace(&mut self.scope, scope);
        let Scope { folders, needs_watching, .. } = &self.scope;
        if (folders, *needs_watching) != (&old.folders, old.needs_watching) {
            self.watcher = self.watch(if *needs_watching { folders } else { &[] }, report);
        }
    }

    fn watch(&self, folders: &[PathBuf], report: &dyn Fn(Report)) -> Option<Watcher> {
        let trouble =
            |error| report(Report::Trouble(format!("Nova may miss changes on disk: {error}")));
        (!folders.is_empty()).then(|| Watcher::start(folders, self.orders.clone(), trouble))?
    }

    /// Returns the files that the server must hear about.
    fn read_builds(&mut self, report: &dyn Fn(Report)) -> Vec<PathBuf> {
        let (start, old) = (Instant::now(), self.builds.modules.clone());
        let Reading { modules, gaps, mut outdated } =
            self.builds.read(&self.scope, &mut self.listing);
        let (count, time) = (modules.layout().projects().len(), start.elapsed());
        tracing::info!(
            "read {count} builds, listed their files and opened their libraries in {time:.0?}"
        );
        if let Some(old) = &old {
            let is_recoded = |real: &&PathBuf| old.encoding_of(real) != modules.encoding_of(real);
            outdated.extend(self.listing.real_paths().filter(is_recoded).cloned());
        }
        if old.as_ref() != Some(&modules) {
            report(Report::Modules(modules));
        }
        report(Report::Gaps(gaps));
        self.outlying_watcher = self.watch(&self.listing.outlying_sources(), report);
        outdated
    }
}

fn read(path: &Path, encoding: Option<Charset>) -> Option<WorkspaceFile> {
    let source = Input::File(path.to_owned()).read(encoding);
    let mut text = source.inspect_err(|error| tracing::warn!("{error}")).ok()?.text;
    // Editors hide the mark, and count columns without it.
    if text.starts_with(BYTE_ORDER_MARK) {
        text.remove(0);
    }
    Some(WorkspaceFile { path: path.to_owned(), text })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_order_that_panics_is_reported_and_ends_like_any_other() {
        let (sender, reports) = mpsc::channel();
        let orders = spawn(move |report| match report {
            Report::Files(files) if files[0].0.ends_with("Fatal.java") => panic!("a bug"),
            report => sender.send(report).unwrap(),
        });
        let revisit = |name: &str| {
            orders.as_ref().unwrap().send(Order::Revisit(vec![name.into()])).unwrap();
            [0; 2].map(|_| reports.recv().unwrap())
        };
        assert!(matches!(revisit("Fatal.java"), [Report::Trouble(_), Report::Done(1)]));
        assert!(matches!(revisit("Next.java"), [Report::Files(_), Report::Done(1)]));
    }
}
