//! The dependencies of a POM, after inheritance, imports and management.

use std::rc::Rc;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Failure;
use super::dependency::{ArtifactKey, Dependency, Scope};
use super::lineage::Lineage;
use super::loader::Loader;
use super::xml::Node;

#[derive(Default)]
pub(super) struct EffectivePom {
    /// Each has a version.
    pub(super) dependencies: Vec<Dependency>,
    /// Its own managed dependencies, and then those of each BOM. The first to have a key decides.
    management: Vec<Rc<FxHashMap<ArtifactKey, Dependency>>>,
    /// Why some dependencies may be absent or wrong.
    pub(super) failures: Vec<Failure>,
}

impl EffectivePom {
    pub(super) fn new(lineage: &Lineage, loader: &mut Loader) -> EffectivePom {
        let mut pom = EffectivePom {
            failures: Vec::from_iter(lineage.failure.clone()),
            ..EffectivePom::default()
        };
        pom.read_management(lineage, loader);
        // What a missing parent or BOM would have defined is not the fault of this POM.
        let knows_everything = pom.failures.is_empty();
        for element in inherited(lineage, "dependencies") {
            match pom.read_dependency(element, lineage) {
                Ok(dependency) => pom.dependencies.push(dependency),
                Err(failure) if knows_everything => pom.failures.push(failure),
                Err(_) => {}
            }
        }
        pom
    }

    pub(super) fn managed(&self, key: &ArtifactKey) -> Option<&Dependency> {
        self.management.iter().find_map(|table| table.get(key))
    }

    fn read_management(&mut self, lineage: &Lineage, loader: &mut Loader) {
        let mut own = FxHashMap::default();
        for element in inherited(lineage, "dependencyManagement/dependencies") {
            match Dependency::read(element, lineage) {
                Ok(bom) if bom.scope == Some(Scope::Import) && bom.key.extension == "pom" => {
                    match loader.import(&bom.coordinates(), element) {
                        Ok(bom) => self.import(&bom),
                        Err(failure) => self.failures.push(failure),
                    }
                }
                Ok(managed) => _ = own.entry(managed.key.clone()).or_insert(managed),
                // Maven lets a library's POM have an incomplete entry that nothing uses.
                Err(_) if lineage.folder.is_none() => {}
                Err(problem) => self.failures.push(problem.into()),
            }
        }
        self.management.insert(0, Rc::new(own));
    }

    fn import(&mut self, bom: &EffectivePom) {
        for table in &bom.management {
            if !self.management.iter().any(|it| Rc::ptr_eq(it, table)) {
                self.management.push(table.clone());
            }
        }
        for failure in &bom.failures {
            if !self.failures.contains(failure) {
                self.failures.push(failure.clone());
            }
        }
    }

    fn read_dependency(&self, element: Node<'_>, lineage: &Lineage) -> Result<Dependency, Failure> {
        let mut dependency = Dependency::read(element, lineage)?;
        if let Some(managed) = self.managed(&dependency.key) {
            dependency.complete_from(managed);
        }
        let ArtifactKey { group, artifact, .. } = &dependency.key;
        let fault = match &dependency.version {
            None => "has no version, and none is managed for it".to_owned(),
            // In a library, the build that uses it may yet manage the version.
            Some(version) if version.contains("${") && lineage.folder.is_some() => {
                format!("has the version `{version}`, and no such property is defined")
            }
            Some(_) => return Ok(dependency),
        };
        Err(element.mistake(format!("{group}:{artifact} {fault}")).into())
    }
}

/// The dependencies in the list at `path`: the POM's own, and then those of its parents that it
/// does not repeat. Within one POM a repetition takes the place of what it repeats.
fn inherited<'a>(lineage: &'a Lineage, path: &str) -> impl Iterator<Item = Node<'a>> + use<'a> {
    let key = |element: Node<'a>| {
        [("groupId", ""), ("artifactId", ""), ("type", "jar"), ("classifier", "")]
            .map(|(name, default)| element.value(name).unwrap_or(default))
    };
    let mut all = IndexMap::with_hasher(FxBuildHasher);
    for layer in lineage.layers() {
        let inherited_from = all.len();
        for element in layer.sections().into_iter().flat_map(|section| section.list(path)) {
            let entry = all.entry(key(element));
            if entry.index() >= inherited_from {
                entry.insert_entry(element);
            }
        }
    }
    all.into_values()
}
