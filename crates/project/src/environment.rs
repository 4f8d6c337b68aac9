//! What a build learns from the machine that it runs on.

use std::collections::BTreeMap;
use std::env;
use std::path::PathBuf;

use nova_java_syntax::LanguageLevel;

use crate::Jdk;

#[derive(Clone, Debug)]
pub(crate) struct Environment {
    pub(crate) home: PathBuf,
    pub(crate) variables: BTreeMap<String, String>,
    /// As Java's `java.version` has it, such as `17.0.2` or `1.8.0_402`.
    pub(crate) java_version: String,
    /// As Java's `java.home` has it.
    pub(crate) java_home: Option<PathBuf>,
    /// As Rust's `env::consts` has them.
    pub(crate) os: &'static str,
    pub(crate) architecture: &'static str,
}

impl Environment {
    pub(crate) fn current() -> Environment {
        let jdk = Jdk::find(None).ok().flatten();
        let variables = env::vars_os()
            .filter_map(|(name, value)| name.into_string().ok().zip(value.into_string().ok()));
        Environment {
            home: env::home_dir().unwrap_or_default(),
            variables: variables.collect(),
            java_version: match &jdk {
                Some(jdk) => jdk.version().to_owned(),
                None => LanguageLevel::default().release().to_string(),
            },
            java_home: jdk.map(|jdk| jdk.home().join(if jdk.release() == 8 { "jre" } else { "" })),
            os: env::consts::OS,
            architecture: env::consts::ARCH,
        }
    }

    pub(crate) fn variable(&self, name: &str) -> Option<&str> {
        self.variables.get(name).map(String::as_str).filter(|value| !value.is_empty())
    }

    /// Nova's folder in the user's cache.
    pub(crate) fn cache_folder(&self) -> PathBuf {
        let named = |name| self.variable(name).map(PathBuf::from).filter(|it| it.is_absolute());
        let cache = named("XDG_CACHE_HOME").unwrap_or_else(|| match self.os {
            "windows" => named("LOCALAPPDATA").unwrap_or_else(|| self.home.join("AppData/Local")),
            "macos" => self.home.join("Library/Caches"),
            _ => self.home.join(".cache"),
        });
        cache.join("nova")
    }
}
