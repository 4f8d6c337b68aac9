//! Random builds over a made-up repository, in which the rules meet far more often than in life.
//!
//! They avoid the two differences that `docs/projects.md` lists: a group of libraries has ranges or
//! relocations but not both, and all versions of a library move together.

use std::path::{Path, PathBuf};

use anyhow::Result;
use fastrand::Rng;

use super::pom::{self, element};
use super::write_file;

/// Each so many builds share a group of libraries.
const BUILDS_PER_GROUP: usize = 10;
const LIBRARIES: usize = 14;
const VERSIONS: [&str; 4] = ["1.2", "1.10-rc1", "1.10", "2.0-SNAPSHOT"];
/// All of these hold 1.10, so that Maven finds a version.
const RANGES: [&str; 4] = ["[1.0,1.11)", "(1.2,1.10]", "[1.10]", "[1.10-beta,)"];
const SCOPES: [&str; 4] = ["compile", "runtime", "provided", "test"];

pub(super) fn write(folder: &Path, count: usize, seed: u64) -> Result<Vec<PathBuf>> {
    let repository = folder.join("repository");
    write_file(
        &folder.join(".mvn/maven.config"),
        &format!("-Dmaven.repo.local={}", repository.display()),
    )?;
    let mut generator = Generator {
        random: Rng::with_seed(seed),
        group: String::new(),
        has_ranges: false,
        repository,
    };
    let write_build = |index: usize| {
        if index.is_multiple_of(BUILDS_PER_GROUP) {
            generator.group = format!("g{}", index / BUILDS_PER_GROUP);
            generator.has_ranges = !generator.one_in(3);
            generator.write_libraries()?;
        }
        let build = folder.join(format!("build{index}"));
        let text = pom::project(&format!("conformance:build{index}:1"), &generator.body(0, 5));
        write_file(&build.join("pom.xml"), &text)?;
        Ok(build)
    };
    (0..count).map(write_build).collect()
}

struct Generator {
    random: Rng,
    group: String,
    has_ranges: bool,
    repository: PathBuf,
}

impl Generator {
    fn write_libraries(&mut self) -> Result<()> {
        let bom = element("packaging", "pom") + &pom::management(&self.dependencies(0, 3));
        self.publish("bom", "1", &bom)?;
        let parent = element("packaging", "pom")
            + &pom::management(&self.dependencies(0, 2))
            + &element("dependencies", &self.dependencies(LIBRARIES - 3, 1));
        self.publish("parent", "1", &parent)?;
        for library in 0..LIBRARIES {
            let name = format!("lib{library}");
            let has_moved = !self.has_ranges && library + 1 < LIBRARIES && self.one_in(8);
            for version in VERSIONS {
                let body = if has_moved {
                    let target = element("artifactId", &format!("lib{}", library + 1));
                    element("distributionManagement", &element("relocation", &target))
                } else {
                    self.body(library + 1, 3)
                };
                self.publish(&name, version, &body)?;
            }
            let versions = element("versions", &VERSIONS.map(|it| element("version", it)).concat());
            let list =
                self.repository.join(&self.group).join(name).join("maven-metadata-local.xml");
            write_file(&list, &element("metadata", &element("versioning", &versions)))?;
        }
        Ok(())
    }

    fn publish(&self, name: &str, version: &str, body: &str) -> Result<()> {
        let folder = self.repository.join(&self.group).join(name).join(version);
        let text = pom::project(&format!("{}:{name}:{version}", self.group), body);
        let files = [(".pom", &*text), (".jar", ""), ("-tests.jar", "")];
        files.into_iter().try_for_each(|(end, text)| {
            write_file(&folder.join(format!("{name}-{version}{end}")), text)
        })
    }

    /// A POM with up to `most` dependencies, on the libraries from `first` on.
    fn body(&mut self, first: usize, most: usize) -> String {
        let has_parent = first < LIBRARIES - 3 && self.one_in(4);
        let parent = has_parent.then(|| pom::parent(&format!("{}:parent:1", self.group)));
        let import = self.one_in(3).then(|| pom::import(&format!("{}:bom:1", self.group)));
        parent.unwrap_or_default()
            + &pom::management(&(import.unwrap_or_default() + &self.dependencies(0, 2)))
            + &element("dependencies", &self.dependencies(first, most))
    }

    fn dependencies(&mut self, first: usize, most: usize) -> String {
        let mut libraries: Vec<usize> = (first..LIBRARIES).collect();
        self.random.shuffle(&mut libraries);
        libraries.truncate(self.random.usize(most / 2..=most));
        libraries.into_iter().map(|library| self.dependency(library)).collect()
    }

    fn dependency(&mut self, library: usize) -> String {
        let versions = if self.has_ranges && self.one_in(20) { RANGES } else { VERSIONS };
        let version = versions[self.random.usize(..versions.len())];
        let excluded = if self.one_in(8) {
            "*".to_owned()
        } else {
            format!("lib{}", self.random.usize(..LIBRARIES))
        };
        let exclusion =
            element("exclusion", &pom::coordinates(&format!("{}:{excluded}", self.group)));
        let details = [
            (3, element("scope", SCOPES[self.random.usize(..SCOPES.len())])),
            (10, element("optional", "true")),
            (12, element("type", "test-jar")),
            (4, element("exclusions", &exclusion)),
        ];
        let details: String =
            details.into_iter().filter(|&(odds, _)| self.one_in(odds)).map(|it| it.1).collect();
        pom::dependency(&format!("{}:lib{library}:{version}", self.group), &details)
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.random.usize(..odds) == 0
    }
}
