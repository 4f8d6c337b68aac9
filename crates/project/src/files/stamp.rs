//! Tells whether a file has changed, without reading it.

use std::path::Path;
use std::time::SystemTime;

/// When a file was last written, and its size. All that cannot be found have one stamp.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stamp(Option<(SystemTime, u64)>);

impl Stamp {
    /// That of a file or folder as it is now.
    pub fn of(path: &Path) -> Stamp {
        Stamp(path.metadata().ok().and_then(|it| Some((it.modified().ok()?, it.len()))))
    }

    /// Whether the file was written between `start` and now.
    pub fn is_since(self, start: SystemTime) -> bool {
        self.0.is_some_and(|(written, _)| (start..=SystemTime::now()).contains(&written))
    }
}
