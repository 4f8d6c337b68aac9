//! Java releases, and the syntax that each one added.

use std::fmt;
use std::str::FromStr;

/// The Java release that a file is read as, like javac's `--release` and `--enable-preview`.
///
/// ```
/// # use nova_java_parser::LanguageLevel;
/// let level: LanguageLevel = "1.8".parse()?;
/// assert_eq!(level.release(), 8);
/// assert_eq!(LanguageLevel::default().release(), 25);
/// # Ok::<(), nova_java_parser::LevelError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LanguageLevel {
    release: u32,
    preview: bool,
}

impl LanguageLevel {
    /// The newest release whose syntax Nova knows. Later ones are read as this one.
    pub const NEWEST_KNOWN_RELEASE: u32 = 26;

    /// A release without its preview features.
    ///
    /// # Errors
    ///
    /// If the release is older than 8.
    pub fn new(release: u32) -> Result<LanguageLevel, LevelError> {
        if release < 8 {
            return Err(LevelError { given: release.to_string() });
        }
        Ok(LanguageLevel { release, preview: false })
    }

    /// The same release, with its preview features on or off.
    #[must_use]
    pub fn with_preview(self, preview: bool) -> LanguageLevel {
        LanguageLevel { preview, ..self }
    }

    /// The number of the release, such as 21.
    pub fn release(self) -> u32 {
        self.release
    }

    /// Whether preview features are on.
    pub fn preview(self) -> bool {
        self.preview
    }

    /// Whether this release may have syntax that Nova does not know. A host should say so once.
    pub fn is_newer_than_known(self) -> bool {
        self.release > Self::NEWEST_KNOWN_RELEASE
    }

    #[inline]
    pub(crate) fn has(self, feature: Feature) -> bool {
        feature.is_in(self)
    }
}

impl Default for LanguageLevel {
    /// Java 25 without previews.
    fn default() -> LanguageLevel {
        LanguageLevel { release: 25, preview: false }
    }
}

impl FromStr for LanguageLevel {
    type Err = LevelError;

    /// Reads a release number. As in javac, `1.8`, `1.9` and `1.10` mean 8, 9 and 10.
    fn from_str(text: &str) -> Result<LanguageLevel, LevelError> {
        let number = if matches!(text, "1.8" | "1.9" | "1.10") { &text[2..] } else { text };
        let is_plain = number.starts_with(|first| matches!(first, '1'..='9'));
        let level = number.parse().ok().filter(|_| is_plain).map(LanguageLevel::new);
        level.and_then(Result::ok).ok_or_else(|| LevelError { given: text.to_owned() })
    }
}

/// Something that is not a Java release from 8 on.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LevelError {
    given: String,
}

impl fmt::Display for LevelError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (given, newest) = (self.given.escape_debug(), LanguageLevel::NEWEST_KNOWN_RELEASE);
        write!(f, "`{given}` is not a supported Java release: give a number from 8 to {newest}")
    }
}

impl std::error::Error for LevelError {}

/// When a feature came to Java.
pub(crate) struct History {
    /// A plural noun.
    pub(crate) name: &'static str,
    pub(crate) preview_in: Option<u32>,
    pub(crate) final_in: Option<u32>,
}

macro_rules! features {
    ($($feature:ident: $name:literal, $preview_in:expr, $final_in:expr;)*) => {
        /// Syntax that not every release has. This is for Nova's own layers, and is not stable.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Feature { $(#[doc = $name] $feature),* }

        impl Feature {
            #[inline]
            pub(crate) const fn history(self) -> History {
                match self {
                    $(Feature::$feature => {
                        History { name: $name, preview_in: $preview_in, final_in: $final_in }
                    })*
                }
            }
        }
    };
}

impl Feature {
    /// Whether code at this level may use the feature.
    ///
    /// ```
    /// # use nova_java_parser::{Feature, LanguageLevel};
    /// assert!(Feature::Records.is_in(LanguageLevel::new(16)?));
    /// assert!(!Feature::Records.is_in(LanguageLevel::new(11)?));
    /// # Ok::<(), nova_java_parser::LevelError>(())
    /// ```
    #[inline]
    pub fn is_in(self, level: LanguageLevel) -> bool {
        let history = self.history();
        let reached = |since: Option<u32>| since.is_some_and(|since| level.release >= since);
        reached(history.final_in) || (level.preview && reached(history.preview_in))
    }
}

features! {
    Modules: "modules", None, Some(9);
    PrivateInterfaceMethods: "private interface methods", None, Some(9);
    AnonymousDiamond: "anonymous classes with `<>`", None, Some(9);
    ResourceReferences: "existing variables as `try` resources", None, Some(9);
    Var: "`var` declarations", None, Some(10);
    VarLambdaParameters: "`var` lambda parameters", None, Some(11);
    SwitchExpressions: "switch expressions", Some(12), Some(14);
    SwitchRules: "switch rules with `->`", Some(12), Some(14);
    MultipleCaseItems: "cases with several values", Some(12), Some(14);
    Yield: "`yield` statements", Some(12), Some(14);
    TextBlocks: "text blocks", Some(13), Some(15);
    SpaceEscapes: "`\\s` escapes", Some(13), Some(15);
    Records: "records", Some(14), Some(16);
    InstanceofPatterns: "patterns in `instanceof`", Some(14), Some(16);
    LocalEnumsAndInterfaces: "local enums and interfaces", Some(14), Some(16);
    StaticInInnerClasses: "static declarations in inner classes", Some(14), Some(16);
    Sealed: "sealed classes", Some(15), Some(17);
    SwitchPatterns: "patterns in `switch`", Some(17), Some(21);
    NullCases: "`null` cases", Some(17), Some(21);
    RecordPatterns: "record patterns", Some(19), Some(21);
    Unnamed: "unnamed variables and patterns", Some(21), Some(22);
    SeveralPatterns: "cases with several patterns", Some(21), Some(22);
    CompactSourceFiles: "methods and fields outside a class", Some(21), Some(25);
    FlexibleConstructors: "statements before `this(...)` or `super(...)`", Some(22), Some(25);
    ModuleImports: "module imports", Some(23), Some(25);
    TransitiveJavaBase: "transitive dependences on `java.base`", Some(24), Some(25);
    PrimitivePatterns: "primitive types in patterns, `instanceof` and `switch`", Some(23), None;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn releases_are_read_as_javac_spells_them() {
        let release = |text: &str| text.parse().map(LanguageLevel::release).ok();
        assert_eq!(["8", "1.8", "1.10", "26", "40"].map(release), [8, 8, 10, 26, 40].map(Some));
        assert_eq!(["7", "1.7", "1.11", "", "+9", "011", "21.0", "new"].map(release), [None; 8]);
    }

    #[test]
    fn a_refusal_says_what_would_do() {
        let message = "`7` is not a supported Java release: give a number from 8 to 26";
        assert_eq!(LanguageLevel::new(7).unwrap_err().to_string(), message);
    }

    #[test]
    fn only_a_release_after_26_is_unknown() {
        assert!(!LanguageLevel::new(26).unwrap().is_newer_than_known());
        assert!(LanguageLevel::new(27).unwrap().is_newer_than_known());
    }

    #[test]
    fn a_preview_is_on_from_its_first_release() {
        let preview = |release| LanguageLevel::new(release).unwrap().with_preview(true);
        assert!(!preview(18).has(Feature::RecordPatterns));
        assert!(preview(19).has(Feature::RecordPatterns));
        assert!(!preview(19).with_preview(false).has(Feature::RecordPatterns));
    }
}
