//! Runs Gradle with the init script.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{self, Command, Stdio};
use std::sync::atomic::{AtomicU32, Ordering};
use std::{fs, io};

use super::main_file;
use super::report::ProjectReport;
use crate::environment::Environment;
use crate::files::describe_io_error;
use crate::{Problem, ProblemKind};

const INIT_SCRIPT: &str = include_str!("model.gradle");

/// How many lines of Gradle's complaint a message quotes.
const QUOTED_LINES: usize = 8;

/// Gradle keeps its own files for the build in `cache`, and so out of the project.
pub(super) fn run(
    root: &Path,
    cache: &Path,
    environment: &Environment,
) -> Result<Vec<ProjectReport>, Problem> {
    static RUNS: AtomicU32 = AtomicU32::new(0);
    let scratch =
        cache.join(format!("run-{}-{}", process::id(), RUNS.fetch_add(1, Ordering::Relaxed)));
    let reports = run_with_scratch_folder(root, cache, &scratch, environment);
    _ = fs::remove_dir_all(scratch);
    reports.map_err(|message| Problem::new(ProblemKind::GradleFailed, &main_file(root), message))
}

fn run_with_scratch_folder(
    root: &Path,
    cache: &Path,
    scratch: &Path,
    environment: &Environment,
) -> Result<Vec<ProjectReport>, String> {
    let (script, answers) = (scratch.join("model.gradle"), scratch.join("answers"));
    let cannot_write =
        |cause| format!("cannot write in {}: {}", cache.display(), describe_io_error(&cause));
    fs::create_dir_all(&answers)
        .and_then(|()| fs::write(&script, INIT_SCRIPT))
        .map_err(cannot_write)?;

    let mut destination = OsString::from("-Dnova.model=");
    destination.push(&answers);
    let output = launcher(root, environment)
        .args(["--no-daemon", "--quiet", "--console=plain"])
        .args([
            "-Dorg.gradle.configuration-cache=false",
            "-Dorg.gradle.unsafe.isolated-projects=false",
        ])
        .args(["-Dorg.gradle.configureondemand=false", "-Dorg.gradle.problems.report=false"])
        .args(["--init-script".as_ref(), script.as_os_str(), &destination])
        .args(["--project-cache-dir".as_ref(), cache.join("state").as_os_str()])
        .arg(":novaModel")
        .current_dir(root)
        .stdin(Stdio::null())
        .output()
        .map_err(|cause| match cause.kind() {
            io::ErrorKind::NotFound => {
                "the build has no `gradlew`, and `gradle` is not on PATH".to_owned()
            }
            _ => format!("cannot run Gradle: {}", describe_io_error(&cause)),
        })?;
    if !output.status.success() {
        let complaint =
            complaint(&String::from_utf8_lossy(&[output.stderr, output.stdout].concat()));
        return Err(format!("Gradle failed: {complaint}"));
    }
    read_answers(&answers).ok_or_else(|| "Gradle gave no answer that Nova understands".to_owned())
}

/// The build's wrapper if it has one, since that runs the release that it was written for.
fn launcher(root: &Path, environment: &Environment) -> Command {
    let is_windows = environment.os == "windows";
    let wrapper = root.join(if is_windows { "gradlew.bat" } else { "gradlew" });
    match (wrapper.is_file(), is_windows) {
        (false, false) => Command::new("gradle"),
        (false, true) => Command::new("gradle.bat"),
        (true, true) => Command::new(wrapper),
        (true, false) => {
            // An archive or a commit from Windows loses the permission to execute it.
            let mut shell = Command::new("sh");
            shell.arg(wrapper);
            shell
        }
    }
}

/// The place and the cause in Gradle's output, without its general advice.
fn complaint(output: &str) -> String {
    let failure = output.split_once("FAILURE:").and_then(|(_, rest)| rest.split_once('\n'));
    let lines = failure.map_or(output, |(_, rest)| rest).lines().map(str::trim);
    let lines = lines
        .take_while(|line| *line != "* Try:")
        .filter(|line| !line.is_empty() && !line.starts_with("* "));
    lines.take(QUOTED_LINES).collect::<Vec<_>>().join(" ")
}

fn read_answers(folder: &Path) -> Option<Vec<ProjectReport>> {
    let read = |file: PathBuf| serde_json::from_slice(&fs::read(file).ok()?).ok();
    let answers = fs::read_dir(folder).ok()?.map(|entry| read(entry.ok()?.path()));
    let mut reports: Vec<ProjectReport> = answers.collect::<Option<_>>()?;
    reports.sort_by(|a, b| (&a.folder, &a.name).cmp(&(&b.folder, &b.name)));
    (!reports.is_empty()).then_some(reports)
}
