//! The builds that `builds/published.txt` describes.

use std::path::{Path, PathBuf};
use std::{env, fs};

use anyhow::{Context, Result};

use super::{pom, write_file};

fn lines(list: &str) -> impl Iterator<Item = (&str, &str)> {
    list.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(' '))
}

/// Writes the builds that depend on published libraries.
pub(super) fn write_users(list: &str, folder: &Path) -> Result<Vec<PathBuf>> {
    let write = |(name, words): (&str, &str)| {
        let (mut parent, mut imports, mut dependencies) =
            (String::new(), String::new(), String::new());
        for word in words.split(' ') {
            match word.split_once(['=', '@']) {
                Some(("parent", name)) => parent = pom::parent(name),
                Some(("bom", name)) => imports += &pom::import(name),
                Some((name, scope)) => {
                    dependencies += &pom::dependency(name, &pom::element("scope", scope))
                }
                None => dependencies += &pom::dependency(word, ""),
            }
        }
        let body =
            parent + &pom::management(&imports) + &pom::element("dependencies", &dependencies);
        write_file(
            &folder.join(name).join("pom.xml"),
            &pom::project(&format!("conformance:{name}:1"), &body),
        )?;
        Ok(folder.join(name))
    };
    lines(list).filter(|(_, words)| !words.starts_with("copy=")).map(write).collect()
}

/// Copies published POMs from beside the jars that Maven has fetched for `users`.
pub(super) fn write_copies(list: &str, users: &[PathBuf], folder: &Path) -> Result<Vec<PathBuf>> {
    let mut jars = Vec::new();
    for user in users {
        jars.extend(env::split_paths(&fs::read_to_string(user.join("test.classpath"))?));
    }
    let copy = |(name, coordinates): (&str, &str)| {
        let file = coordinates.split(':').skip(1).collect::<Vec<_>>().join("-") + ".jar";
        let jar = jars.iter().find(|jar| jar.ends_with(&file));
        let original =
            jar.with_context(|| format!("no build uses {coordinates}"))?.with_extension("pom");
        write_file(&folder.join(name).join("pom.xml"), &fs::read_to_string(original)?)?;
        Ok(folder.join(name))
    };
    lines(list)
        .filter_map(|(name, words)| Some((name, words.strip_prefix("copy=")?)))
        .map(copy)
        .collect()
}
