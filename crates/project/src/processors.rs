//! Annotation processors, which add classes that no source file declares until the build has run.

use std::fs::File;
use std::path::{Path, PathBuf};

use rawzip::{RECOMMENDED_BUFFER_SIZE, ZipArchive};
use rustc_hash::FxHashMap;

use crate::source_tree::has_file_with_extension;

pub(crate) const SERVICE_FILE: &str = "META-INF/services/javax.annotation.processing.Processor";

/// How the names of processors start that add no class for the sources to use. Lombok adds
/// members, which Nova works out itself.
const WITHOUT_CLASSES: [&str; 17] = [
    "lombok",
    "auto-service",
    "checker",
    "error_prone",
    "error-prone",
    "hibernate-validator-annotation-processor",
    "jmh-generator",
    "log4j-core",
    "nullaway",
    "org.eclipse.sisu",
    "picocli-codegen",
    "quarkus-extension-processor",
    "quarkus-panache-common",
    "spring-boot-autoconfigure-processor",
    "spring-boot-configuration-processor",
    "spring-context-indexer",
    "therapi-runtime-javadoc",
];

/// Whether the processor in the artifact or jar called `name` may add classes.
pub(crate) fn may_add_classes(name: &str) -> bool {
    !WITHOUT_CLASSES.iter().any(|start| name.starts_with(start))
}

/// Whether the compiler has run its processors, which may have had nothing to write.
pub(crate) fn have_run(generated: &Path, classes: &Path) -> bool {
    has_file_with_extension(generated, "java")
        || (generated.is_dir() && has_file_with_extension(classes, "class"))
}

/// Remembers which jars offer a processor, since the modules of a build share most of theirs.
#[derive(Default)]
pub(crate) struct ProcessorJars(FxHashMap<PathBuf, bool>);

impl ProcessorJars {
    /// The name of the first of `jars` with a processor that may add classes.
    pub(crate) fn first_in(&mut self, jars: &[PathBuf]) -> Option<String> {
        jars.iter().find_map(|jar| {
            let name = jar.file_stem()?.to_str().filter(|name| may_add_classes(name))?;
            let offers =
                self.0.entry(jar.clone()).or_insert_with(|| offers_processor(jar).is_some());
            offers.then(|| name.to_owned())
        })
    }
}

fn offers_processor(jar: &Path) -> Option<()> {
    let file = jar.is_file().then(|| File::open(jar))?.ok()?;
    let mut buffer = vec![0; RECOMMENDED_BUFFER_SIZE];
    let archive = ZipArchive::from_file(file, &mut buffer).ok()?;
    let mut entries = archive.entries(&mut buffer);
    while entries.next_entry().ok()??.file_path().as_ref() != SERVICE_FILE.as_bytes() {}
    Some(())
}
