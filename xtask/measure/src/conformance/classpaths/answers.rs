//! Keeps Maven's answers, so that it is asked about each build once.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::Result;

use super::{files_below, write_file};
use crate::jdk::target_folder;

/// Leaves the `.classpath` files below `folder` that `ask` left when it last saw the same builds.
/// It is called if there are none, if `maven` has changed, or if a jar that they name is gone.
pub(super) fn recall(folder: &Path, maven: &str, ask: impl FnOnce() -> Result<()>) -> Result<()> {
    let mut hasher = DefaultHasher::new();
    maven.hash(&mut hasher);
    for file in files_below(folder)? {
        (&file, fs::read(&file)?).hash(&mut hasher);
    }
    let store = target_folder()?.join(format!("maven-answers/{:016x}.json", hasher.finish()));

    let stored = fs::read(&store).ok().and_then(|json| serde_json::from_slice(&json).ok());
    if let Some(answers) = stored.filter(have_their_jars) {
        return answers.iter().try_for_each(|(file, text)| write_file(file, text));
    }
    ask()?;
    let mut answers = BTreeMap::new();
    for file in files_below(folder)? {
        if file.extension().is_some_and(|it| it == "classpath") {
            answers.insert(file.clone(), fs::read_to_string(file)?);
        }
    }
    write_file(&store, &serde_json::to_string(&answers)?)
}

fn have_their_jars(answers: &BTreeMap<PathBuf, String>) -> bool {
    let entries = answers.values().flat_map(env::split_paths);
    entries.filter(|it| it.extension().is_some_and(|it| it == "jar")).all(|jar| jar.exists())
}
