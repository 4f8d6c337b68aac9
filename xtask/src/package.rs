//! `cargo xtask package`: builds the packages, and uses them from outside the checkout.

use std::env::{self, consts::EXE_SUFFIX};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{self, Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::workspace_root;

const LIBRARIES: [&str; 9] = [
    "nova-java-diagnostic",
    "nova-java-parser",
    "nova-java-syntax",
    "nova-java-classfile",
    "nova-java-db",
    "nova-java-hir",
    "nova-java-typeck",
    "nova-java-ide",
    "nova-java-project",
];
const BINARY: &str = "nova-java";
const VERSION: &str = env!("CARGO_PKG_VERSION");

pub(crate) fn run() -> Result<()> {
    let outside = Outside::new()?;
    outside.build_and_unpack_packages()?;

    let mut from_packages = outside.cargo_with_packages("install");
    outside.install(from_packages.arg("--path").arg(outside.unpacked(BINARY)), "packages")?;

    let root = workspace_root().to_string_lossy().replace('\\', "/");
    let url = format!("file:///{}", root.trim_start_matches('/'));
    outside.install(outside.cargo("install").args(["--locked", "--git", &url, BINARY]), "git")?;

    outside.run_the_guides_example()?;
    println!("The packages in {} work.", build_folder().join("package").display());
    Ok(())
}

/// All builds share this, so that the dependencies are compiled once.
fn build_folder() -> PathBuf {
    workspace_root().join("target").join("packaging")
}

/// A temporary folder, from which cargo cannot see the workspace.
struct Outside {
    folder: PathBuf,
}

impl Outside {
    fn new() -> Result<Outside> {
        let folder = env::temp_dir().join(format!("nova-package-{}", process::id()));
        fs::create_dir(&folder).with_context(|| format!("cannot make {}", folder.display()))?;
        Ok(Outside { folder })
    }

    fn unpacked(&self, package: &str) -> PathBuf {
        self.folder.join(format!("{package}-{VERSION}"))
    }

    fn cargo(&self, subcommand: &str) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.arg(subcommand).current_dir(&self.folder);
        cargo.env("CARGO_TARGET_DIR", build_folder()).env("CARGO_PROFILE_DEV_DEBUG", "false");
        cargo
    }

    /// A cargo for which the unpacked libraries stand in for those of the registry.
    fn cargo_with_packages(&self, subcommand: &str) -> Command {
        let mut cargo = self.cargo(subcommand);
        for library in LIBRARIES {
            let path = self.unpacked(library);
            cargo.arg(format!("--config=patch.crates-io.{library}.path={path:?}"));
        }
        cargo
    }

    fn build_and_unpack_packages(&self) -> Result<()> {
        let packages = LIBRARIES.into_iter().chain([BINARY]);
        let mut cargo = self.cargo("package");
        // The steps that follow compile every package, which is all that verifying would do.
        cargo.current_dir(workspace_root()).args(["--locked", "--allow-dirty", "--no-verify"]);
        output_of(cargo.args(packages.clone().flat_map(|package| ["--package", package])))?;

        for package in packages {
            let archive = build_folder().join(format!("package/{package}-{VERSION}.crate"));
            let tar = |action| {
                output_of(Command::new("tar").arg(action).arg(&archive).current_dir(&self.folder))
            };
            check_contents(package, &tar("-tzf")?)?;
            tar("-xzf")?;
        }
        Ok(())
    }

    fn install(&self, cargo: &mut Command, name: &str) -> Result<()> {
        let root = self.folder.join(name);
        output_of(cargo.arg("--debug").arg("--root").arg(&root))?;
        for (text, status) in
            [("class A { String a = \"\".trim(); }", 0), ("class A { int a = \"\".trim(); }", 1)]
        {
            fs::write(root.join("A.java"), text)?;
            let mut nova = Command::new(root.join(format!("bin/nova{EXE_SUFFIX}")));
            let output = nova
                .args(["check", "--types", "A.java"])
                .env_remove("JAVA_HOME")
                .env("PATH", "")
                .current_dir(&root)
                .output()?;
            ensure!(output.status.code() == Some(status), "{nova:?} on `{text}` gave {output:?}");
        }
        Ok(())
    }

    fn run_the_guides_example(&self) -> Result<()> {
        let guide = fs::read_to_string(workspace_root().join("docs/hosts.md"))?;
        let manifest = format!(
            "[package]\nname = 'host'\nedition = '2024'\n\n\
             [dependencies]\nnova-java-ide = '{VERSION}'\nnova-java-project = '{VERSION}'\n"
        );
        let host = self.folder.join("host");
        fs::create_dir_all(host.join("src"))?;
        fs::write(host.join("Cargo.toml"), manifest)?;
        fs::write(host.join("src/main.rs"), first_example(&guide)?)?;
        fs::copy(workspace_root().join("Cargo.lock"), host.join("Cargo.lock"))?;
        print!("{}", output_of(self.cargo_with_packages("run").current_dir(host))?);
        Ok(())
    }
}

impl Drop for Outside {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.folder);
    }
}

fn check_contents(package: &str, listing: &str) -> Result<()> {
    let files: Vec<&Path> = listing.lines().map(Path::new).collect();
    for needed in ["LICENSE-APACHE", "LICENSE-MIT", "README.md"] {
        ensure!(files.iter().any(|file| file.ends_with(needed)), "{package} lacks {needed}");
    }
    for file in files {
        let is_test_data = file.extension().is_some_and(|it| it == "java" || it == "txt");
        ensure!(!is_test_data, "{package} holds test data: {}", file.display());
    }
    Ok(())
}

/// The first Rust block of a page, exactly as a reader would copy it into `main.rs`.
fn first_example(page: &str) -> Result<&str> {
    let (_, rest) = page.split_once("```rust\n").context("the guide has no Rust example")?;
    Ok(rest.split_once("```").context("the guide's example has no end")?.0)
}

/// Runs `command`, which must succeed, and returns its standard output.
fn output_of(command: &mut Command) -> Result<String> {
    let output = command.stderr(Stdio::inherit()).output();
    let output = output.with_context(|| format!("cannot run {command:?}"))?;
    ensure!(output.status.success(), "{command:?} failed");
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
