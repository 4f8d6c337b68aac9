//! The module system: which packages a module may use (JLS 7.3, 7.7).

use nova_java_classfile as classfile;
use nova_java_db::{Db, LibraryInput, Module};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::index::shards;
use crate::{Directive, ModuleDeclaration, Name, header};

/// Why a package that exists cannot be used. Each holds the name of the package's module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hidden {
    /// That module does not export it to this one.
    NotExported(Name),
    /// This module does not read that one.
    NotRead(Name),
}

/// Where the classes of a package are.
#[derive(Clone, Copy)]
pub(crate) enum Owner {
    Sources(Module),
    Platform(LibraryInput),
    Library(LibraryInput),
}

/// The named modules around one module of the workspace.
#[derive(Debug, PartialEq)]
pub struct ModuleGraph {
    module: Module,
    /// The name of the module itself, if it has a declaration.
    pub name: Option<Name>,
    /// The names of the modules that it depends on, where they have one.
    dependencies: FxHashMap<Module, Name>,
    descriptors: FxHashMap<Name, Descriptor>,
    /// Whether any of its files is a module declaration.
    has_declarations: bool,
    /// The named modules that it reads.
    read: FxHashSet<Name>,
}

#[derive(Debug, Default, PartialEq)]
struct Descriptor {
    /// Each with whether it is `transitive`.
    requires: Vec<(Name, bool)>,
    /// Each package with the modules that it is limited to.
    exports: Vec<(Name, Vec<Name>)>,
    is_resolved_by_default: bool,
}

impl From<&ModuleDeclaration> for Descriptor {
    fn from(declaration: &ModuleDeclaration) -> Descriptor {
        let mut descriptor = Descriptor { is_resolved_by_default: true, ..Descriptor::default() };
        for directive in &declaration.directives {
            match directive {
                Directive::Requires { module, is_transitive } => {
                    descriptor.requires.push((module.name, *is_transitive));
                }
                Directive::Exports { package, to, .. } => {
                    descriptor.exports.push((package.name, to.iter().map(|it| it.name).collect()));
                }
                _ => {}
            }
        }
        descriptor
    }
}

impl From<&classfile::Module> for Descriptor {
    fn from(module: &classfile::Module) -> Descriptor {
        let names = |names: &[String]| names.iter().map(|it| Name::new(it)).collect();
        Descriptor {
            requires: module
                .requires
                .iter()
                .map(|it| (Name::new(&it.module), it.is_transitive))
                .collect(),
            exports: module
                .exports
                .iter()
                .map(|it| (Name::new(&it.package), names(&it.to)))
                .collect(),
            is_resolved_by_default: module.is_resolved_by_default,
        }
    }
}

/// The module declarations that a module can see, and which of them it reads.
#[salsa::tracked]
pub fn module_graph(db: &dyn salsa::Database, module: Module) -> ModuleGraph {
    let settings = module.settings(db);
    let declared = |wanted: Module| {
        let files = shards(db).flat_map(|shard| &shard.module_files);
        let files = files.filter(move |(module, _)| *module == wanted);
        files.filter_map(|&(_, file)| header(db, file).module.as_ref()).collect::<Vec<_>>()
    };
    let mut descriptors = FxHashMap::default();
    let mut names = FxHashMap::default();
    for &part in [module].iter().chain(&settings.dependencies) {
        let declarations = declared(part);
        // With several declarations, its files are really several modules, so none is enforced.
        if let [only] = declarations[..] {
            names.insert(part, only.name.name);
        }
        for declaration in declarations {
            descriptors.entry(declaration.name.name).or_insert_with(|| declaration.into());
        }
    }
    let name = names.get(&module).copied();
    // For an unnamed module, jars are on the class path, where their declarations do not count.
    let jars = if name.is_some() { &settings.libraries[..] } else { &[] };
    for found in settings.platform.iter().chain(jars).flat_map(|it| it.classes(db).modules()) {
        descriptors.entry(Name::new(&found.name)).or_insert_with(|| found.into());
    }
    let mut graph = ModuleGraph {
        module,
        name,
        dependencies: names,
        descriptors,
        has_declarations: !declared(module).is_empty(),
        read: FxHashSet::default(),
    };
    let mut roots: Vec<_> = match name.and_then(|it| graph.descriptors.get(&it)) {
        Some(own) => own.requires.iter().map(|it| it.0).chain([Name::new("java.base")]).collect(),
        // An unnamed module reads all that is resolved, such as an incubator that another requires.
        None => {
            let resolved = graph.descriptors.iter().filter(|it| it.1.is_resolved_by_default);
            let with_required =
                resolved.flat_map(|(&name, it)| it.requires.iter().map(|it| it.0).chain([name]));
            with_required.collect::<FxHashSet<_>>().into_iter().collect()
        }
    };
    roots.extend(&settings.added_modules);
    graph.read = graph.with_transitive(roots).into_iter().chain(name).collect();
    graph
}

impl ModuleGraph {
    /// Whether a module of this name is known.
    pub fn has_module(&self, name: Name) -> bool {
        self.descriptors.contains_key(&name)
    }

    /// Whether this module reads the one of that name.
    pub fn reads(&self, name: Name) -> bool {
        self.read.contains(&name)
    }

    /// The packages that `import module` brings in (JLS 7.5.5).
    pub fn imported_packages(&self, module: Name) -> Vec<Name> {
        let modules = self.with_transitive(vec![module]);
        let exports =
            modules.iter().filter_map(|it| self.descriptors.get(it)).flat_map(|it| &it.exports);
        exports.filter(|(_, to)| self.is_among(to)).map(|(package, _)| *package).collect()
    }

    /// Whether the module `from` is required, through any others, by a module that it requires.
    pub fn is_on_cycle(&self, from: Name) -> bool {
        let required = |it: Name| self.descriptors.get(&it).into_iter().flat_map(|it| &it.requires);
        let mut pending: Vec<_> = required(from).map(|it| it.0).collect();
        let mut seen = FxHashSet::default();
        while let Some(next) = pending.pop() {
            if seen.insert(next) {
                pending.extend(required(next).map(|it| it.0));
            }
        }
        seen.contains(&from)
    }

    /// Another module that exports a package of this name to this one, which then cannot have it too.
    pub fn other_exporter_of(&self, package: Name) -> Option<Name> {
        let exports = |it: &Descriptor| {
            it.exports.iter().any(|(name, to)| *name == package && self.is_among(to))
        };
        let others = self
            .read
            .iter()
            .filter(|&&it| Some(it) != self.name && self.descriptors.get(&it).is_some_and(exports));
        others.min().copied().filter(|_| {
            self.name.is_some() || self.dependencies.is_empty() && !self.has_declarations
        })
    }

    fn is_among(&self, targets: &[Name]) -> bool {
        targets.is_empty() || self.name.is_some_and(|name| targets.contains(&name))
    }

    fn with_transitive(&self, mut modules: Vec<Name>) -> Vec<Name> {
        let mut next = 0;
        while let Some(&module) = modules.get(next) {
            next += 1;
            for &(required, is_transitive) in
                self.descriptors.get(&module).iter().flat_map(|it| &it.requires)
            {
                if is_transitive && !modules.contains(&required) {
                    modules.push(required);
                }
            }
        }
        modules
    }

    pub(crate) fn hides(&self, db: &Db, owner: Owner, package: Name) -> Option<Hidden> {
        let module = match owner {
            Owner::Platform(library) => {
                Name::new(library.classes(db).package(package.as_str())?.module()?)
            }
            Owner::Sources(module) => self.name.and(self.dependencies.get(&module).copied())?,
            Owner::Library(library) => {
                // Build tools leave a jar that no module requires on the class path.
                let name =
                    Name::new(&self.name.and_then(|_| library.classes(db).modules().first())?.name);
                self.reads(name).then_some(name)?
            }
        };
        if Some(module) == self.name
            || self.module.settings(db).exported_packages.contains(&package)
        {
            return None;
        }
        let exports = &self.descriptors.get(&module)?.exports;
        if !exports.iter().any(|(exported, to)| *exported == package && self.is_among(to)) {
            return Some(Hidden::NotExported(module));
        }
        // A module that is not known may pass any other on.
        let knows_all = || self.read.iter().all(|it| self.has_module(*it));
        (!self.reads(module) && knows_all()).then_some(Hidden::NotRead(module))
    }
}
