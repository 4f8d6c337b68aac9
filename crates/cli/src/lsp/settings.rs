//! What the user can set, at the start or later.

use std::path::{Path, PathBuf};

use nova_java_ide::LanguageLevel;
use nova_java_project::{Charset, LoadOptions, parse_class_path};
use serde_json::Value;

/// The name under which a client keeps the settings.
pub(super) const SECTION: &str = "nova";

/// Each one that is set counts in place of what a build says.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Settings {
    pub(super) release: Option<LanguageLevel>,
    enable_preview: Option<bool>,
    /// Of the files on disk, like `--encoding`.
    encoding: Option<Charset>,
    jdk: Option<PathBuf>,
    class_path: Option<Vec<String>>,
}

impl Settings {
    /// These settings with those that `json` names, at its top or in its section, replaced. One that
    /// is null goes back to what it is in `initial`.
    pub(super) fn updated(&self, json: &Value, initial: &Settings) -> Result<Settings, String> {
        let update = Update { json: json.get(SECTION).unwrap_or(json), current: self, initial };
        Ok(Settings {
            release: update.of("release", |it| &it.release, parse_release)?,
            enable_preview: update.of("enablePreview", |it| &it.enable_preview, parse_preview)?,
            encoding: update.of("encoding", |it| &it.encoding, parse_encoding)?,
            jdk: update.of("jdk", |it| &it.jdk, parse_jdk)?,
            class_path: update.of("classpath", |it| &it.class_path, parse_entries)?,
        })
    }

    /// In the terms of the command line. Relative paths start in `folder`.
    pub(super) fn load_options(&self, folder: &Path) -> LoadOptions {
        let expand = |entry: &String| {
            let path = folder.join(entry);
            match entry.ends_with('*') {
                true => parse_class_path(&path.to_string_lossy()),
                false => vec![path],
            }
        };
        let mut options = LoadOptions::default();
        options.release = self.release.map(LanguageLevel::release);
        options.enable_preview = self.enable_preview.unwrap_or_default();
        options.encoding = self.encoding;
        options.jdk = self.jdk.as_ref().map(|home| folder.join(home));
        options.class_path =
            self.class_path.as_ref().map(|it| it.iter().flat_map(expand).collect());
        options
    }
}

struct Update<'a> {
    json: &'a Value,
    current: &'a Settings,
    initial: &'a Settings,
}

impl Update<'_> {
    /// The new value of one setting.
    fn of<T: Clone>(
        &self,
        name: &str,
        field: fn(&Settings) -> &Option<T>,
        parse: fn(&Value) -> Result<T, String>,
    ) -> Result<Option<T>, String> {
        match self.json.get(name) {
            None => Ok(field(self.current).clone()),
            Some(Value::Null) => Ok(field(self.initial).clone()),
            Some(value) => parse(value).map(Some),
        }
    }
}

fn parse_release(value: &Value) -> Result<LanguageLevel, String> {
    let text = value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    text.parse::<LanguageLevel>().map_err(|error| error.to_string())
}

fn parse_preview(value: &Value) -> Result<bool, String> {
    value.as_bool().ok_or_else(|| format!("`enablePreview` must be true or false, not {value}"))
}

fn parse_encoding(value: &Value) -> Result<Charset, String> {
    value.as_str().unwrap_or_default().parse().map_err(|reason| format!("{value}: {reason}"))
}

fn parse_jdk(value: &Value) -> Result<PathBuf, String> {
    let home = value.as_str().filter(|it| !it.is_empty());
    home.map(PathBuf::from).ok_or_else(|| format!("`jdk` must be a path, not {value}"))
}

fn parse_entries(value: &Value) -> Result<Vec<String>, String> {
    serde_json::from_value(value.clone())
        .map_err(|_| format!("`classpath` must be a list of paths, not {value}"))
}
