//! Keeps the server in step with the Java files in the workspace folders.

use std::collections::BTreeSet;
use std::ops::Bound;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Sender};
use std::{io, mem, thread};

use nova_java_project::Charset;
use nova_java_project::files::{BYTE_ORDER_MARK, Input, is_java_file, java_files_in};
use rayon::prelude::*;

/// The server takes this many files at a time, so that an edit waits for no more than these.
const BATCH_SIZE: usize = 512;

/// Which files make up the workspace, and how they are read.
#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Scope {
    pub(super) folders: Vec<PathBuf>,
    pub(super) encoding: Option<Charset>,
}

#[derive(Debug)]
pub(super) enum Order {
    Cover(Scope),
    /// These files or folders were made, changed or deleted.
    Revisit(Vec<PathBuf>),
}

#[derive(Debug)]
pub(super) enum Report {
    /// Each with its text, or with none if it has left the workspace.
    Files(Vec<(PathBuf, Option<String>)>),
    /// One order has been carried out.
    Done,
}

/// Starts a thread that carries out orders, one after the other.
pub(super) fn spawn(report: impl Fn(Report) + Send + 'static) -> io::Result<Sender<Order>> {
    let (sender, orders) = mpsc::channel();
    thread::Builder::new().name("loader".into()).spawn(move || {
        let mut loader = Loader::default();
        for order in orders {
            for batch in loader.outdated_by(order).chunks(BATCH_SIZE) {
                let files = batch.par_iter().map(|path| (path.clone(), loader.text(path)));
                report(Report::Files(files.collect()));
            }
            report(Report::Done);
        }
    })?;
    Ok(sender)
}

#[derive(Default)]
struct Loader {
    scope: Scope,
    files: BTreeSet<PathBuf>,
}

impl Loader {
    /// The files that the server must hear about.
    fn outdated_by(&mut self, order: Order) -> Vec<PathBuf> {
        let mut outdated = BTreeSet::new();
        let must_search = match order {
            Order::Cover(scope) => {
                if scope.encoding != self.scope.encoding {
                    outdated.clone_from(&self.files);
                }
                self.scope = scope;
                true
            }
            Order::Revisit(paths) => {
                outdated.extend(paths.iter().flat_map(|path| self.files_under(path)).cloned());
                outdated.iter().any(|file| !file.is_file())
                    || paths.iter().any(|path| self.may_be_new(path))
            }
        };
        // Only a search knows what the ignore files say about a new file.
        if must_search {
            let found = self.search();
            let before = mem::replace(&mut self.files, found);
            outdated.extend(before.symmetric_difference(&self.files).cloned());
        }
        outdated.into_iter().collect()
    }

    fn files_under(&self, path: &Path) -> impl Iterator<Item = &PathBuf> {
        let from_here = self.files.range::<Path, _>((Bound::Included(path), Bound::Unbounded));
        from_here.take_while(move |file| file.starts_with(path))
    }

    fn may_be_new(&self, path: &Path) -> bool {
        self.scope.folders.iter().any(|folder| path.starts_with(folder))
            && (path.is_dir() || (is_java_file(path) && !self.files.contains(path)))
    }

    fn search(&self) -> BTreeSet<PathBuf> {
        let found = self.scope.folders.iter().flat_map(|folder| java_files_in(folder));
        found.filter_map(|file| file.inspect_err(|error| tracing::warn!("{error}")).ok()).collect()
    }

    fn text(&self, path: &Path) -> Option<String> {
        let source = Input::File(self.files.get(path)?.clone()).read(self.scope.encoding);
        let mut text = source.inspect_err(|error| tracing::warn!("{error}")).ok()?.text;
        // Editors hide the mark, and count columns without it.
        if text.starts_with(BYTE_ORDER_MARK) {
            text.remove(0);
        }
        Some(text)
    }
}
