//! salsa's event log, by which tests see how much work a change caused.

use std::mem;
use std::sync::{Mutex, MutexGuard, PoisonError};

use salsa::plumbing::AsId;
use salsa::{Database as _, DatabaseKeyIndex, Event, EventKind, Id, Storage};
use triomphe::Arc;

use crate::{Database, Workspace};

#[derive(Clone, Default)]
pub(crate) struct QueryLog(Arc<Mutex<Vec<DatabaseKeyIndex>>>);

impl QueryLog {
    fn entries(&self) -> MutexGuard<'_, Vec<DatabaseKeyIndex>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Database {
    /// An empty database that records each query that it executes, on any snapshot.
    pub fn with_query_log() -> Self {
        let log = QueryLog::default();
        let writer = log.clone();
        let storage = Storage::new(Some(Box::new(move |event: Event| {
            if let EventKind::WillExecute { database_key } = event.kind {
                writer.entries().push(database_key);
            }
        })));
        Self::new(storage, Some(log))
    }

    /// The queries that were executed since the last call, such as `parse(file 0)`. `describe`
    /// names the keys that are neither files nor shards, given the query's name.
    ///
    /// # Panics
    ///
    /// If the database was not made by [`Database::with_query_log`].
    pub fn take_query_log(&self, describe: impl Fn(&str, Id) -> Option<String>) -> Vec<String> {
        let log = self.log.as_ref().expect("the database keeps no query log");
        let entries = mem::take(&mut *log.entries());
        let line = |query: DatabaseKeyIndex| {
            let name = self.ingredient_debug_name(query.ingredient_index());
            let key = query.key_index();
            let key = self.describe_input(key).or_else(|| describe(&name, key));
            format!("{name}({})", key.as_deref().unwrap_or(".."))
        };
        entries.into_iter().map(line).collect()
    }

    fn describe_input(&self, key: Id) -> Option<String> {
        if let Some(file) = self.files().find(|file| file.as_id() == key) {
            return Some(file.id(self).to_string());
        }
        let shard = Workspace::get(self).shards(self).iter().position(|it| it.as_id() == key)?;
        Some(format!("shard {shard}"))
    }
}
