//! salsa's event log, by which tests see how much work a change caused.

use std::mem;
use std::sync::{Mutex, MutexGuard, PoisonError};

use salsa::plumbing::AsId;
use salsa::{Database as _, DatabaseKeyIndex, Event, EventKind, Storage};
use triomphe::Arc;

use crate::Database;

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
        Self { table: Arc::default(), log: Some(log), storage }
    }

    /// The queries that were executed since the last call, such as `parse(file 0)`.
    ///
    /// # Panics
    ///
    /// If the database was not made by [`Database::with_query_log`].
    pub fn take_query_log(&self) -> Vec<String> {
        let log = self.log.as_ref().expect("the database keeps no query log");
        let entries = mem::take(&mut *log.entries());
        entries.into_iter().map(|query| self.describe(query)).collect()
    }

    fn describe(&self, query: DatabaseKeyIndex) -> String {
        let name = self.ingredient_debug_name(query.ingredient_index());
        let key = query.key_index();
        if let Some(file) = self.table.files.iter().flatten().find(|file| file.as_id() == key) {
            format!("{name}({})", file.id(self))
        } else if let Some(shard) = self.table.shards.iter().position(|it| it.as_id() == key) {
            format!("{name}(shard {shard})")
        } else {
            format!("{name}(a removed file)")
        }
    }
}
