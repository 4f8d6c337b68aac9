//! Fills an `AnalysisHost` from the disk: some files, and all that they can see.

use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use indexmap::IndexMap;
use nova_java_ide::{AnalysisHost, Change, FileId, ModuleId};
use rustc_hash::FxHashSet;

use crate::files::{Input, InputError, Irregularity, Source, all_java_files_in};
use crate::layout::Layout;
use crate::{Charset, Jdk, JdkError, Libraries, LombokConfigs, Project};

const STRAY_FILES: &str = "these files are in no source folder of their project, so a class that \
    cannot be found is no error in them";

/// What to use in place of what a build says, or where there is none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LoadOptions {
    /// The home of the JDK. Without it, one is looked for as by [`Jdk::find`].
    pub jdk: Option<PathBuf>,
    /// With a class path, no build is looked for, and the files are one whole program.
    pub class_path: Option<Vec<PathBuf>>,
    /// The Java release.
    pub release: Option<u32>,
    /// Whether the preview features of that release are on.
    pub enable_preview: bool,
    /// The encoding of files that have no byte-order mark.
    pub encoding: Option<Charset>,
    /// How many files to read at once. By default, one for each core.
    pub threads: Option<NonZero<usize>>,
}

/// A host with some files, the rest of their projects, their libraries and their JDK.
///
/// ```
/// use nova_java_project::{LoadOptions, Program};
///
/// let folder = tempfile::tempdir()?;
/// std::fs::write(folder.path().join("A.java"), "class A { int size = \"3\"; }")?;
/// let program = Program::load(&[folder.path()], &LoadOptions::default())?;
/// let errors = program.host.analysis().semantic_diagnostics(program.files[0].id)?;
/// assert_eq!(errors[0].message(), "expected `int`, found `String`");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
#[non_exhaustive]
pub struct Program {
    /// It holds all the files.
    pub host: AnalysisHost,
    /// The files that were asked for, in order, each once.
    pub files: Vec<LoadedFile>,
    /// The other files of their projects that they can see.
    pub other_files: Vec<LoadedFile>,
    /// The files in the folders that were asked for that their build does not compile, such as the
    /// inputs of tests. A folder that holds no others is loaded all the same.
    pub left_out: Vec<PathBuf>,
    /// One message for each path that was asked for and cannot be read, and for each such build.
    pub unreadable: Vec<String>,
    problems: Vec<String>,
    libraries: Libraries,
}

/// A file of a [`Program`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LoadedFile {
    /// What the host calls it.
    pub id: FileId,
    /// As it was given, or found below a path that was given. Standard input is `-`.
    pub path: PathBuf,
    /// The encoding that the options or its build name.
    pub encoding: Option<Charset>,
    #[doc(hidden)]
    pub irregularities: Vec<Irregularity>,
}

impl Program {
    /// Loads files, and the Java files in folders.
    ///
    /// With a build or a `nova.json` above them, they are read as part of that project. With none,
    /// they are one whole program, as they would be for javac. Nothing is run or written.
    pub fn load(paths: &[impl AsRef<Path>], options: &LoadOptions) -> Result<Program, JdkError> {
        let libraries = Libraries::new(Jdk::find(options.jdk.as_deref())?);
        let (host, files, other_files, left_out, unreadable, problems) = Default::default();
        let mut program =
            Program { host, files, other_files, left_out, unreadable, problems, libraries };
        let mut plan = Plan::new(options);
        for path in paths.iter().map(AsRef::as_ref) {
            let inputs = Input::expand(path).into_iter().filter_map(|input| {
                input.inspect_err(|error| program.unreadable.push(error.to_string())).ok()
            });
            plan.ask_for_compiled(inputs);
        }
        program.left_out = plan.left_out.drain(..).map(|(_, path)| path).collect();
        program.unreadable.extend(plan.layout.failures().iter().map(ToString::to_string));
        let problems = plan.layout.projects().iter().flat_map(Project::problems);
        // The modules of a build with a broken parent are projects of their own, with one mistake.
        let mut seen = FxHashSet::default();
        program
            .problems
            .extend(problems.map(ToString::to_string).filter(|it| seen.insert(it.clone())));
        let is_stray = |file: &PlannedFile| file.module == Layout::STRAY;
        let is_explained = !program.unreadable.is_empty() || !program.problems.is_empty();
        let are_all_stray = plan.files.iter().all(is_stray);
        plan.add_surroundings();
        program.fill(&plan);
        if are_all_stray && !is_explained && !program.files.is_empty() {
            program.problems.push(STRAY_FILES.to_owned());
        }
        Ok(program)
    }

    /// One message for each thing that is missing or cannot be read, since the last call: a build's
    /// jars, a library, or a class in one. None of them causes an error in the code.
    pub fn take_problems(&mut self) -> Vec<String> {
        self.problems.drain(..).chain(self.libraries.take_problems()).collect()
    }

    fn fill(&mut self, plan: &Plan<'_>) {
        const OWN_IDS: &str = "the ids are this host's, and a file that was read is not too long";
        let modules = plan.layout.modules();
        let ids: Vec<ModuleId> = modules
            .iter()
            .map(|_| self.host.add_module(&Default::default()).expect(OWN_IDS))
            .collect();
        for ((module, &id), _) in modules.iter().zip(&ids).zip(&plan.is_needed).filter(|it| *it.1) {
            let mut config = self.libraries.config_for(&module.model);
            config.dependencies = module.dependencies.iter().map(|&it| ids[it]).collect();
            self.host.configure_module(id, &config).expect(OWN_IDS);
        }
        let mut lombok = LombokConfigs::default();
        for (file, source) in plan.files.iter().zip(plan.read_all()) {
            let module = &modules[file.module].model;
            match source {
                Ok(Source { name, text, irregularities }) => {
                    let level = modules[file.module].level();
                    let (id, path) = (
                        self.host.apply(Change::Add(text, level)).expect(OWN_IDS),
                        PathBuf::from(name),
                    );
                    let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
                    self.host
                        .apply(Change::SetModule(id, ids[file.module]))
                        .and(self.host.apply(Change::SetName(id, name)))
                        .and(self.host.apply(Change::SetLombokConfig(id, lombok.for_file(&path))))
                        .expect(OWN_IDS);
                    let list =
                        if file.is_asked_for { &mut self.files } else { &mut self.other_files };
                    list.push(LoadedFile { id, path, encoding: module.encoding, irregularities });
                }
                Err(error) if file.is_asked_for => self.unreadable.push(error.to_string()),
                Err(error) => self.problems.push(error.to_string()),
            }
        }
    }
}

/// Which files to read, and in which modules.
struct Plan<'o> {
    options: &'o LoadOptions,
    layout: Layout,
    /// For each module, whether a file that was asked for can see it.
    is_needed: Vec<bool>,
    files: Vec<PlannedFile>,
    /// The real paths of `files`.
    seen: FxHashSet<PathBuf>,
    /// By their real paths, the files that were found and are not among `files`.
    left_out: IndexMap<PathBuf, PathBuf>,
}

struct PlannedFile {
    input: Input,
    module: usize,
    is_asked_for: bool,
}

impl<'o> Plan<'o> {
    fn new(options: &'o LoadOptions) -> Plan<'o> {
        let (is_needed, files, seen, left_out) = Default::default();
        Plan { options, layout: Layout::new(options), is_needed, files, seen, left_out }
    }

    /// Asks for those of the inputs that their builds compile, or for all if there are none.
    fn ask_for_compiled(&mut self, inputs: impl Iterator<Item = Input>) {
        let inputs: Vec<_> = inputs.map(|input| (self.real_path(&input), input)).collect();
        let is_left_out = |(real, _): &(Option<PathBuf>, Input)| {
            real.as_ref().is_some_and(|it| self.layout.is_left_out(it))
        };
        let (mut left_out, mut wanted): (Vec<_>, Vec<_>) =
            inputs.into_iter().partition(is_left_out);
        if wanted.is_empty() {
            wanted.append(&mut left_out);
        }
        wanted.into_iter().for_each(|(real, input)| self.ask_for(real, input));
        for file in left_out {
            if let (Some(real), Input::File(path)) = file
                && !self.seen.contains(&real)
            {
                self.left_out.insert(real, path);
            }
        }
    }

    /// This also enters the file's project.
    fn real_path(&mut self, input: &Input) -> Option<PathBuf> {
        let Input::File(path) = input else { return None };
        let folder =
            path.parent().filter(|it| !it.as_os_str().is_empty()).unwrap_or(Path::new("."));
        Some(self.layout.enter(folder).join(path.file_name().unwrap_or_default()))
    }

    fn ask_for(&mut self, real: Option<PathBuf>, input: Input) {
        let mut module = Layout::LOOSE;
        if let Some(real) = real {
            module = self.layout.module_of(&real);
            self.left_out.shift_remove(&real);
            if !self.seen.insert(real) {
                return;
            }
        }
        self.files.push(PlannedFile { input, module, is_asked_for: true });
    }

    /// Adds the other files of the modules that were asked for, and of those that they depend on.
    fn add_surroundings(&mut self) {
        self.is_needed = self.layout.seen_from(self.files.iter().map(|it| it.module));
        for module in (0..self.is_needed.len()).filter(|&it| self.is_needed[it]) {
            let model = &self.layout.modules()[module].model;
            let found = model.sources.iter().flat_map(|it| {
                if it.is_file() { vec![Ok(it.clone())] } else { all_java_files_in(it) }
            });
            for path in found.flatten().collect::<Vec<_>>() {
                if self.layout.module_of(&path) == module && self.seen.insert(path.clone()) {
                    self.files.push(PlannedFile {
                        input: Input::File(path),
                        module,
                        is_asked_for: false,
                    });
                }
            }
        }
    }

    fn read_all(&self) -> impl Iterator<Item = Result<Source, InputError>> {
        /// More gain nothing on any disk.
        const MOST_THREADS: usize = 8;
        let threads = self
            .options
            .threads
            .or_else(|| thread::available_parallelism().ok())
            .map_or(1, NonZero::get);
        let (next, results) =
            (AtomicUsize::new(0), Vec::from_iter(self.files.iter().map(|_| OnceLock::new())));
        let work = || {
            while let index = next.fetch_add(1, Ordering::Relaxed)
                && let Some(file) = self.files.get(index)
            {
                results[index].get_or_init(|| {
                    file.input.read(self.layout.modules()[file.module].model.encoding)
                });
            }
        };
        thread::scope(|scope| {
            // This thread does whatever the others leave, even if none could be started.
            (1..threads.min(MOST_THREADS).min(self.files.len()))
                .for_each(|_| _ = thread::Builder::new().spawn_scoped(scope, work));
            work();
        });
        results.into_iter().filter_map(OnceLock::into_inner)
    }
}
