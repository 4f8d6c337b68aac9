//! Chooses one version and one scope for each library that a module needs, as Maven 3 does.
//!
//! The tree grows breadth first, so the first version to be met is the nearest. Only the versions
//! that win are expanded.

use std::iter::successors;

use rustc_hash::FxHashMap;

use super::Failure;
use super::dependency::{ArtifactKey, Dependency, Scope};
use super::effective::EffectivePom;
use super::loader::Loader;
use super::version::{Range, Version};

/// How often an artifact may have moved.
const MAX_RELOCATIONS: usize = 10;

/// A library that has won its place.
pub(super) struct Resolved {
    /// With one version, unless there is a failure.
    pub(super) dependency: Dependency,
    pub(super) scope: Scope,
    /// Why it, or some of what it needs, is unknown.
    pub(super) failures: Vec<Failure>,
}

/// The libraries of `root`, in the order of its class path.
pub(super) fn resolve(root: &EffectivePom, loader: &mut Loader) -> Vec<Resolved> {
    let mut findings = Findings::default();
    // A finding that rules out an earlier winner starts it all again. Findings only accumulate.
    loop {
        let mut graph = Graph {
            root,
            loader,
            findings: &mut findings,
            nodes: Vec::new(),
            winners: FxHashMap::default(),
            edges: Vec::new(),
        };
        if graph.grow().is_ok() {
            return graph.into_class_path();
        }
    }
}

/// What a far dependency can reveal about a near one.
#[derive(Default)]
struct Findings {
    /// Every range that has been asked for. Unlike a plain version, a range binds.
    ranges: FxHashMap<ArtifactKey, Vec<Range>>,
    /// Artifacts that have moved. The old and the new name compete for one place.
    new_names: FxHashMap<ArtifactKey, ArtifactKey>,
}

impl Findings {
    fn newest_name<'a>(&'a self, key: &'a ArtifactKey) -> &'a ArtifactKey {
        successors(Some(key), |key| self.new_names.get(key)).last().unwrap_or(key)
    }
}

struct Graph<'a> {
    root: &'a EffectivePom,
    loader: &'a mut Loader,
    findings: &'a mut Findings,
    nodes: Vec<Node>,
    /// By their newest names.
    winners: FxHashMap<ArtifactKey, usize>,
    /// Every request by the module or by a winner, whether its version won or not.
    edges: Vec<Edge>,
}

struct Node {
    dependency: Dependency,
    parent: Option<usize>,
    /// A later request by the same POM asked for a newer version.
    is_superseded: bool,
    failures: Vec<Failure>,
}

struct Edge {
    from: Option<usize>,
    to: ArtifactKey,
    scope: Scope,
    is_scope_managed: bool,
}

struct WinnerRuledOut;

impl Graph<'_> {
    fn grow(&mut self) -> Result<(), WinnerRuledOut> {
        for dependency in &self.root.dependencies {
            self.request(None, dependency.clone())?;
        }
        let mut next = 0;
        while next < self.nodes.len() {
            self.expand(next)?;
            next += 1;
        }
        Ok(())
    }

    fn expand(&mut self, index: usize) -> Result<(), WinnerRuledOut> {
        let Node { dependency, is_superseded, failures, .. } = &self.nodes[index];
        let holds_its_libraries =
            matches!(&*dependency.key.extension, "war" | "ear" | "rar" | "par");
        if *is_superseded
            || !failures.is_empty()
            || holds_its_libraries
            || dependency.scope() == Scope::System
        {
            return Ok(());
        }
        let pom = match self.loader.effective(&dependency.coordinates()) {
            Ok(pom) => pom,
            Err(failure) => {
                self.nodes[index].failures.push(failure);
                return Ok(());
            }
        };
        self.nodes[index].failures.clone_from(&pom.failures);
        for dependency in &pom.dependencies {
            self.request(Some(index), dependency.clone())?;
        }
        Ok(())
    }

    fn request(
        &mut self,
        parent: Option<usize>,
        mut dependency: Dependency,
    ) -> Result<(), WinnerRuledOut> {
        let mut names: Vec<ArtifactKey> = Vec::new();
        let mut is_scope_managed = false;
        let has_version = loop {
            // After a relocation this is asked again, and then of what management has made of it.
            let is_private = dependency.is_optional
                || matches!(dependency.scope(), Scope::Test | Scope::Provided);
            if (is_private && parent.is_some()) || self.is_excluded(parent, &dependency.key) {
                return Ok(());
            }
            if !names.contains(&dependency.key) {
                is_scope_managed |= self.manage(&mut dependency, parent.is_some());
            }
            names.push(dependency.key.clone());
            let has_version = self.choose_from_range(&mut dependency)?;
            if names.len() > MAX_RELOCATIONS || !self.relocate(&mut dependency) {
                break has_version;
            }
        };
        let (to, scope) = (dependency.key.clone(), dependency.scope());
        for old in &names {
            self.join_names(old, &to)?;
        }
        self.edges.push(Edge { from: parent, to, scope, is_scope_managed });

        let failures =
            Vec::from_iter((!has_version).then(|| Failure::Missing {
                name: dependency.coordinates().to_string(),
                path: None,
            }));
        if !has_version || self.is_in_ranges(&dependency) {
            self.compete(Node { dependency, parent, is_superseded: false, failures });
        }
        Ok(())
    }

    fn is_excluded(&self, parent: Option<usize>, key: &ArtifactKey) -> bool {
        let mut ancestors = successors(parent, |&index| self.nodes[index].parent);
        ancestors.any(|index| self.nodes[index].dependency.excludes(key))
    }

    /// Applies the module's management, which overrules libraries. Tells whether it set the scope.
    fn manage(&self, dependency: &mut Dependency, is_transitive: bool) -> bool {
        let Some(managed) = self.root.managed(&dependency.key) else { return false };
        dependency.exclusions.extend(managed.exclusions.iter().cloned());
        if is_transitive {
            dependency.version = managed.version.clone().or(dependency.version.take());
            dependency.is_optional |= managed.is_optional;
            dependency.scope = managed.scope.or(dependency.scope);
            dependency.system_path = managed.system_path.clone().or(dependency.system_path.take());
        }
        is_transitive && managed.scope.is_some()
    }

    /// Replaces a range by the newest version that fits. Tells whether there is a version now.
    fn choose_from_range(&mut self, dependency: &mut Dependency) -> Result<bool, WinnerRuledOut> {
        let wanted = dependency.version.as_deref().unwrap_or_default();
        if let Some(range) = Range::parse(wanted) {
            let ranges = self.findings.ranges.entry(dependency.key.clone()).or_default();
            if !ranges.contains(&range) {
                ranges.push(range);
                let winner = self.winner(&dependency.key).map(|it| &self.nodes[it].dependency);
                if winner.is_some_and(|winner| !self.is_in_ranges(winner)) {
                    return Err(WinnerRuledOut);
                }
            }
        } else if !matches!(wanted, "LATEST" | "RELEASE") {
            return Ok(true);
        }
        let ranges = self.findings.ranges.get(&dependency.key).map_or(&[][..], Vec::as_slice);
        let newest = self.loader.newest(&dependency.coordinates(), |version| {
            ranges.iter().all(|range| range.contains(version))
                && !(wanted == "RELEASE" && version.ends_with("-SNAPSHOT"))
        });
        Ok(newest.map(|version| dependency.version = Some(version)).is_some())
    }

    fn is_in_ranges(&self, dependency: &Dependency) -> bool {
        let version = dependency.version.as_deref().unwrap_or_default();
        self.findings
            .ranges
            .get(&dependency.key)
            .into_iter()
            .flatten()
            .all(|range| range.contains(version))
    }

    /// Follows the `<relocation>` in the POM of `dependency`, and tells whether there was one.
    fn relocate(&mut self, dependency: &mut Dependency) -> bool {
        let old = dependency.coordinates();
        let Ok(pom) = self.loader.pom(&old) else { return false };
        let Some(relocation) = pom.root().get("distributionManagement/relocation") else {
            return false;
        };
        let lineage = self.loader.lineage(pom.clone(), None);
        let part = |name, old: &str| {
            lineage.value(relocation.get(name)).ok().flatten().unwrap_or_else(|| old.to_owned())
        };
        dependency.key.group = part("groupId", &old.group);
        dependency.key.artifact = part("artifactId", &old.artifact);
        dependency.version = Some(part("version", &old.version));
        dependency.coordinates() != old
    }

    /// Notes that `old` has moved to `new`, which rules out a winner under the old name.
    fn join_names(&mut self, old: &ArtifactKey, new: &ArtifactKey) -> Result<(), WinnerRuledOut> {
        let [old, new] = [old, new].map(|key| self.findings.newest_name(key).clone());
        if old == new {
            return Ok(());
        }
        let has_winner = self.winners.contains_key(&old);
        self.findings.new_names.insert(old, new);
        if has_winner { Err(WinnerRuledOut) } else { Ok(()) }
    }

    fn winner(&self, key: &ArtifactKey) -> Option<usize> {
        self.winners.get(self.findings.newest_name(key)).copied()
    }

    /// Lets `node` win its place, unless a nearer one has it.
    fn compete(&mut self, node: Node) {
        let name = self.findings.newest_name(&node.dependency.key).clone();
        let rival = self.winners.get(&name).copied();
        let version = |node: &Node| node.dependency.version.as_deref().map(Version::new);
        let winner = match rival.map(|index| (index, &mut self.nodes[index])) {
            Some((index, rival))
                if rival.parent != node.parent || version(rival) >= version(&node) =>
            {
                index
            }
            rival => {
                if let Some((_, rival)) = rival {
                    rival.is_superseded = true;
                }
                self.nodes.push(node);
                self.nodes.len() - 1
            }
        };
        self.winners.insert(name, winner);
    }

    /// A direct dependency keeps its scope. Any other gets the widest that some path gives it.
    fn scopes(&self) -> Vec<Option<Scope>> {
        let system = |node: &Node| Some(node.dependency.scope()).filter(|&it| it == Scope::System);
        let mut scopes: Vec<_> = self.nodes.iter().map(system).collect();
        let edges = self.edges.iter().filter_map(|edge| Some((edge, self.winner(&edge.to)?)));
        for (edge, to) in edges.clone().filter(|(edge, _)| edge.from.is_none()) {
            scopes[to].get_or_insert(edge.scope);
        }
        let edges: Vec<_> = edges.filter(|&(_, to)| scopes[to].is_none()).collect();
        loop {
            let mut has_widened = false;
            for &(edge, to) in &edges {
                let scope = edge.from.and_then(|from| scopes[from]).map(|from| {
                    if edge.is_scope_managed { edge.scope } else { from.pass_on(edge.scope) }
                });
                if scope > scopes[to] {
                    (scopes[to], has_widened) = (scope, true);
                }
            }
            if !has_widened {
                return scopes;
            }
        }
    }

    /// The winners, depth first.
    fn into_class_path(self) -> Vec<Resolved> {
        let scopes = self.scopes();
        let mut children: FxHashMap<Option<usize>, Vec<(usize, Node)>> = FxHashMap::default();
        for (index, node) in
            self.nodes.into_iter().enumerate().rev().filter(|(_, it)| !it.is_superseded)
        {
            children.entry(node.parent).or_default().push((index, node));
        }
        let mut pending = children.remove(&None).unwrap_or_default();
        let mut class_path = Vec::new();
        while let Some((index, Node { dependency, failures, .. })) = pending.pop() {
            let scope = scopes[index].unwrap_or(dependency.scope());
            class_path.push(Resolved { dependency, scope, failures });
            pending.extend(children.remove(&Some(index)).unwrap_or_default());
        }
        class_path
    }
}
