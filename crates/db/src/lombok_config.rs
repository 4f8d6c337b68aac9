//! The settings that `lombok.config` files give to a source file.

use std::collections::BTreeMap;
use std::sync::Arc;

/// The settings of the `lombok.config` files above a source file. A clone shares them.
///
/// ```
/// use nova_java_db::LombokConfig;
///
/// let root = LombokConfig::default().overridden_by("lombok.accessors.chain = true");
/// assert_eq!(root.overridden_by("clear lombok.accessors.chain"), LombokConfig::default());
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LombokConfig(Arc<BTreeMap<LombokKey, Vec<String>>>);

/// The keys of `lombok.config` that change which members a class has, or their names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[expect(missing_docs, reason = "`KEYS` spells each one")]
pub enum LombokKey {
    StopBubbling,
    Capitalization,
    Chain,
    Fluent,
    MakeFinal,
    Prefix,
    NoIsPrefix,
    BuilderClassName,
    DefaultFinal,
    DefaultPrivate,
    FieldNamesType,
    FieldNamesUppercase,
    LogDeclaration,
    LogIsStatic,
    LogName,
    ExtraPrivate,
    UseGuava,
}

const KEYS: [(&str, LombokKey); 17] = [
    ("config.stopBubbling", LombokKey::StopBubbling),
    ("lombok.accessors.capitalization", LombokKey::Capitalization),
    ("lombok.accessors.chain", LombokKey::Chain),
    ("lombok.accessors.fluent", LombokKey::Fluent),
    ("lombok.accessors.makeFinal", LombokKey::MakeFinal),
    ("lombok.accessors.prefix", LombokKey::Prefix),
    ("lombok.getter.noIsPrefix", LombokKey::NoIsPrefix),
    ("lombok.builder.className", LombokKey::BuilderClassName),
    ("lombok.fieldDefaults.defaultFinal", LombokKey::DefaultFinal),
    ("lombok.fieldDefaults.defaultPrivate", LombokKey::DefaultPrivate),
    ("lombok.fieldNameConstants.innerTypeName", LombokKey::FieldNamesType),
    ("lombok.fieldNameConstants.uppercase", LombokKey::FieldNamesUppercase),
    ("lombok.log.custom.declaration", LombokKey::LogDeclaration),
    ("lombok.log.fieldIsStatic", LombokKey::LogIsStatic),
    ("lombok.log.fieldName", LombokKey::LogName),
    ("lombok.noArgsConstructor.extraPrivate", LombokKey::ExtraPrivate),
    ("lombok.singular.useGuava", LombokKey::UseGuava),
];

impl LombokKey {
    fn named(name: &str) -> Option<LombokKey> {
        KEYS.iter().find(|it| it.0.eq_ignore_ascii_case(name.trim())).map(|it| it.1)
    }
}

impl LombokConfig {
    /// The settings in a folder whose `lombok.config` has this text, if these hold in its parent.
    ///
    /// As in Lombok, a line that makes no sense is passed over. So is an `import`: put the text of
    /// the imported file in its place.
    #[must_use]
    pub fn overridden_by(&self, text: &str) -> LombokConfig {
        let mut config = self.clone().with_lines(text);
        if config.flag(LombokKey::StopBubbling) == Some(true) {
            config = LombokConfig::default().with_lines(text);
        }
        Arc::make_mut(&mut config.0).remove(&LombokKey::StopBubbling);
        config
    }

    fn with_lines(mut self, text: &str) -> LombokConfig {
        let values = Arc::make_mut(&mut self.0);
        for line in text.trim_start_matches('\u{feff}').split(['\n', '\r']).map(str::trim) {
            let Some((target, value)) = line.split_once('=') else {
                let cleared = line.strip_prefix("clear").and_then(LombokKey::named);
                cleared.and_then(|key| values.remove(&key));
                continue;
            };
            let name = target.strip_suffix(['+', '-']).unwrap_or(target);
            let Some(key) = LombokKey::named(name) else { continue };
            let value = value.trim().to_owned();
            match (&target[name.len()..], key == LombokKey::Prefix) {
                ("", false) => _ = values.insert(key, vec![value]),
                (operator @ ("+" | "-"), true) => {
                    let list = values.entry(key).or_default();
                    list.retain(|it| *it != value);
                    list.extend((operator == "+").then_some(value));
                }
                _ => {}
            }
        }
        self
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[doc(hidden)]
    pub fn list(&self, key: LombokKey) -> &[String] {
        self.0.get(&key).map_or(&[], Vec::as_slice)
    }

    #[doc(hidden)]
    pub fn text(&self, key: LombokKey) -> Option<&str> {
        self.list(key).first().map(String::as_str).filter(|it| !it.is_empty())
    }

    #[doc(hidden)]
    pub fn flag(&self, key: LombokKey) -> Option<bool> {
        self.text(key).map(|it| it.eq_ignore_ascii_case("true"))
    }
}

#[cfg(test)]
mod tests {
    use super::{LombokConfig, LombokKey};

    fn nested(texts: &[&str]) -> LombokConfig {
        texts.iter().fold(LombokConfig::default(), |outer, text| outer.overridden_by(text))
    }

    #[test]
    fn the_nearest_file_decides() {
        let config = nested(&[
            "lombok.log.fieldName = a\nlombok.accessors.chain=true",
            "\u{feff}LOMBOK.LOG.FIELDNAME=b\r\n# lombok.log.fieldName = c\r\nnonsense\r\n= x",
        ]);
        assert_eq!(config.text(LombokKey::LogName), Some("b"));
        assert_eq!(config.flag(LombokKey::Chain), Some(true));
    }

    #[test]
    fn a_list_is_added_to_taken_from_and_cleared() {
        let outer = "lombok.accessors.prefix += m\nlombok.accessors.prefix += _";
        let inner = "lombok.accessors.prefix -= m\nlombok.accessors.prefix+=f";
        assert_eq!(nested(&[outer, inner]).list(LombokKey::Prefix), ["_", "f"]);
        assert_eq!(nested(&[outer, "clear lombok.accessors.prefix"]), LombokConfig::default());
    }

    #[test]
    fn stop_bubbling_hides_the_files_above_and_no_others() {
        let stop = "lombok.log.fieldName = a\nconfig.stopBubbling = true";
        let config = nested(&["lombok.accessors.chain = true", stop, ""]);
        assert_eq!(config.text(LombokKey::LogName), Some("a"));
        assert_eq!(config.flag(LombokKey::Chain), None);
    }
}
