//! A `<dependency>`, and the names by which Maven knows things.

use std::fmt;

use super::lineage::Lineage;
use super::version::Range;
use super::xml::Node;
use crate::Problem;

/// The name of one POM.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Coordinates {
    pub(super) group: String,
    pub(super) artifact: String,
    pub(super) version: String,
}

/// What a class path holds only one version of.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct ArtifactKey {
    pub(super) group: String,
    pub(super) artifact: String,
    pub(super) extension: String,
    pub(super) classifier: String,
}

/// From the narrowest to the widest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Scope {
    Import,
    System,
    Test,
    Provided,
    Runtime,
    Compile,
}

#[derive(Clone, Debug)]
pub(super) struct Dependency {
    pub(super) key: ArtifactKey,
    /// A version or a range.
    pub(super) version: Option<String>,
    pub(super) scope: Option<Scope>,
    pub(super) is_optional: bool,
    pub(super) system_path: Option<String>,
    /// Groups and artifacts, either of which may be `*`.
    pub(super) exclusions: Vec<(String, String)>,
}

impl Dependency {
    pub(super) fn read(node: Node<'_>, lineage: &Lineage) -> Result<Dependency, Problem> {
        let field = |name| lineage.value(node.get(name));
        let required = |name| {
            field(name)?.ok_or_else(|| node.mistake(format!("this dependency has no <{name}>")))
        };
        let kind = field("type")?;
        let (extension, classifier) = match kind.as_deref().unwrap_or("jar") {
            "test-jar" => ("jar", "tests"),
            "ejb-client" => ("jar", "client"),
            "ejb" | "maven-plugin" | "bundle" | "classpath-jar" | "modular-jar" => ("jar", ""),
            other => (other, ""),
        };
        let version = field("version")?;
        if let Some(range) =
            version.as_ref().filter(|it| Range::is_meant_by(it) && Range::parse(it).is_none())
        {
            return Err(node
                .get("version")
                .unwrap_or(node)
                .mistake(format!("`{range}` is not a range of versions")));
        }
        let exclusions = node.list("exclusions").map(|exclusion| {
            let part = |name| lineage.value(exclusion.get(name)).map(Option::unwrap_or_default);
            Ok((part("groupId")?, part("artifactId")?))
        });
        Ok(Dependency {
            key: ArtifactKey {
                group: required("groupId")?,
                artifact: required("artifactId")?,
                extension: extension.to_owned(),
                classifier: field("classifier")?.unwrap_or_else(|| classifier.to_owned()),
            },
            version,
            scope: field("scope")?.map(|name| Scope::named(&name)),
            is_optional: field("optional")?.is_some_and(|it| it.eq_ignore_ascii_case("true")),
            system_path: field("systemPath")?,
            exclusions: exclusions.collect::<Result<_, Problem>>()?,
        })
    }

    /// Takes from `managed` what this leaves unsaid. Being optional is never taken.
    pub(super) fn complete_from(&mut self, managed: &Dependency) {
        self.version = self.version.take().or_else(|| managed.version.clone());
        self.scope = self.scope.or(managed.scope);
        self.system_path = self.system_path.take().or_else(|| managed.system_path.clone());
        if self.exclusions.is_empty() {
            self.exclusions.clone_from(&managed.exclusions);
        }
    }

    pub(super) fn scope(&self) -> Scope {
        self.scope.unwrap_or(Scope::Compile)
    }

    pub(super) fn coordinates(&self) -> Coordinates {
        Coordinates {
            group: self.key.group.clone(),
            artifact: self.key.artifact.clone(),
            version: self.version.clone().unwrap_or_default(),
        }
    }

    pub(super) fn excludes(&self, key: &ArtifactKey) -> bool {
        let matches = |pattern: &str, name: &str| pattern == "*" || pattern == name;
        let mut exclusions = self.exclusions.iter();
        exclusions
            .any(|(group, artifact)| matches(group, &key.group) && matches(artifact, &key.artifact))
    }
}

impl Scope {
    fn named(name: &str) -> Scope {
        match name {
            "import" => Scope::Import,
            "system" => Scope::System,
            "test" => Scope::Test,
            "provided" => Scope::Provided,
            "compile" => Scope::Compile,
            // Maven treats a scope that it does not know like this one.
            _ => Scope::Runtime,
        }
    }

    /// The scope of a dependency that is declared with `declared` by a library of this scope.
    pub(super) fn pass_on(self, declared: Scope) -> Scope {
        match (self, declared) {
            (_, Scope::System | Scope::Test) | (Scope::Compile, _) => declared,
            (Scope::System, _) => Scope::Provided,
            _ => self,
        }
    }

    pub(super) fn is_seen_by_main_sources(self) -> bool {
        matches!(self, Scope::Compile | Scope::Provided | Scope::System)
    }
}

impl fmt::Display for Coordinates {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.group, self.artifact, self.version)
    }
}
