//! Finds POMs, in the build or in the local repository, and reads each once.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::dependency::Coordinates;
use super::effective::EffectivePom;
use super::lineage::{Lineage, own_or_parents};
use super::properties::interpolate;
use super::repository::Repository;
use super::settings::Settings;
use super::version::{Range, Version};
use super::xml::{Document, Node};
use super::{FILE_NAME, Failure};
use crate::{Problem, locate};

/// How long a line of parents, or of BOMs that import each other, may be.
const MAX_DEPTH: usize = 100;

const COORDINATES: [&str; 3] = ["groupId", "artifactId", "version"];

pub(super) struct Loader {
    pub(super) settings: Rc<Settings>,
    pub(super) repository: Repository,
    /// The modules of the build, which hide what the repository has under the same names.
    pub(super) modules: FxHashMap<Coordinates, Rc<Lineage>>,
    documents: FxHashMap<PathBuf, Result<Rc<Document>, Problem>>,
    effective: FxHashMap<Coordinates, Result<Rc<EffectivePom>, Failure>>,
    versions: FxHashMap<(String, String), Vec<String>>,
    /// The POMs whose imports are being read.
    importers: Vec<Coordinates>,
}

impl Loader {
    pub(super) fn new(settings: Settings) -> Loader {
        Loader {
            repository: Repository { root: settings.local_repository.clone() },
            settings: Rc::new(settings),
            modules: FxHashMap::default(),
            documents: FxHashMap::default(),
            effective: FxHashMap::default(),
            versions: FxHashMap::default(),
            importers: Vec::new(),
        }
    }

    fn document(&mut self, file: &Path) -> Result<Rc<Document>, Problem> {
        let read = || Document::read(file, "project").map(Rc::new);
        self.documents.entry(file.to_owned()).or_insert_with(read).clone()
    }

    pub(super) fn pom(&mut self, coordinates: &Coordinates) -> Result<Rc<Document>, Failure> {
        let file = match self.modules.get(coordinates) {
            Some(module) => module.layers()[0].file().to_owned(),
            None => self.repository.pom(coordinates),
        };
        if !self.documents.contains_key(&file) && !file.exists() {
            return Err(Failure::Missing { name: coordinates.to_string(), path: Some(file) });
        }
        Ok(self.document(&file)?)
    }

    /// Reads the POM of a module.
    pub(super) fn module(&mut self, file: &Path) -> Result<Lineage, Problem> {
        let pom = self.document(file)?;
        Ok(self.lineage(pom, file.parent().map(Path::to_owned)))
    }

    pub(super) fn lineage(&mut self, mut pom: Rc<Document>, folder: Option<PathBuf>) -> Lineage {
        let mut poms = Vec::new();
        let failure = loop {
            poms.push(pom.clone());
            let Some(element) = pom.root().get("parent") else { break None };
            let is_named = |it: &Rc<Document>| {
                COORDINATES
                    .iter()
                    .all(|name| element.value(name) == own_or_parents(it.root(), name))
            };
            let known = poms.iter().find(|it| is_named(it)).cloned();
            pom = match known.map_or_else(|| self.parent(&pom, element), Ok) {
                Ok(parent) if poms.iter().any(|it| it.file == parent.file) => {
                    let names =
                        poms.iter().chain([&parent]).filter_map(|it| it.root().value("artifactId"));
                    let cycle = names.collect::<Vec<_>>().join(" -> ");
                    break Some(
                        element.mistake(format!("the parents form a cycle: {cycle}")).into(),
                    );
                }
                Ok(_) if poms.len() == MAX_DEPTH => {
                    break Some(
                        element.mistake(format!("there are over {MAX_DEPTH} parents")).into(),
                    );
                }
                Ok(parent) => parent,
                Err(failure) => break Some(failure),
            };
        };
        Lineage::new(poms, folder, self.settings.clone(), failure)
    }

    fn parent(&mut self, child: &Document, element: Node<'_>) -> Result<Rc<Document>, Failure> {
        if let Some(parent) = self.parent_nearby(child, element)? {
            return Ok(parent);
        }
        let part = |name| {
            let missing = || element.mistake(format!("the parent has no <{name}>"));
            let lookup = |name: &str| {
                let own = || child.root().list("properties").find(|it| it.name() == name);
                self.settings.property(name).or_else(|| own().map(Node::text))
            };
            interpolate(element.value(name).ok_or_else(missing)?, &lookup)
                .map_err(|it| element.mistake(it))
        };
        let mut wanted = Coordinates {
            group: part("groupId")?,
            artifact: part("artifactId")?,
            version: part("version")?,
        };
        if let Some(range) = Range::parse(&wanted.version) {
            wanted.version =
                self.newest(&wanted, |it| range.contains(it)).unwrap_or(wanted.version);
        }
        self.pom(&wanted)
    }

    /// The POM at the parent's relative path, if that is the one that it names.
    fn parent_nearby(
        &mut self,
        child: &Document,
        element: Node<'_>,
    ) -> Result<Option<Rc<Document>>, Problem> {
        let relative = element.get("relativePath").map_or("..", Node::text);
        let is_library = child.file.extension().is_some_and(|it| it == "pom");
        let folder = child.file.parent().filter(|_| !relative.is_empty() && !is_library);
        let Some(file) = folder.and_then(|folder| pom_at(folder, relative)) else {
            return Ok(None);
        };
        let candidate = self.document(&file)?;
        let is_as_named = |name| match (element.value(name), own_or_parents(candidate.root(), name))
        {
            (Some(wanted), Some(found)) if name == "version" => {
                wanted == found
                    || wanted.contains("${")
                    || found.contains("${")
                    || Range::parse(wanted).is_some_and(|range| range.contains(found))
            }
            (wanted, found) => wanted.is_none() || wanted == found,
        };
        Ok(COORDINATES.into_iter().all(is_as_named).then_some(candidate))
    }

    /// The dependencies of a module, a library or a BOM.
    pub(super) fn effective(
        &mut self,
        coordinates: &Coordinates,
    ) -> Result<Rc<EffectivePom>, Failure> {
        if let Some(known) = self.effective.get(coordinates) {
            return known.clone();
        }
        let lineage = match self.modules.get(coordinates) {
            Some(module) => Ok(module.clone()),
            None => self.pom(coordinates).map(|pom| Rc::new(self.lineage(pom, None))),
        };
        self.importers.push(coordinates.clone());
        let effective = lineage.map(|lineage| Rc::new(EffectivePom::new(&lineage, self)));
        self.importers.pop();
        self.effective.insert(coordinates.clone(), effective.clone());
        effective
    }

    /// The BOM that `element` imports.
    pub(super) fn import(
        &mut self,
        bom: &Coordinates,
        element: Node<'_>,
    ) -> Result<Rc<EffectivePom>, Failure> {
        if self.importers.contains(bom) {
            Err(element.mistake(format!("the BOM {bom} imports itself")).into())
        } else if self.importers.len() == MAX_DEPTH {
            Err(element.mistake(format!("BOMs are nested over {MAX_DEPTH} deep")).into())
        } else {
            self.effective(bom)
        }
    }

    /// The newest known version of an artifact that `accepts`.
    pub(super) fn newest(
        &mut self,
        of: &Coordinates,
        accepts: impl Fn(&str) -> bool,
    ) -> Option<String> {
        let name = (of.group.clone(), of.artifact.clone());
        let stored = self.versions.entry(name).or_insert_with(|| self.repository.versions(of));
        let modules =
            self.modules.keys().filter(|it| (&it.group, &it.artifact) == (&of.group, &of.artifact));
        let versions = stored.iter().chain(modules.map(|it| &it.version));
        versions.filter(|it| accepts(it)).max_by_key(|it| (Version::new(it), *it)).cloned()
    }
}

/// The POM that a path in another POM names, either itself or by its folder.
pub(super) fn pom_at(folder: &Path, relative: &str) -> Option<PathBuf> {
    let path = locate::resolve(folder, relative);
    let file = if path.is_dir() { path.join(FILE_NAME) } else { path };
    Some(dunce::canonicalize(file.parent()?).ok()?.join(file.file_name()?))
        .filter(|it| it.is_file())
}
