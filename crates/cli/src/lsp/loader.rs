//! Keeps the server in step with the Java files in the workspace folders.

mod listing;
mod watcher;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::Duration;
use std::{io, iter, panic, thread};

use nova_java_project::Charset;
use nova_java_project::files::{BYTE_ORDER_MARK, Input};
use rayon::prelude::*;

use self::listing::Listing;
use self::watcher::Watcher;
use super::uri::real_path;

/// The server takes this many files at a time, so that an edit waits for no more than these.
const BATCH_SIZE: usize = 512;

/// How long to let the watcher's events gather. To save one file makes several.
const GATHERING: Duration = Duration::from_millis(50);

/// Which files make up the workspace, and how they are read.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Scope {
    pub(super) folders: Vec<PathBuf>,
    pub(super) encoding: Option<Charset>,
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
        watcher: None,
        orders: sender.clone(),
    };
    thread::Builder::new().name("loader".into()).spawn(move || loader.run(&orders, &report))?;
    Ok(sender)
}

struct Loader {
    scope: Scope,
    listing: Listing,
    watcher: Option<Watcher>,
    orders: Sender<Order>,
}

impl Loader {
    fn run(mut self, orders: &Receiver<Order>, report: &dyn Fn(Report)) {
        let is_noticed = |order: &Order| matches!(order, Order::Noticed(_));
        for first in orders {
            if is_noticed(&first) {
                thread::sleep(GATHERING);
            }
            let all: Vec<_> = iter::once(first).chain(orders.try_iter()).collect();
            let count = all.iter().filter(|order| !is_noticed(order)).count();
            // Requests wait for `Done`, so it must come whatever happens.
            if panic::catch_unwind(panic::AssertUnwindSafe(|| self.carry_out(all, report))).is_err()
            {
                let trouble = "A bug in Nova kept it from reading some files. Its log says more.";
                report(Report::Trouble(trouble.to_owned()));
            }
            report(Report::Done(count));
        }
    }

    fn carry_out(&mut self, orders: Vec<Order>, report: &dyn Fn(Report)) {
        let mut outdated = BTreeSet::new();
        let mut changed = BTreeSet::new();
        for order in orders {
            match order {
                Order::Cover(scope) => outdated.extend(self.cover(scope, report)),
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
        let (listing, encoding) = (&self.listing, self.scope.encoding);
        for batch in Vec::from_iter(outdated).chunks(BATCH_SIZE) {
            let file = |real: &Path| read(listing.path_of(real)?, encoding);
            report(Report::Files(
                batch.par_iter().map(|real| (real.clone(), file(real))).collect(),
            ));
        }
    }

    /// Returns the files that the server must hear about.
    fn cover(&mut self, scope: Scope, report: &dyn Fn(Report)) -> Vec<PathBuf> {
        let old = std::mem::replace(&mut self.scope, scope);
        let Scope { folders, encoding, needs_watching } = &self.scope;
        // Watching comes first, so that no change falls between it and the search.
        if (folders, *needs_watching) != (&old.folders, old.needs_watching) {
            let trouble =
                |error| report(Report::Trouble(format!("Nova may miss changes on disk: {error}")));
            self.watcher = needs_watching
                .then(|| Watcher::start(folders, self.orders.clone(), trouble))
                .flatten();
        }
        let mut outdated = self.listing.cover(folders);
        if *encoding != old.encoding {
            outdated.extend(self.listing.real_paths().cloned());
        }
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
