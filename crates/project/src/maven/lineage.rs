//! A POM with its parents and their active profiles, and the properties that these define.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::Failure;
use super::dependency::Coordinates;
use super::profiles::Activation;
use super::properties::interpolate;
use super::settings::{PropertyMap, Settings};
use super::xml::{Document, Node};
use crate::{Problem, locate};

pub(super) struct Lineage {
    /// The POM itself comes first, and then each parent.
    layers: Vec<Layer>,
    properties: PropertyMap,
    settings: Rc<Settings>,
    /// The folder of a module of the build. A library has none.
    pub(super) folder: Option<PathBuf>,
    /// Why the line of parents ends early, if it does.
    pub(super) failure: Option<Failure>,
}

pub(super) struct Layer {
    pom: Rc<Document>,
    active_profiles: Vec<usize>,
}

impl Layer {
    /// The POM's own element and then its active profiles, each of which overrules those before.
    pub(super) fn sections(&self) -> Vec<Node<'_>> {
        let root = self.pom.root();
        let profiles: Vec<_> = root.list("profiles").collect();
        [root]
            .into_iter()
            .chain(self.active_profiles.iter().map(|&index| profiles[index]))
            .collect()
    }

    pub(super) fn file(&self) -> &Path {
        &self.pom.file
    }
}

/// The elements of `<build>` that name folders, and their defaults.
const FOLDERS: [(&str, &str); 5] = [
    ("directory", "${project.basedir}/target"),
    ("sourceDirectory", "${project.basedir}/src/main/java"),
    ("testSourceDirectory", "${project.basedir}/src/test/java"),
    ("outputDirectory", "${project.build.directory}/classes"),
    ("testOutputDirectory", "${project.build.directory}/test-classes"),
];

impl Lineage {
    pub(super) fn new(
        poms: Vec<Rc<Document>>,
        folder: Option<PathBuf>,
        settings: Rc<Settings>,
        failure: Option<Failure>,
    ) -> Lineage {
        let activation =
            Activation { settings: &settings, folder: folder.as_deref(), is_in_pom: true };
        let layer = |pom: Rc<Document>| Layer {
            active_profiles: activation.active_profiles(pom.root()),
            pom,
        };
        let layers = poms.into_iter().map(layer).collect();
        let mut lineage =
            Lineage { layers, properties: PropertyMap::default(), settings, folder, failure };
        lineage.properties = lineage.collect_properties();
        lineage
    }

    fn collect_properties(&self) -> PropertyMap {
        let sections = self.layers.iter().rev().flat_map(Layer::sections);
        let declared = sections.flat_map(|section| section.list("properties"));
        let mut properties: PropertyMap =
            declared.map(|it| (it.name().to_owned(), it.text().to_owned())).collect();
        if let Some(folder) = &self.folder {
            properties.extend(self.settings.profile_properties.clone());
            properties.extend(self.settings.user_properties.clone());
            for name in ["basedir", "project.basedir", "pom.basedir"] {
                properties.insert(name.to_owned(), folder.to_string_lossy().into_owned());
            }
            for (name, default) in FOLDERS {
                let path = format!("build/{name}");
                let stated = self.sections().find_map(|section| section.value(&path));
                let value = match stated.unwrap_or(default) {
                    value if value.starts_with("${") || Path::new(value).is_absolute() => {
                        value.to_owned()
                    }
                    relative => format!("${{project.basedir}}/{relative}"),
                };
                properties.insert(format!("project.build.{name}"), value);
            }
        }
        properties
    }

    pub(super) fn layers(&self) -> &[Layer] {
        &self.layers
    }

    pub(super) fn root(&self) -> Node<'_> {
        self.layers[0].pom.root()
    }

    /// All sections of all layers, each of which overrules those after it.
    fn sections(&self) -> impl Iterator<Item = Node<'_>> {
        self.layers.iter().flat_map(|layer| layer.sections().into_iter().rev())
    }

    fn lookup(&self, name: &str) -> Option<&str> {
        let element = |path: &str| own_or_parents(self.root(), &path.replace('.', "/"));
        let prefixed = name.strip_prefix("project.").or(name.strip_prefix("pom."));
        prefixed
            .filter(|path| !path.starts_with("build."))
            .and_then(element)
            .or_else(|| self.properties.get(name).map(String::as_str))
            .or_else(|| self.settings.property(name))
            .or_else(|| element(name))
    }

    /// The text of `node` with its properties replaced, unless that is empty.
    pub(super) fn value(&self, node: Option<Node<'_>>) -> Result<Option<String>, Problem> {
        let Some(node) = node else { return Ok(None) };
        let text = self.expand(node.text()).map_err(|message| node.mistake(message))?;
        Ok(Some(text).filter(|text| !text.is_empty()))
    }

    fn expand(&self, text: &str) -> Result<String, String> {
        interpolate(text, &|name| self.lookup(name))
    }

    /// The value of a property, if it has one that needs no unknown property.
    pub(super) fn property(&self, name: &str) -> Option<String> {
        self.expand(self.lookup(name)?).ok().filter(|it| !it.is_empty() && !it.contains("${"))
    }

    /// The element that defines a property.
    pub(super) fn definition(&self, name: &str) -> Option<Node<'_>> {
        self.sections().flat_map(|it| it.list("properties").rev()).find(|it| it.name() == name)
    }

    /// The path that a module means by `text`.
    pub(super) fn path(&self, text: &str) -> PathBuf {
        locate::resolve(self.folder.as_deref().unwrap_or(Path::new("")), text)
    }

    /// The folder that an element of `<build>` names, such as `sourceDirectory`.
    pub(super) fn build_folder(&self, name: &str) -> Option<PathBuf> {
        Some(self.path(&self.property(&format!("project.build.{name}"))?))
    }

    pub(super) fn coordinates(&self) -> Coordinates {
        let part = |name| {
            let text = own_or_parents(self.root(), name).unwrap_or_default();
            self.expand(text).unwrap_or_else(|_| text.to_owned())
        };
        Coordinates {
            group: part("groupId"),
            artifact: part("artifactId"),
            version: part("version"),
        }
    }
}

/// The text at `path` in a POM. Its group and version default to those of its parent.
pub(super) fn own_or_parents<'a>(root: Node<'a>, path: &str) -> Option<&'a str> {
    let is_inherited = matches!(path, "groupId" | "version");
    root.value(path).or_else(|| root.get("parent").filter(|_| is_inherited)?.value(path))
}
