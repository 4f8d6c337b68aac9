//! The modules that are built together.

use std::collections::hash_map::Entry;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use super::FILE_NAME;
use super::lineage::Lineage;
use super::loader::{Loader, pom_at};
use super::settings::Settings;
use crate::Problem;
use crate::environment::Environment;

pub(super) struct Reactor {
    /// The outermost POM.
    pub(super) file: PathBuf,
    pub(super) loader: Loader,
    pub(super) modules: Vec<Rc<Lineage>>,
    /// The POMs of modules that cannot be read.
    pub(super) broken: Vec<PathBuf>,
    pub(super) problems: Vec<Problem>,
    /// Where modules that are listed and absent would be.
    pub(super) absent: Vec<PathBuf>,
}

impl Reactor {
    /// The outermost build that has the module with the POM `file`.
    pub(super) fn around(file: &Path, environment: &Environment) -> Result<Reactor, Problem> {
        let own = Reactor::read(file, environment);
        let above = file.ancestors().skip(2).map(|folder| folder.join(FILE_NAME));
        // An aggregator may also stand beside its modules, as their parent.
        let lineage = own.iter().flat_map(|reactor| reactor.modules[0].layers());
        let parents = lineage.skip(1).map(|layer| layer.file().to_owned());
        let candidates: IndexSet<PathBuf> =
            parents.chain(above).filter(|it| it.ends_with(FILE_NAME) && it.is_file()).collect();
        let mut outer =
            candidates.iter().rev().filter_map(|it| Reactor::read(it, environment).ok());
        outer.find(|reactor| reactor.has(file)).map_or(own, Ok)
    }

    fn has(&self, file: &Path) -> bool {
        self.modules.iter().any(|it| it.layers()[0].file() == file)
            || self.broken.iter().any(|it| it == file)
    }

    fn read(file: &Path, environment: &Environment) -> Result<Reactor, Problem> {
        let mut loader = Loader::new(Settings::read(file.parent().unwrap_or(file), environment));
        let top = loader.module(file)?;
        let problems = loader.settings.problems.clone();
        let mut reactor = Reactor {
            file: file.to_owned(),
            loader,
            modules: Vec::new(),
            broken: Vec::new(),
            problems,
            absent: Vec::new(),
        };
        let mut seen = FxHashSet::from_iter([file.to_owned()]);
        let mut pending = reactor.add(top);
        while let Some(file) = pending.pop() {
            if !seen.insert(file.clone()) {
                continue;
            }
            match reactor.loader.module(&file) {
                Ok(module) => pending.extend(reactor.add(module)),
                Err(problem) => {
                    reactor.problems.push(problem);
                    reactor.broken.push(file);
                }
            }
        }
        Ok(reactor)
    }

    /// Returns the POMs of the modules that `module` lists, last first.
    fn add(&mut self, module: Lineage) -> Vec<PathBuf> {
        let mut listed = Vec::new();
        for element in module.layers()[0].sections().into_iter().flat_map(|it| it.list("modules")) {
            let name = module.value(Some(element)).ok().flatten().unwrap_or_default();
            match pom_at(&module.path("."), &name) {
                Some(file) => listed.push(file),
                None => {
                    self.problems.push(element.mistake(format!("the module `{name}` has no POM")));
                    self.absent.push(module.path(&name).join(FILE_NAME));
                }
            }
        }
        let (coordinates, module) = (module.coordinates(), Rc::new(module));
        if coordinates.artifact.is_empty() {
            self.problems.push(module.root().mistake("this POM has no <artifactId>"));
        }
        match self.loader.modules.entry(coordinates) {
            Entry::Vacant(entry) => self.modules.push(entry.insert(module).clone()),
            Entry::Occupied(entry) => {
                let message = format!("another module is also called {}", entry.key());
                self.problems.push(module.root().mistake(message));
                self.broken.push(module.layers()[0].file().to_owned());
            }
        }
        listed.reverse();
        listed
    }
}
