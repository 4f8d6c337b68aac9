//! The imports on demand of a file (JLS 7.5.2, 7.5.4, 7.5.5), arranged for finding a name.

use nova_java_hir::{self as hir, ImportKind, Name};

use super::{Container, FileScope};
use crate::{Env, Reach};

#[derive(Clone, Copy)]
pub(super) struct OnDemand<'a> {
    pub(super) container: Container<'a>,
    pub(super) is_static: bool,
    /// Whether it comes from `import module`, which the other imports on demand shadow.
    pub(super) is_from_module: bool,
}

pub(super) struct OnDemandImports<'a> {
    packages: &'a [OnDemand<'a>],
    /// Where there are many of those, each once for each of its classes, by the hash of the name.
    by_class: Option<&'a [(u64, &'a OnDemand<'a>)]>,
    /// Those from a class, or from something unknown.
    pub(super) others: &'a [OnDemand<'a>],
}

/// Up to this many packages, asking each is cheaper than listing their classes.
const FEW_PACKAGES: usize = 256;

impl<'a> OnDemandImports<'a> {
    pub(super) fn new(env: &'a Env<'a>, file: FileScope<'a>) -> Self {
        let is_package = |it: &OnDemand<'a>| matches!(it.container, Container::Package(_));
        let (packages, others): (Vec<_>, Vec<_>) =
            resolve(env, file).into_iter().partition(is_package);
        let packages = env.slice(&packages);
        let by_class = (packages.len() > FEW_PACKAGES).then(|| {
            let mut classes = Vec::new();
            for import in packages {
                if let Container::Package(package) = import.container {
                    classes
                        .extend(env.package(package).names().map(|it| (it.stable_hash(), import)));
                }
            }
            classes.sort_by_key(|it| it.0);
            env.slice(&classes)
        });
        OnDemandImports { packages, by_class, others: env.slice(&others) }
    }

    pub(super) fn all(&self) -> impl Iterator<Item = &OnDemand<'a>> {
        self.packages.iter().chain(self.others)
    }

    pub(super) fn that_may_have(&self, name: Name) -> impl Iterator<Item = &OnDemand<'a>> {
        let (listed, hash) = (self.by_class.unwrap_or_default(), name.stable_hash());
        let rest = &listed[listed.partition_point(|it| it.0 < hash)..];
        let listed = rest.iter().take_while(move |it| it.0 == hash).map(|it| it.1);
        let unlisted = if self.by_class.is_some() { &[] } else { self.packages };
        listed.chain(unlisted).chain(self.others)
    }
}

/// Those that are written, and those that are implied.
fn resolve<'a>(env: &'a Env<'a>, file: FileScope<'a>) -> Vec<OnDemand<'a>> {
    let plain = |container| OnDemand { container, is_static: false, is_from_module: false };
    let mut all = vec![plain(Container::Package(Name::new("java.lang")))];
    let mut modules = Vec::new();
    for import in &file.header.imports {
        match import.kind {
            ImportKind::OnDemand => {
                let container = match env.container(file, &import.path) {
                    Container::Package(name) if import.is_static || !env.package(name).exists => {
                        Container::Unknown
                    }
                    container => container,
                };
                all.push(OnDemand { is_static: import.is_static, ..plain(container) });
            }
            ImportKind::Module => modules.push(hir::dotted(&import.path)),
            ImportKind::Single => {}
        }
    }
    modules.extend(file.header.is_compact.then(|| Name::new("java.base")));
    for module in modules.into_iter().filter(|_| env.reach == Reach::Workspace) {
        let graph = hir::module_graph(env.db, env.module);
        let packages = graph.imported_packages(module).into_iter().map(Container::Package);
        let containers = packages.chain((!graph.has_module(module)).then_some(Container::Unknown));
        all.extend(containers.map(|it| OnDemand { is_from_module: true, ..plain(it) }));
    }
    all
}
