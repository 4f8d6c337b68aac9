//! The plugins of a module, with the configuration that they inherit.

use indexmap::IndexMap;

use super::lineage::Lineage;
use super::xml::Node;

/// The phases of the default lifecycle, from the first that compiles.
const PHASES: [&str; 17] = [
    "compile",
    "process-classes",
    "generate-test-sources",
    "process-test-sources",
    "generate-test-resources",
    "process-test-resources",
    "test-compile",
    "process-test-classes",
    "test",
    "prepare-package",
    "package",
    "pre-integration-test",
    "integration-test",
    "post-integration-test",
    "verify",
    "install",
    "deploy",
];

pub(super) struct Plugin<'a> {
    pub(super) name: &'a str,
    /// It is in `<plugins>`, and not only in `<pluginManagement>`.
    pub(super) is_used: bool,
    /// Each overrules those after it. The flag tells whether it stands in a parent.
    declarations: Vec<(Node<'a>, bool)>,
}

pub(super) struct Execution<'a> {
    pub(super) id: &'a str,
    pub(super) phase: Option<&'a str>,
    pub(super) goals: Vec<&'a str>,
    /// Each overrules those after it.
    configurations: Vec<Node<'a>>,
}

/// The plugins by the names of their artifacts.
pub(super) fn plugins_of(lineage: &Lineage) -> IndexMap<&str, Plugin<'_>> {
    let mut plugins = IndexMap::new();
    for (path, is_used) in [("build/plugins", true), ("build/pluginManagement/plugins", false)] {
        for (depth, layer) in lineage.layers().iter().enumerate() {
            let elements =
                layer.sections().into_iter().rev().flat_map(|section| section.list(path));
            for element in elements.filter(|&it| applies(it, depth > 0)) {
                let name = element.value("artifactId").unwrap_or_default();
                let plugin =
                    plugins.entry(name).or_insert(Plugin { is_used, ..Plugin::undeclared(name) });
                plugin.declarations.push((element, depth > 0));
            }
        }
    }
    plugins
}

fn applies(element: Node<'_>, is_in_parent: bool) -> bool {
    !is_in_parent || element.value("inherited") != Some("false")
}

fn id_of(execution: Node<'_>) -> &str {
    execution.value("id").unwrap_or("default")
}

impl<'a> Plugin<'a> {
    pub(super) fn undeclared(name: &'a str) -> Plugin<'a> {
        Plugin { name, is_used: false, declarations: Vec::new() }
    }

    fn execution_elements(&self) -> impl Iterator<Item = Node<'a>> {
        self.declarations.iter().flat_map(|&(plugin, is_in_parent)| {
            plugin.list("executions").filter(move |&it| applies(it, is_in_parent))
        })
    }

    /// The execution called `id`. If none is declared, it has the configuration of the plugin.
    pub(super) fn execution(&self, id: &'a str) -> Execution<'a> {
        let parts = || self.execution_elements().filter(|&it| id_of(it) == id);
        let configured = parts().chain(self.declarations.iter().map(|&(plugin, _)| plugin));
        Execution {
            id,
            phase: parts().find_map(|it| it.value("phase")),
            goals: parts().flat_map(|it| it.list("goals")).map(Node::text).collect(),
            configurations: configured.filter_map(|it| it.get("configuration")).collect(),
        }
    }

    /// The executions that a build runs.
    pub(super) fn executions(&self) -> Vec<Execution<'a>> {
        let ids: indexmap::IndexSet<&str> = self.execution_elements().map(id_of).collect();
        let executions = ids.into_iter().map(|id| self.execution(id));
        executions.filter(|it| self.is_used && it.phase != Some("none")).collect()
    }
}

impl<'a> Execution<'a> {
    /// Whether it is bound to a later phase of the default lifecycle than this one.
    pub(super) fn runs_after(&self, phase: &str) -> bool {
        let mut later = PHASES.iter().skip_while(|&&it| it != phase).skip(1);
        self.phase.is_some_and(|own| later.any(|&it| it == own))
    }

    /// The element that sets a parameter to some text.
    pub(super) fn parameter(&self, path: &str) -> Option<Node<'a>> {
        self.configurations.iter().filter_map(|it| it.get(path)).find(|it| !it.text().is_empty())
    }

    /// The items of a parameter that is a list.
    pub(super) fn list(&self, name: &str) -> Vec<Node<'a>> {
        let mut items = Vec::new();
        for list in self.configurations.iter().filter_map(|it| it.get(name)) {
            items.splice(0..0, list.children());
            if !list.appends() && !items.is_empty() {
                break;
            }
        }
        items
    }
}
