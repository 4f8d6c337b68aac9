//! The text of POMs.

use std::fs;
use std::path::Path;

pub(super) fn element(name: &str, content: &str) -> String {
    format!("<{name}>{content}</{name}>")
}

/// The elements for `GROUP:ARTIFACT[:VERSION]`.
pub(super) fn coordinates(text: &str) -> String {
    let parts = ["groupId", "artifactId", "version"].into_iter().zip(text.split(':'));
    parts.map(|(name, value)| element(name, value)).collect()
}

pub(super) fn project(name: &str, body: &str) -> String {
    element("project", &(element("modelVersion", "4.0.0") + &coordinates(name) + "\n" + body))
}

pub(super) fn dependency(name: &str, details: &str) -> String {
    element("dependency", &(coordinates(name) + details)) + "\n"
}

pub(super) fn import(name: &str) -> String {
    dependency(name, "<type>pom</type><scope>import</scope>")
}

pub(super) fn parent(name: &str) -> String {
    element("parent", &(coordinates(name) + "<relativePath/>"))
}

pub(super) fn management(dependencies: &str) -> String {
    element("dependencyManagement", &element("dependencies", dependencies))
}

/// The artifact of the POM in `folder`, unless it is one without sources.
pub(super) fn module_name(folder: &Path) -> Option<String> {
    let text = fs::read_to_string(folder.join("pom.xml")).ok()?;
    let own = match text.split_once("<parent>") {
        Some((before, rest)) => before.to_owned() + rest.split_once("</parent>")?.1,
        None => text,
    };
    let name = own.split_once("<artifactId>")?.1.split('<').next()?;
    (!own.contains("<packaging>pom<")).then(|| name.to_owned())
}
