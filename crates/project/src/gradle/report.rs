//! What the init script reports, and the model that follows from it and from the disk today.

use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::{COMMAND, cache, module_name, new_draft};
use crate::draft::{Draft, Remedies};
use crate::environment::Environment;
use crate::processors::{self, ProcessorJars};
use crate::source_tree::has_file_with_extension;
use crate::{Module, ProblemKind, Project, javac_options};

#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct ProjectReport {
    pub(super) name: String,
    pub(super) folder: PathBuf,
    pub(super) script: PathBuf,
    build_folder: PathBuf,
    source_sets: Vec<SourceSetReport>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct SourceSetReport {
    name: String,
    release: Option<u32>,
    source: Option<String>,
    encoding: Option<String>,
    arguments: Vec<String>,
    sources: Vec<PathBuf>,
    includes: Vec<String>,
    excludes: Vec<String>,
    /// The folders for other languages.
    other_sources: Vec<PathBuf>,
    classpath: Vec<PathBuf>,
    processor_path: Vec<PathBuf>,
    processor_output: Option<PathBuf>,
    classes: PathBuf,
    /// The folders and the jar by which other class paths name this source set.
    outputs: Vec<PathBuf>,
    /// Gradle's message for each library that it could not fetch.
    unresolved: Vec<String>,
}

pub(super) fn to_project(
    root: &Path,
    projects: &[ProjectReport],
    environment: &Environment,
) -> Project {
    let mut draft = new_draft(root, environment);
    cache::build_files(root, projects).into_iter().for_each(|file| draft.watch(file));
    let mut taken = FxHashSet::default();
    let mut source_sets = Vec::new();
    for project in projects {
        for source_set in &project.source_sets {
            let mut name = module_name(&project.name, &source_set.name);
            // An included build may have a project of the same name.
            while !taken.insert(name.clone()) {
                name.push('\'');
            }
            source_sets.push((name, project, source_set));
        }
    }
    let outputs = source_sets
        .iter()
        .flat_map(|(name, _, it)| it.outputs.iter().map(move |it| (&**it, &**name)));
    let mut reader =
        Reader { draft, producers: outputs.collect(), processor_jars: ProcessorJars::default() };
    for (name, project, source_set) in &source_sets {
        reader.add_module(name, project, source_set);
    }
    let generate = match (root.join("gradlew").is_file(), environment.os) {
        (false, _) => "gradle testClasses",
        (true, "windows") => r".\gradlew testClasses",
        (true, _) => "./gradlew testClasses",
    };
    reader.draft.finish(&Remedies { fetch: Some(COMMAND), generate: Some(generate) })
}

struct Reader<'a> {
    draft: Draft,
    /// The module whose classes each output holds.
    producers: FxHashMap<&'a Path, &'a str>,
    processor_jars: ProcessorJars,
}

impl Reader<'_> {
    fn add_module(&mut self, name: &str, project: &ProjectReport, report: &SourceSetReport) {
        let release = report.release.map(|it| it.to_string()).or(report.source.clone());
        let mut module = Module {
            name: name.to_owned(),
            release: release.as_deref().and_then(javac_options::parse_release),
            source_only: report.release.is_none() && release.is_some(),
            encoding: report.encoding.as_ref().and_then(|name| name.parse().ok()),
            sources: report.sources.clone(),
            includes: report.includes.clone(),
            excludes: report.excludes.clone(),
            complete: true,
            ..Module::default()
        };
        javac_options::apply(&report.arguments, &mut module);
        for message in &report.unresolved {
            // Such as "Could not find org.example:money:1.0."
            let library = message.split(' ').find(|word| word.contains(':')).unwrap_or(message);
            self.draft.lacks_library(library.trim_matches(['(', ')', '.']).to_owned(), None);
            module.mark_incomplete(ProblemKind::MissingLibraries);
        }
        report.classpath.iter().for_each(|entry| self.add_to_class_path(entry, &mut module));
        self.add_generated_sources(project, report, &mut module);
        self.draft.add(module, &report.other_sources);
    }

    fn add_to_class_path(&mut self, entry: &Path, module: &mut Module) {
        if let Some(&producer) = self.producers.get(entry) {
            if producer != module.name && !module.depends_on.iter().any(|it| it == producer) {
                module.depends_on.push(producer.to_owned());
            }
        } else if entry.exists() {
            module.classpath.push(entry.to_owned());
        } else {
            let name = entry.file_name().unwrap_or_default().to_string_lossy();
            self.draft.lacks_library(name.into_owned(), Some(entry.to_owned()));
            module.mark_incomplete(ProblemKind::MissingLibraries);
        }
    }

    fn add_generated_sources(
        &mut self,
        project: &ProjectReport,
        report: &SourceSetReport,
        module: &mut Module,
    ) {
        // A task that had nothing to generate may have made no folder.
        if !has_file_with_extension(&report.classes, "class") {
            for folder in report.sources.iter().filter(|it| !it.exists()) {
                if let Ok(name) = folder.strip_prefix(&project.build_folder) {
                    self.draft.awaits_generator(
                        &module.name,
                        name.to_string_lossy().into_owned(),
                        folder.clone(),
                    );
                }
            }
        }
        let Some(output) = &report.processor_output else { return };
        if has_file_with_extension(output, "java") {
            module.sources.extend((!report.sources.contains(output)).then(|| output.clone()));
        } else if !processors::have_run(output, &report.classes)
            && !report.arguments.iter().any(|it| it == "-proc:none")
            && module.sources.iter().any(|folder| has_file_with_extension(folder, "java"))
            && let Some(processor) = self.processor_jars.first_in(&report.processor_path)
        {
            self.draft.awaits_generator(&module.name, processor, output.clone());
        }
    }
}
