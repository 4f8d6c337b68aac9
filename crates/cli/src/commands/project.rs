//! `nova project`: the modules of a build, and what is missing from them.

use std::path::{Path, PathBuf};

use nova_java_project::{Module, Problem, ProblemKind, Project};

use crate::arguments::{ProjectArguments, ReportFormat};
use crate::report::json;
use crate::{Status, terminal};

pub(crate) fn run(arguments: &ProjectArguments) -> Status {
    let project = match find(arguments) {
        Ok(project) => project,
        Err(message) => {
            terminal::error(&message);
            return Status::Failure;
        }
    };
    let mut output = Vec::new();
    match arguments.format {
        ReportFormat::Human => output.extend(describe(&project).into_bytes()),
        ReportFormat::Json => {
            // Written again, for the escapes that keep it from commanding a terminal.
            let model: serde_json::Value = project.to_json().parse().expect("it is JSON");
            json::write(&mut output, &model);
            output.push(b'\n');
        }
    }
    if terminal::print(&output).is_err_and(|cause| terminal::report_write_error(&cause)) {
        return Status::Failure;
    }
    let is_mistake = |problem: &Problem| problem.kind() == ProblemKind::Mistake;
    if arguments.format == ReportFormat::Human {
        for problem in project.problems() {
            let report = if is_mistake(problem) { terminal::error } else { terminal::warning };
            report(&problem.to_string());
        }
    }
    if project.problems().iter().any(is_mistake) { Status::Errors } else { Status::Success }
}

fn find(arguments: &ProjectArguments) -> Result<Project, String> {
    let (project, sought) = if arguments.gradle {
        (Project::from_gradle(&arguments.folder), "Gradle build")
    } else {
        (Project::discover(&arguments.folder), "pom.xml, Gradle build or nova.json")
    };
    project
        .map_err(|problem| problem.to_string())?
        .ok_or_else(|| format!("found no {sought} at or above {}", arguments.folder.display()))
}

fn describe(project: &Project) -> String {
    let mut lines = vec![format!("{} project in {}", project.build(), project.root().display())];
    for module in project.modules() {
        lines.extend([String::new(), module.name.clone()]);
        let facts =
            facts(module, project.root()).into_iter().filter(|(_, value)| !value.is_empty());
        lines.extend(facts.map(|(label, value)| format!("  {label:<10}  {value}")));
    }
    lines.iter().map(|line| terminal::printable(line) + "\n").collect()
}

fn facts(module: &Module, root: &Path) -> [(&'static str, String); 9] {
    let relative = |path: &PathBuf| match path.strip_prefix(root).unwrap_or(path) {
        path if path == Path::new("") => ".".to_owned(),
        path => path.display().to_string(),
    };
    let release = module.release.map(|it| it.to_string()).into_iter();
    let release = release
        .chain(module.source_only.then(|| "language only".to_owned()))
        .chain(module.preview.then(|| "with preview features".to_owned()));
    let entries = match module.classpath.len() {
        1 => "1 entry".to_owned(),
        count => format!("{count} entries"),
    };
    let gaps = match (module.complete, join(&module.gaps)) {
        (true, _) => String::new(),
        (false, gaps) if gaps.is_empty() => ", incomplete".to_owned(),
        (false, gaps) => format!(", incomplete ({gaps})"),
    };
    [
        ("release", join(release)),
        ("encoding", join(module.encoding)),
        ("sources", join(module.sources.iter().map(relative))),
        ("includes", join(&module.includes)),
        ("excludes", join(&module.excludes)),
        ("depends on", join(&module.depends_on)),
        ("exports", join(&module.add_exports)),
        ("reads", join(&module.add_modules)),
        ("class path", entries + &gaps),
    ]
}

fn join(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}
