//! Finds an installed JDK, without running it.

use std::error::Error;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::{env, fmt, fs};

/// An installed JDK, of release 8 or later.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Jdk {
    home: PathBuf,
    release: u32,
    version: String,
}

/// A folder that was named as a JDK's home, and is not one.
#[derive(Debug)]
pub struct JdkError {
    home: PathBuf,
    is_java_home: bool,
    reason: &'static str,
}

impl Jdk {
    /// The JDK in `explicit_home`, or else in `JAVA_HOME`, or else that of the first `javac` or
    /// `java` on `PATH` that belongs to one.
    ///
    /// It is an error if the argument or `JAVA_HOME` names something else than a JDK.
    ///
    /// ```
    /// use nova_java_project::Jdk;
    ///
    /// let error = Jdk::find(Some("nowhere".as_ref())).unwrap_err();
    /// assert_eq!(error.to_string(), "nowhere is not a JDK: there is no such folder");
    /// ```
    pub fn find(explicit_home: Option<&Path>) -> Result<Option<Jdk>, JdkError> {
        Jdk::find_with(explicit_home, |name| env::var_os(name))
    }

    fn find_with(
        explicit_home: Option<&Path>,
        variable: impl Fn(&str) -> Option<OsString>,
    ) -> Result<Option<Jdk>, JdkError> {
        let java_home = variable("JAVA_HOME").filter(|it| !it.is_empty()).map(PathBuf::from);
        let Some(home) = explicit_home.or(java_home.as_deref()) else {
            return Ok(variable("PATH").and_then(|path| Jdk::on_path(&path)));
        };
        let is_java_home = explicit_home.is_none();
        Jdk::at(home).map(Some).map_err(|reason| JdkError {
            home: home.into(),
            is_java_home,
            reason,
        })
    }

    fn on_path(path: &OsString) -> Option<Jdk> {
        ["javac", "java"].into_iter().find_map(|name| {
            env::split_paths(path).find_map(|folder| {
                let program = folder.join(name).with_extension(env::consts::EXE_EXTENSION);
                Jdk::at(dunce::canonicalize(program).ok()?.ancestors().nth(2)?).ok()
            })
        })
    }

    fn at(folder: &Path) -> Result<Jdk, &'static str> {
        let folder = dunce::canonicalize(folder).map_err(|_| "there is no such folder")?;
        // People also name the `jre` inside a JDK 8, and the bundle around a JDK on macOS.
        let around_jre = folder.parent().filter(|_| folder.ends_with("jre")).map(Path::to_owned);
        let inside = ["", "Contents/Home", "libexec/openjdk.jdk/Contents/Home"];
        let mut homes = around_jre.into_iter().chain(inside.map(|it| folder.join(it)));
        let home = homes
            .find(|home| {
                home.join("lib/modules").is_file() || home.join("jre/lib/rt.jar").is_file()
            })
            .ok_or("it has neither lib/modules nor jre/lib/rt.jar")?;
        let version = match stated_version(&home) {
            Some(version) => version,
            // Linux distributions ship JDK 8 without the file.
            None if !home.join("lib/modules").exists() => "1.8.0".to_owned(),
            None => return Err("it has no `release` file that gives its version"),
        };
        let mut numbers = version.trim_start_matches("1.").split(|c: char| !c.is_ascii_digit());
        let release = numbers.next().and_then(|it| it.parse().ok()).filter(|&it| it >= 8);
        let release = release.ok_or("it is older than Java 8")?;
        Ok(Jdk { home: home.components().collect(), release, version })
    }

    /// The folder that holds `lib/modules` or, for release 8, `jre/lib/rt.jar`.
    pub fn home(&self) -> &Path {
        &self.home
    }

    /// Its feature release, such as 8 or 25.
    pub fn release(&self) -> u32 {
        self.release
    }

    /// Such as `25.0.1`, `26-ea` or `1.8.0_402`.
    pub(crate) fn version(&self) -> &str {
        &self.version
    }
}

fn stated_version(home: &Path) -> Option<String> {
    let text = fs::read_to_string(home.join("release")).ok()?;
    let version = text.lines().find_map(|line| line.strip_prefix("JAVA_VERSION="))?;
    Some(version.trim().trim_matches('"').to_owned())
}

impl fmt::Display for JdkError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let origin = if self.is_java_home { ", which JAVA_HOME names," } else { "" };
        write!(f, "{}{origin} is not a JDK: {}", self.home.display(), self.reason)
    }
}

impl Error for JdkError {}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixture::Folder;

    fn installed() -> Folder {
        Folder::new()
            .with("25/lib/modules", "")
            .with("25/release", "IMPLEMENTOR=\"x\"\r\nJAVA_VERSION=\"25.0.1\"\r\n")
            .with(&format!("25/bin/javac{}", env::consts::EXE_SUFFIX), "")
            .with("mac.jdk/Contents/Home/lib/modules", "")
            .with("mac.jdk/Contents/Home/release", "JAVA_VERSION=\"26-ea\"")
            .with("8/jre/lib/rt.jar", "")
            .with("8/release", "JAVA_VERSION=\"1.8.0_402\"")
            .with("debian-8/jre/lib/rt.jar", "")
            .with("7/jre/lib/rt.jar", "")
            .with("7/release", "JAVA_VERSION=\"1.7.0\"")
    }

    fn find(folder: &Folder, explicit: Option<&str>, variables: &[(&str, &str)]) -> String {
        let variable = |name: &str| {
            let (_, value) = variables.iter().find(|it| it.0 == name)?;
            env::join_paths(value.split_whitespace().map(|it| folder.path(it))).ok()
        };
        match Jdk::find_with(explicit.map(|it| folder.path(it)).as_deref(), variable) {
            Ok(Some(jdk)) => format!("{} in {}", jdk.release(), folder.name(jdk.home())),
            Ok(None) => "none".to_owned(),
            Err(error) => folder.relative(&error.to_string()),
        }
    }

    #[test]
    fn each_layout_is_known() {
        let folder = installed();
        let at = |home| find(&folder, Some(home), &[]);
        assert_eq!(at("25"), "25 in 25");
        assert_eq!(at("mac.jdk"), "26 in mac.jdk/Contents/Home");
        assert_eq!([at("8"), at("8/jre"), at("debian-8")], ["8 in 8", "8 in 8", "8 in debian-8"]);
        assert_eq!(at("7"), "7 is not a JDK: it is older than Java 8");
        assert_eq!(
            at("25/bin"),
            "25/bin is not a JDK: it has neither lib/modules nor jre/lib/rt.jar"
        );
    }

    #[test]
    fn the_argument_comes_before_java_home_and_that_before_path() {
        let folder = installed();
        let path = ("PATH", "8 25/bin");
        assert_eq!(find(&folder, Some("debian-8"), &[("JAVA_HOME", "8"), path]), "8 in debian-8");
        assert_eq!(find(&folder, None, &[("JAVA_HOME", "8"), path]), "8 in 8");
        assert_eq!(find(&folder, None, &[("JAVA_HOME", ""), path]), "25 in 25");
        assert_eq!(find(&folder, None, &[]), "none");
        assert_eq!(
            find(&folder, None, &[("JAVA_HOME", "gone"), path]),
            "gone, which JAVA_HOME names, is not a JDK: there is no such folder"
        );
    }

    #[cfg(unix)]
    #[test]
    fn links_on_path_are_followed_and_shims_passed_over() {
        let folder = installed().with("shims/javac", "").with_link("bin/javac", "../25/bin/javac");
        assert_eq!(find(&folder, None, &[("PATH", "shims bin")]), "25 in 25");
    }
}
