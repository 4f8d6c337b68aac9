//! What Maven is told from outside the POMs: `settings.xml`, the `.mvn` folder and the environment.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::profiles::Activation;
use super::properties::interpolate;
use super::xml::Document;
use crate::environment::Environment;
use crate::files::read_build_file;
use crate::{Problem, locate};

pub(super) type PropertyMap = FxHashMap<String, String>;

#[derive(Default)]
pub(super) struct Settings {
    pub(super) local_repository: PathBuf,
    /// Those given with `-D`.
    pub(super) user_properties: PropertyMap,
    /// Those of the JVM, and the environment's variables as `env.NAME`.
    pub(super) system_properties: PropertyMap,
    /// Those of the active profiles in `settings.xml`.
    pub(super) profile_properties: PropertyMap,
    /// The profiles that are switched on or off by name.
    pub(super) named_profiles: FxHashMap<String, bool>,
    /// The files that were read, or would have been if they existed.
    pub(super) files: Vec<PathBuf>,
    pub(super) problems: Vec<Problem>,
}

impl Settings {
    /// The settings for a build that starts in `folder`.
    pub(super) fn read(folder: &Path, environment: &Environment) -> Settings {
        let top = folder.ancestors().find(|it| it.join(".mvn").is_dir()).unwrap_or(folder);
        let mut settings = Settings {
            system_properties: system_properties(top, environment),
            ..Settings::default()
        };
        let mut options = |file: &str, variable: &str| {
            let text = settings.text_if_present(top.join(".mvn").join(file));
            parse_options(&format!(
                "{text}\n{}",
                environment.variable(variable).unwrap_or_default()
            ))
        };
        let (for_jvm, for_maven) =
            (options("jvm.config", "MAVEN_OPTS"), options("maven.config", "MAVEN_ARGS"));
        let definitions = for_jvm.iter().filter(|(option, _)| option == "-D");
        settings.system_properties.extend(definitions.map(|(_, value)| definition(value)));

        let home =
            settings.system_properties.get("user.home").map(PathBuf::from).unwrap_or_default();
        let installation = environment.variable("MAVEN_HOME").or(environment.variable("M2_HOME"));
        let mut global = installation.map(|it| Path::new(it).join("conf").join("settings.xml"));
        let mut user = home.join(".m2").join("settings.xml");
        for (option, value) in for_maven {
            let value = settings.expand(&value);
            match &*option {
                "-D" | "--define" => settings.user_properties.extend([definition(&value)]),
                "-P" | "--activate-profiles" => settings.name_profiles(&value),
                "-s" | "--settings" => user = locate::resolve(top, &value),
                "-gs" | "--global-settings" => global = Some(locate::resolve(top, &value)),
                _ => {}
            }
        }
        let stated = settings.read_settings_files(global.into_iter().chain([user]));
        let repository = settings.property("maven.repo.local").or(stated.as_deref());
        settings.local_repository = match repository {
            Some(path) => locate::resolve(top, path),
            None => home.join(".m2").join("repository"),
        };
        settings
    }

    pub(super) fn property(&self, name: &str) -> Option<&str> {
        self.user_properties.get(name).or(self.system_properties.get(name)).map(String::as_str)
    }

    fn expand(&self, text: &str) -> String {
        interpolate(text, &|name| self.property(name)).unwrap_or_else(|_| text.to_owned())
    }

    fn text_if_present(&mut self, file: PathBuf) -> String {
        let text = file.exists().then(|| read_build_file(&file, |_| None));
        self.files.push(file);
        text.and_then(|text| text.map_err(|it| self.problems.push(it)).ok()).unwrap_or_default()
    }

    fn name_profiles(&mut self, list: &str) {
        for name in list.split(',').map(str::trim) {
            let id = name.trim_start_matches(['!', '-', '+', '?']);
            self.named_profiles.insert(id.to_owned(), !name.starts_with(['!', '-']));
        }
    }

    /// Later files overrule earlier ones. Returns the local repository that they name.
    fn read_settings_files(&mut self, files: impl Iterator<Item = PathBuf>) -> Option<String> {
        let mut documents = Vec::new();
        for file in files {
            match file.exists().then(|| Document::read(&file, "settings")) {
                Some(Ok(document)) => documents.push(document),
                Some(Err(problem)) => self.problems.push(problem),
                None => {}
            }
            self.files.push(file);
        }
        let roots = || documents.iter().map(Document::root);
        for id in roots().flat_map(|root| root.list("activeProfiles")) {
            self.named_profiles.entry(id.text().to_owned()).or_insert(true);
        }
        for root in roots() {
            let activation = Activation { settings: self, folder: None, is_in_pom: false };
            for index in activation.active_profiles(root) {
                let profile = root.list("profiles").nth(index);
                for property in profile.into_iter().flat_map(|it| it.list("properties")) {
                    self.profile_properties.insert(property.name().into(), property.text().into());
                }
            }
        }
        roots().rev().find_map(|root| root.value("localRepository")).map(|it| self.expand(it))
    }
}

/// Each option with its value. Maven 3.8 separates arguments by spaces, and 3.9 by lines.
fn parse_options(text: &str) -> Vec<(String, String)> {
    let lines = text.lines().filter(|line| !line.trim_start().starts_with('#'));
    let mut options: Vec<(String, String)> = Vec::new();
    for word in lines.flat_map(str::split_whitespace).map(|word| word.replace(['"', '\''], "")) {
        if !word.starts_with('-') {
            if let Some((_, value)) = options.last_mut() {
                *value = if value.is_empty() { word } else { format!("{value} {word}") };
            }
            continue;
        }
        let short =
            ["-D", "-P", "-gs", "-s"].into_iter().find_map(|it| Some((it, word.strip_prefix(it)?)));
        let (option, value) = short.or(word.split_once('=')).unwrap_or((&word, ""));
        options.push((option.to_owned(), value.trim_start_matches('=').to_owned()));
    }
    options
}

fn definition(text: &str) -> (String, String) {
    let (name, value) = text.split_once('=').unwrap_or((text, "true"));
    (name.to_owned(), value.to_owned())
}

fn system_properties(top: &Path, environment: &Environment) -> PropertyMap {
    let (os_name, detected_name) = match environment.os {
        "linux" => ("Linux", "linux"),
        "macos" => ("Mac OS X", "osx"),
        "windows" => ("Windows", "windows"),
        other => (other, other),
    };
    let (architecture, detected_architecture) = match environment.architecture {
        "x86_64" if environment.os != "macos" => ("amd64", "x86_64"),
        "aarch64" => ("aarch64", "aarch_64"),
        other => (other, other),
    };
    let version = &*environment.java_version;
    let specification =
        if version.starts_with("1.8") { Some("1.8") } else { version.split(['.', '-']).next() };
    let top = top.to_string_lossy();
    let java_home = environment.java_home.as_ref().map(|home| home.to_string_lossy());
    let properties = [
        ("user.home", &*environment.home.to_string_lossy()),
        ("user.dir", &top),
        ("maven.multiModuleProjectDirectory", &top),
        ("session.rootDirectory", &top),
        ("session.executionRootDirectory", &top),
        ("java.version", version),
        ("java.specification.version", specification.unwrap_or(version)),
        ("java.home", &java_home.unwrap_or_default()),
        ("file.separator", std::path::MAIN_SEPARATOR_STR),
        ("os.name", os_name),
        ("os.arch", architecture),
        // These are set by os-maven-plugin, with which builds choose native libraries.
        ("os.detected.name", detected_name),
        ("os.detected.arch", detected_architecture),
        ("os.detected.classifier", &format!("{detected_name}-{detected_architecture}")),
    ]
    .map(|(name, value)| (name.to_owned(), value.to_owned()));
    let variables =
        environment.variables.iter().map(|(name, value)| (format!("env.{name}"), value.clone()));
    variables.chain(properties).collect()
}
