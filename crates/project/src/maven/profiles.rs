//! Which profiles of a POM or of `settings.xml` are active.

use std::path::Path;

use super::properties::interpolate;
use super::settings::Settings;
use super::version::Range;
use super::xml::Node;
use crate::locate;

pub(super) struct Activation<'a> {
    pub(super) settings: &'a Settings,
    /// The folder of the module that is being read. A library has none.
    pub(super) folder: Option<&'a Path>,
    pub(super) is_in_pom: bool,
}

impl Activation<'_> {
    /// The positions of the active profiles among those of `root`.
    pub(super) fn active_profiles(&self, root: Node<'_>) -> Vec<usize> {
        let is_library = self.is_in_pom && self.folder.is_none();
        let (mut active, mut by_default) = (Vec::new(), Vec::new());
        for (index, profile) in root.list("profiles").enumerate() {
            let id = profile.value("id").filter(|_| !is_library);
            match id.and_then(|id| self.settings.named_profiles.get(id)) {
                Some(false) => {}
                Some(true) => active.push(index),
                None if self.conditions_hold(profile, root) => active.push(index),
                None if profile.value("activation/activeByDefault") == Some("true") => {
                    by_default.push(index)
                }
                None => {}
            }
        }
        // In a POM, any other active profile switches the default ones off.
        if active.is_empty() || !self.is_in_pom {
            active.extend(by_default);
            active.sort_unstable();
        }
        active
    }

    /// Whether the profile has conditions, and all of them hold.
    fn conditions_hold(&self, profile: Node<'_>, root: Node<'_>) -> bool {
        let verdicts = profile.list("activation").filter_map(|condition| match condition.name() {
            "jdk" => Some(self.is_jdk(condition.text())),
            "os" => Some(self.is_os(condition)),
            "property" => Some(self.has_property(condition)),
            "file" => Some(self.has_file(condition, root).unwrap_or(false)),
            _ => None,
        });
        verdicts.reduce(|a, b| a && b).unwrap_or(false)
    }

    fn is_jdk(&self, wanted: &str) -> bool {
        let version = self.settings.property("java.version").unwrap_or_default();
        if !Range::is_meant_by(wanted) {
            return negatable(wanted, |start| version.starts_with(start));
        }
        let numbers: Vec<&str> = version.split(['.', '_', '-', '+']).take(3).collect();
        // Maven lets the closing bracket of `[9,)` be left out.
        let range = Range::parse(wanted).or_else(|| Range::parse(&format!("{wanted})")));
        range.is_some_and(|range| range.contains(&numbers.join(".")))
    }

    fn is_os(&self, condition: Node<'_>) -> bool {
        let actual = |name| self.settings.property(name).unwrap_or_default().to_lowercase();
        let name = actual("os.name");
        let verdicts = condition.children().map(|part| {
            negatable(&part.text().to_lowercase(), |wanted| match (part.name(), wanted) {
                ("family", "unix") => !name.contains("windows"),
                ("family", "dos" | "winnt") => name.contains("windows"),
                ("family", _) => name.contains(wanted),
                ("name", _) => name == wanted,
                ("arch", _) => actual("os.arch") == wanted,
                _ => actual("os.version") == wanted,
            })
        });
        verdicts.reduce(|a, b| a && b).unwrap_or(false)
    }

    fn has_property(&self, condition: Node<'_>) -> bool {
        let Some(name) = condition.value("name") else { return false };
        let actual = self.settings.property(name.trim_start_matches('!'));
        match condition.value("value") {
            Some(wanted) => negatable(wanted, |wanted| actual == Some(wanted)),
            None => negatable(name, |_| actual.is_some_and(|it| !it.is_empty())),
        }
    }

    fn has_file(&self, condition: Node<'_>, root: Node<'_>) -> Option<bool> {
        let exists = condition.value("exists");
        let path = interpolate(exists.or(condition.value("missing"))?, &|name| match name {
            "basedir" | "project.basedir" => self.folder?.to_str(),
            _ => {
                let own = root.list("properties").find(|it| it.name() == name);
                own.map(Node::text).or(self.settings.property(name))
            }
        });
        let path = path.ok()?;
        let folder = self.folder.or(Some(Path::new(&path)).filter(|it| it.is_absolute()))?;
        Some(locate::resolve(folder, &path).exists() == exists.is_some())
    }
}

/// `test` of `text`, or its opposite if `text` starts with `!`.
fn negatable(text: &str, test: impl Fn(&str) -> bool) -> bool {
    text.strip_prefix('!').map_or_else(|| test(text), |text| !test(text))
}
