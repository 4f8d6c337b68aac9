//! What the user can set, at the start or later.

use nova_java_ide::LanguageLevel;
use nova_java_project::Charset;
use serde_json::Value;

/// The name under which a client keeps the settings.
pub(super) const SECTION: &str = "nova";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Settings {
    pub(super) level: LanguageLevel,
    /// Of the files on disk, like `--encoding`.
    pub(super) encoding: Option<Charset>,
}

impl Settings {
    /// These settings with those that `json` names, at its top or in its section, replaced. One that
    /// is null goes back to what it is in `initial`.
    pub(super) fn updated(self, json: &Value, initial: Settings) -> Result<Settings, String> {
        let json = json.get(SECTION).unwrap_or(json);
        let unset = |name: &str| if json.get(name).is_some() { initial } else { self };
        let release = match &json["release"] {
            Value::Null => Ok(unset("release").level),
            Value::String(release) => release.parse(),
            number => number.to_string().parse(),
        };
        let preview = match &json["enablePreview"] {
            Value::Null => unset("enablePreview").level.preview(),
            Value::Bool(preview) => *preview,
            other => return Err(format!("`enablePreview` must be true or false, not {other}")),
        };
        let encoding = match &json["encoding"] {
            Value::Null => unset("encoding").encoding,
            name => Some(
                name.as_str()
                    .unwrap_or_default()
                    .parse::<Charset>()
                    .map_err(|reason| format!("{name}: {reason}"))?,
            ),
        };
        let level = release.map_err(|error| error.to_string())?.with_preview(preview);
        Ok(Settings { level, encoding })
    }
}
