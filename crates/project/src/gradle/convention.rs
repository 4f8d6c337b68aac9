//! A guess at a Gradle build that has not been run: its `src/*/java` folders.

use std::fs;
use std::path::{Path, PathBuf};

use super::{COMMAND, FILE_NAMES, main_file, module_name, new_draft};
use crate::draft::Remedies;
use crate::environment::Environment;
use crate::files::is_hidden;
use crate::{Module, Problem, ProblemKind, Project};

/// How far below the root projects are sought.
const MAX_DEPTH: usize = 6;
const NOT_PROJECTS: [&str; 6] = ["src", "build", "buildSrc", "node_modules", "out", "target"];

pub(crate) fn guess(root: &Path, environment: &Environment) -> Project {
    let mut draft = new_draft(root, environment);
    let mut modules = Vec::new();
    let mut main_modules = Vec::new();
    for folder in project_folders(root) {
        let scripts = FILE_NAMES.iter().map(|name| folder.join(name));
        scripts.filter(|file| file.is_file()).for_each(|file| draft.watch(file));
        let relative = folder.strip_prefix(root).unwrap_or(&folder).to_string_lossy();
        let project =
            if relative.is_empty() { ":".to_owned() } else { relative.replace(['/', '\\'], ":") };
        for source_set in
            subfolders(&folder.join("src")).into_iter().filter(|it| it.join("java").is_dir())
        {
            let name = module_name(
                &project,
                &source_set.file_name().unwrap_or_default().to_string_lossy(),
            );
            main_modules.extend(source_set.ends_with("main").then(|| name.clone()));
            modules.push(Module {
                name,
                sources: vec![source_set.join("java")],
                ..Module::default()
            });
        }
    }
    for mut module in modules {
        // Only the scripts know which projects use which, so each may use all.
        module.depends_on = main_modules.iter().filter(|it| **it != module.name).cloned().collect();
        draft.add_incomplete(module, ProblemKind::GradleNotRun);
    }
    let message = "the libraries of this build are unknown until Gradle is run";
    draft.report(
        Problem::new(ProblemKind::GradleNotRun, &main_file(root), message)
            .with_command(Some(COMMAND)),
    );
    draft.finish(&Remedies::default())
}

fn project_folders(root: &Path) -> Vec<PathBuf> {
    let mut folders = Vec::new();
    let mut pending = vec![(root.to_owned(), 0)];
    while let Some((folder, depth)) = pending.pop() {
        if depth < MAX_DEPTH {
            let below = subfolders(&folder).into_iter().rev();
            let below = below.filter(|it| !NOT_PROJECTS.iter().any(|name| it.ends_with(name)));
            pending.extend(below.map(|it| (it, depth + 1)));
        }
        folders.push(folder);
    }
    folders
}

/// Sorted, and without links and hidden folders.
fn subfolders(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let folders = entries.filter(|it| it.file_type().is_ok_and(|kind| kind.is_dir()));
    let mut folders: Vec<_> = folders.map(|it| it.path()).filter(|it| !is_hidden(it)).collect();
    folders.sort();
    folders
}
