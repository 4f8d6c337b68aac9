//! `nova.json`: the model as a file. Every later release must open version 1.

mod value;

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;
use serde_json::json;

use self::value::{Document, Value};
use crate::class_path::expand_wildcard;
use crate::draft::{Draft, Remedies};
use crate::javac_options::parse_release;
use crate::{BuildKind, Export, Module, Problem, ProblemKind, Project, locate};

pub(crate) const FILE_NAME: &str = "nova.json";
const VERSION: u32 = 1;

pub(crate) fn read(file: &Path) -> Result<Project, Problem> {
    let document = Document::read(file)?;
    let top = document.top()?;
    let mut fields = top.fields()?;
    let version = fields.require("version")?;
    if version.parse::<f64>("a number, without quotes")? != f64::from(VERSION) {
        return Err(version.mistake(format!("this release of Nova reads only version {VERSION}")));
    }
    let modules = fields.require("modules")?.items()?;
    let mut reader = Reader {
        folder: file.parent().unwrap_or(file),
        names: FxHashSet::default(),
        is_from_build: fields.take("build").is_some(),
        draft: Draft::new(BuildKind::NovaJson, file),
    };
    // What `nova project` prints besides the model has no meaning here.
    for name in ["$schema", "root", "problems", "watch"] {
        fields.take(name);
    }
    fields.unknown().for_each(|problem| reader.draft.report(problem));
    for module in &modules {
        let name = module.fields()?.require("name")?;
        if !reader.names.insert(name.text()?) {
            return Err(name.mistake(format!("two modules are called `{}`", name.text()?)));
        }
    }
    modules.iter().try_for_each(|module| reader.read_module(module))?;
    Ok(reader.draft.finish(&Remedies::default()))
}

struct Reader<'a> {
    folder: &'a Path,
    names: FxHashSet<String>,
    /// `nova project` wrote the file, with folders that a build names and need not have.
    is_from_build: bool,
    draft: Draft,
}

impl Reader<'_> {
    fn read_module(&mut self, json: &Value<'_>) -> Result<(), Problem> {
        let mut fields = json.fields()?;
        let mut module = Module {
            name: fields.require("name")?.text()?,
            release: fields.take("release").map(|it| release(&it)).transpose()?,
            source_only: fields.flag("sourceOnly", false)?,
            preview: fields.flag("preview", false)?,
            complete: fields.flag("complete", true)?,
            ..Module::default()
        };
        if let Some(encoding) = fields.take("encoding") {
            let charset = encoding.text()?.parse();
            module.encoding = Some(charset.map_err(|error| encoding.mistake(format!("{error}")))?);
        }
        for source in fields.list("sources")? {
            let path = self.path(&source)?;
            if !path.exists() && !self.is_from_build {
                self.draft.report(source.mistake(format!("there is no `{}`", source.text()?)));
                self.draft.watch(path.clone());
                module.mark_incomplete(ProblemKind::Mistake);
            }
            module.sources.push(path);
        }
        let mut texts = |name| fields.list(name)?.iter().map(Value::text).collect::<Result<_, _>>();
        (module.includes, module.excludes) = (texts("includes")?, texts("excludes")?);
        module.add_modules = texts("addModules")?;
        for entry in fields.list("classpath")? {
            self.add_to_class_path(&entry, &mut module)?;
        }
        for dependency in fields.list("dependsOn")? {
            let name = dependency.text()?;
            if !self.names.contains(&name) {
                return Err(dependency.mistake(format!("no module is called `{name}`")));
            }
            module.depends_on.extend((name != module.name).then_some(name));
        }
        for export in fields.list("addExports")? {
            let mistake = || export.mistake("an export is written `MODULE/PACKAGE`");
            module.add_exports.push(Export::parse(&export.text()?).ok_or_else(mistake)?);
        }
        // `nova project` prints these too. The problems that they stand for are not read.
        fields.take("gaps");
        for problem in fields.unknown() {
            self.draft.report(problem);
            // It may be a misspelt class path.
            module.mark_incomplete(ProblemKind::Mistake);
        }
        self.draft.add(module, &[]);
        Ok(())
    }

    fn add_to_class_path(&mut self, entry: &Value<'_>, module: &mut Module) -> Result<(), Problem> {
        let path = self.path(entry)?;
        let watched = path.parent().filter(|_| path.ends_with("*")).unwrap_or(&path).to_owned();
        let mut found = expand_wildcard(path.clone());
        found.retain(|path| path.exists());
        if found.is_empty() {
            self.draft.lacks_library(entry.text()?, Some(watched));
            module.mark_incomplete(ProblemKind::MissingLibraries);
        } else if watched != path {
            self.draft.watch(watched);
        }
        module.classpath.extend(found);
        Ok(())
    }

    fn path(&self, value: &Value<'_>) -> Result<PathBuf, Problem> {
        Ok(locate::resolve(self.folder, &value.text()?))
    }
}

fn release(value: &Value<'_>) -> Result<u32, Problem> {
    let text = value.text().or_else(|_| value.parse::<f64>("a number").map(|it| it.to_string()))?;
    parse_release(&text).ok_or_else(|| value.mistake(format!("`{text}` is not a Java release")))
}

pub(crate) fn write(project: &Project) -> String {
    let paths =
        |paths: &[PathBuf]| json!(Vec::from_iter(paths.iter().map(|it| it.to_string_lossy())));
    let modules = project.modules.iter().map(|module| {
        json!({
            "name": module.name,
            "release": module.release,
            "sourceOnly": module.source_only,
            "preview": module.preview,
            "encoding": module.encoding.map(|it| it.to_string()),
            "sources": paths(&module.sources),
            "includes": module.includes,
            "excludes": module.excludes,
            "classpath": paths(&module.classpath),
            "dependsOn": module.depends_on,
            "addExports": Vec::from_iter(module.add_exports.iter().map(Export::to_string)),
            "addModules": module.add_modules,
            "complete": module.complete,
            "gaps": Vec::from_iter(module.gaps.iter().map(ProblemKind::to_string)),
        })
    });
    let problems = project.problems.iter().map(|problem| {
        json!({
            "kind": problem.kind().to_string(),
            "message": problem.message(),
            "path": problem.file().to_string_lossy(),
            "line": problem.line(),
            "command": problem.command(),
        })
    });
    let json = json!({
        "version": VERSION,
        "root": project.root.to_string_lossy(),
        "build": project.build.to_string().to_lowercase(),
        "modules": Vec::from_iter(modules),
        "problems": Vec::from_iter(problems),
        "watch": paths(&project.files_to_watch),
    });
    json.to_string()
}

#[cfg(test)]
mod tests;
