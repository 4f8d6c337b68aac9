//! POMs here are written short: `[a:1 scope=test]` stands for a dependency on `g:a:1`.

mod builds;
mod class_paths;
mod compiler;
mod saved_files;

use crate::fixture::Folder;

const REPOSITORY: &str = "home/.m2/repository";

/// The POM of `g:ARTIFACT:VERSION`, with `body` on its second line. In the body, `{ ... }` stands
/// for `<dependencies>`, and `not=NAME` for an exclusion.
fn pom(name: &str, body: &str) -> String {
    let body = body
        .replace("${", "$(")
        .replace(" {", " <dependencies>")
        .replace("] }", "]</dependencies>");
    let mut xml = String::new();
    let mut rest = &*body;
    while let Some((before, after)) = rest.split_once(" [") {
        let end = ["] ", "]<"].iter().filter_map(|end| after.find(end)).min().unwrap();
        let mut words = after[..end].split(' ');
        xml += &format!("{before}<dependency>{}", coordinates(words.next().unwrap()));
        for (name, value) in words.map(|word| word.split_once('=').unwrap()) {
            xml += &match name {
                "not" => format!(
                    "<exclusions><exclusion>{}</exclusion></exclusions>",
                    coordinates(value)
                ),
                _ => format!("<{name}>{value}</{name}>"),
            };
        }
        xml += "</dependency>";
        rest = &after[end + 1..];
    }
    format!("<project>{}\n{}{}\n</project>", coordinates(name), xml, rest).replace("$(", "${")
}

fn coordinates(name: &str) -> String {
    let (artifact, version) = name.split_once(':').unwrap_or((name, ""));
    format!("<groupId>g</groupId><artifactId>{artifact}</artifactId><version>{version}</version>")
}

fn parent(name: &str) -> String {
    format!("<parent>{}</parent>", coordinates(name))
}

fn managed(dependencies: &str) -> String {
    format!("<dependencyManagement> {dependencies}</dependencyManagement>")
}

impl Folder {
    fn with_pom(self, folder: &str, name: &str, body: &str) -> Folder {
        self.with(&format!("./{folder}/pom.xml"), pom(name, &format!(" {body}")))
    }

    /// Puts a POM and its jar into the local repository.
    fn with_library(self, name: &str, body: &str) -> Folder {
        let (artifact, version) = name.split_once(':').unwrap();
        let path = format!("{REPOSITORY}/g/{artifact}/{version}/{artifact}-{version}");
        self.with(&format!("{path}.pom"), pom(name, &format!(" {body}")))
            .with(&format!("{path}.jar"), "")
    }

    fn with_libraries(self, names: &str) -> Folder {
        names.split(' ').fold(self, |folder, name| folder.with_library(name, ""))
    }

    /// The jars of the first module, and then those of its tests.
    fn jars(&self) -> [String; 2] {
        let project = self.discover("");
        assert_eq!(project.problems(), []);
        [0, 1].map(|index| {
            let jars = project.modules()[index].classpath.iter();
            Vec::from_iter(jars.map(|it| it.file_stem().unwrap().to_str().unwrap())).join(" ")
        })
    }
}
