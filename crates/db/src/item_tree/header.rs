//! The package, imports and module of a file (JLS chapter 7).

use nova_java_syntax::T;
use nova_java_syntax::ast::{self, HasModifiers};

use crate::written_type::dotted;

#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Header {
    /// Empty for the unnamed package.
    pub(crate) package: Box<str>,
    /// Sorted by name.
    pub(crate) single_imports: Box<[SingleImport]>,
    pub(crate) on_demand_imports: Box<[OnDemandImport]>,
    pub(crate) module_imports: Box<[Box<str>]>,
    pub(crate) module: Option<Module>,
}

/// `import qualifier.name;`
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct SingleImport {
    pub(crate) name: Box<str>,
    pub(crate) qualifier: Box<str>,
    pub(crate) is_static: bool,
}

/// `import qualifier.*;`
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct OnDemandImport {
    pub(crate) qualifier: Box<str>,
    pub(crate) is_static: bool,
}

/// What `import module` needs to know of a module.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Module {
    pub(crate) name: Box<str>,
    /// The packages that it exports to everyone.
    pub(crate) exports: Vec<Box<str>>,
    pub(crate) requires_transitive: Vec<Box<str>>,
}

impl Header {
    pub(super) fn new(unit: &ast::CompilationUnit) -> Self {
        let (mut single, mut on_demand, mut modules) = (Vec::new(), Vec::new(), Vec::new());
        for import in unit.imports() {
            let path = path_text(import.path());
            let is_static = import.static_token().is_some();
            if import.module_token().is_some() {
                modules.push(path);
            } else if import.star_token().is_some() {
                on_demand.push(OnDemandImport { qualifier: path, is_static });
            } else if let Some((qualifier, name)) = path.rsplit_once('.') {
                let (name, qualifier) = (name.into(), qualifier.into());
                single.push(SingleImport { name, qualifier, is_static });
            }
        }
        single.sort_unstable();
        single.dedup();
        Self {
            package: path_text(unit.package().and_then(|package| package.path())),
            single_imports: single.into(),
            on_demand_imports: on_demand.into(),
            module_imports: modules.into(),
            module: unit.module().as_ref().map(Module::new),
        }
    }

    pub(crate) fn imports_of(&self, name: &str) -> impl Iterator<Item = &SingleImport> {
        let first = self.single_imports.partition_point(|import| *import.name < *name);
        self.single_imports[first..].iter().take_while(move |import| *import.name == *name)
    }
}

impl Module {
    fn new(module: &ast::ModuleDeclaration) -> Self {
        let (mut exports, mut requires_transitive) = (Vec::new(), Vec::new());
        for directive in module.body().iter().flat_map(ast::ModuleBody::directives) {
            match directive {
                ast::ModuleDirective::ExportsDirective(it) if it.to_token().is_none() => {
                    exports.push(path_text(it.package()));
                }
                ast::ModuleDirective::RequiresDirective(it) if it.has_modifier(T![transitive]) => {
                    requires_transitive.push(path_text(it.module()));
                }
                _ => {}
            }
        }
        Self { name: path_text(module.path()), exports, requires_transitive }
    }
}

fn path_text(path: Option<ast::QualifiedName>) -> Box<str> {
    dotted(path.iter().flat_map(ast::QualifiedName::segments))
}
