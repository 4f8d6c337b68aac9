//! Watches the workspace for a client that does not.

use std::path::{Path, PathBuf};
use std::sync::mpsc::Sender;

use notify::event::ModifyKind;
use notify::{
    Config, Event, EventKind, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher as _,
};
use nova_java_project::files::{is_build_file, is_ignore_file, is_java_file, is_lombok_config};

use super::Order;
use crate::lsp::uri::real_path;

/// Watches until it is dropped.
pub(super) struct Watcher {
    _running: RecommendedWatcher,
}

impl Watcher {
    /// Sends [`Order::Noticed`] for what changes in `folders`. One that cannot be watched, as when
    /// the system's limit is reached, does not cost the others.
    pub(super) fn start(
        folders: &[PathBuf],
        orders: Sender<Order>,
        trouble: impl Fn(notify::Error),
    ) -> Option<Watcher> {
        let all = folders.to_vec();
        let on_event = move |event: notify::Result<Event>| {
            let paths = match event {
                Ok(event) if event.need_rescan() => all.clone(),
                Ok(event) => event.paths.into_iter().filter(|it| matters(it, event.kind)).collect(),
                Err(error) => return tracing::warn!("cannot watch: {error}"),
            };
            if !paths.is_empty() {
                _ = orders.send(Order::Noticed(paths));
            }
        };
        // Links may lead to one folder by any number of ways.
        let config =
            Config::default().with_follow_symlinks(false).with_event_kinds(EventKindMask::CORE);
        let mut watcher = RecommendedWatcher::new(on_event, config).map_err(&trouble).ok()?;
        for folder in folders.iter().filter(|folder| folder.is_dir()) {
            watcher.watch(&real_path(folder), RecursiveMode::Recursive).unwrap_or_else(&trouble);
        }
        Some(Watcher { _running: watcher })
    }
}

/// A path that is gone may have been a folder.
fn matters(path: &Path, kind: EventKind) -> bool {
    let is_write = matches!(kind, EventKind::Modify(ModifyKind::Data(_) | ModifyKind::Metadata(_)));
    is_java_file(path)
        || is_ignore_file(path)
        || is_build_file(path)
        || is_lombok_config(path)
        || !(is_write || path.is_file())
}
