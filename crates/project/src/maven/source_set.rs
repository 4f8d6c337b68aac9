//! How a module compiles its main sources or its tests: options, folders and generators.

use std::path::{Path, PathBuf};

use indexmap::IndexMap;

use super::lineage::Lineage;
use super::plugins::{Execution, Plugin};
use super::xml::Node;
use crate::draft::Draft;
use crate::processors::{self, ProcessorJars};
use crate::source_tree::{has_file_with_extension, other_language_folders, package_roots};
use crate::{Module, javac_options};

const COMPILER: &str = "maven-compiler-plugin";
const BUILD_HELPER: &str = "build-helper-maven-plugin";

/// Parts of the names of plugins whose goals write Java sources with no phase being named.
const GENERATORS: [&str; 22] = [
    "antlr",
    "apt-maven",
    "avro",
    "codegen",
    "cxf-",
    "fmpp",
    "generator",
    "javacc",
    "jaxb",
    "jaxws",
    "jflex",
    "jsonschema2pojo",
    "localizer",
    "modello",
    "maven-processor",
    "protobuf",
    "protoc",
    "querydsl",
    "templating",
    "thrift",
    "wsdl",
    "xjc",
];

/// Parts of the names of plugins that builds run in the phase for generators, and that are none.
const NOT_GENERATORS: [&str; 14] = [
    BUILD_HELPER,
    "buildnumber",
    "checkstyle",
    "clean",
    "enforcer",
    "flatten",
    "format",
    "frontend",
    "git-commit-id",
    "impsort",
    "jacoco",
    "license",
    "maven-resources",
    "spotless",
];

/// The names of the parameters with which generators are told where to write.
const OUTPUT_PARAMETERS: [&str; 6] = [
    "outputDirectory",
    "output",
    "sourceRoot",
    "generateDirectory",
    "sourceDestDir",
    "target/directory",
];

pub(super) struct SourceSet<'a> {
    pub(super) lineage: &'a Lineage,
    pub(super) plugins: &'a IndexMap<&'a str, Plugin<'a>>,
    pub(super) is_test: bool,
}

impl<'a> SourceSet<'a> {
    fn choose<T>(&self, main: T, test: T) -> T {
        if self.is_test { test } else { main }
    }

    /// Adds `module`, which has its class path so far, with all else filled in.
    pub(super) fn add(&self, mut module: Module, jars: &mut ProcessorJars, draft: &mut Draft) {
        let (compiler, mut further) = self.compilations();
        let mut next = module.clone();
        self.read_options(&compiler, &mut module, draft);
        self.add_source_folders(&compiler, &mut module, draft);
        self.add_generated_sources(&compiler, &mut module, jars, draft);
        further.retain(|it| self.roots(it).iter().all(|root| is_apart_from(root, &module.sources)));
        next.depends_on.insert(0, module.name.clone());
        draft.add(
            module,
            &other_language_folders(&self.lineage.path(self.choose("src/main", "src/test"))),
        );
        self.add_further_compilations(&further, next, draft);
    }

    /// The execution of the compiler for the usual folders, and those that have folders of their own.
    fn compilations(&self) -> (Execution<'a>, Vec<Execution<'a>>) {
        let undeclared = Plugin::undeclared(COMPILER);
        let plugin = self.plugins.get(COMPILER).unwrap_or(&undeclared);
        let default = plugin.execution(self.choose("default-compile", "default-testCompile"));
        let goal = self.choose("compile", "testCompile");
        let all = plugin.executions().into_iter().filter(|it| it.goals.contains(&goal));
        let (alike, further): (Vec<_>, _) =
            all.partition(|it| self.roots(it) == self.roots(&default));
        // Builds with Kotlin turn the default off, and compile Java after that in its place.
        let substitute = alike.into_iter().find(|_| default.phase == Some("none"));
        (substitute.unwrap_or(default), further)
    }

    /// Adds a module for each, as for the folders of a multi-release jar. Each is like `base`, and
    /// also sees those before it, the last one first.
    fn add_further_compilations(&self, all: &[Execution<'a>], mut base: Module, draft: &mut Draft) {
        for compiler in all {
            let name = format!("{}@{}", base.name, compiler.id);
            let mut module = Module { name, sources: self.roots(compiler), ..base.clone() };
            if module.sources.iter().any(|it| it.is_dir()) {
                self.read_options(compiler, &mut module, draft);
                // It describes the whole jar, and not this folder.
                module.excludes.push("module-info.java".to_owned());
                base.depends_on.insert(0, module.name.clone());
                draft.add(module, &[]);
            }
        }
    }

    /// The folders that an execution names in place of the usual ones.
    fn roots(&self, compiler: &Execution<'a>) -> Vec<PathBuf> {
        // Maven also takes one path, or several between commas, for a list.
        let plain = compiler.parameter("compileSourceRoots").and_then(|it| self.text(it));
        let plain =
            plain.iter().flat_map(|it| it.split(',')).map(|it| self.lineage.path(it.trim()));
        plain.chain(self.paths(compiler.list("compileSourceRoots"))).collect()
    }

    /// A text that still holds a property is unknown: a plugin or a missing parent may define it.
    fn text(&self, node: Node<'_>) -> Option<String> {
        self.lineage.value(Some(node)).ok()?.filter(|text| !text.contains("${"))
    }

    fn paths(&self, nodes: impl IntoIterator<Item = Node<'a>>) -> Vec<PathBuf> {
        nodes.into_iter().filter_map(|it| Some(self.lineage.path(&self.text(it)?))).collect()
    }

    /// A parameter of the compiler, or else the property that is its default, and where it stands.
    fn setting(
        &self,
        compiler: &Execution<'a>,
        name: &str,
        property: &str,
    ) -> Option<(String, Node<'a>)> {
        let configured = compiler.parameter(name).and_then(|node| Some((self.text(node)?, node)));
        configured.or_else(|| {
            let value = self.lineage.property(property)?;
            Some((value, self.lineage.definition(property).unwrap_or(self.lineage.root())))
        })
    }

    fn read_options(&self, compiler: &Execution<'a>, module: &mut Module, draft: &mut Draft) {
        let setting = |name: &str| self.setting(compiler, name, &format!("maven.compiler.{name}"));
        let first = |names: &[&str]| names.iter().find_map(|name| setting(name));
        let release = first(self.choose(&["release"][..], &["testRelease", "release"]));
        let source = first(self.choose(&["source"][..], &["testSource", "source"]));
        module.source_only = release.is_none() && source.is_some();
        if let Some((text, node)) = release.or(source) {
            module.release = javac_options::parse_release(&text);
            if module.release.is_none() {
                draft.report(node.mistake(format!("`{text}` is not a Java release")));
            }
        }
        module.preview = setting("enablePreview").is_some_and(|(text, _)| text == "true");
        if let Some((name, node)) =
            self.setting(compiler, "encoding", "project.build.sourceEncoding")
        {
            let report = |error| draft.report(node.mistake(format!("`{name}`: {error}")));
            module.encoding = name.parse().map_err(report).ok();
        }
        // With a pattern that is not understood, more files are better than fewer.
        let patterns = |name| {
            let texts = compiler.list(name).into_iter().map(|it| self.text(it));
            texts.map(|text| text.filter(|it| !it.starts_with('%')))
        };
        let includes = patterns(self.choose("includes", "testIncludes")).collect::<Option<_>>();
        module.includes = includes.unwrap_or_default();
        module.excludes = patterns(self.choose("excludes", "testExcludes")).flatten().collect();
        let for_tests = compiler.parameter("testCompilerArgument").filter(|_| self.is_test);
        let single = for_tests.or(compiler.parameter("compilerArgument"));
        let arguments = compiler.list("compilerArgs").into_iter().chain(single);
        javac_options::apply(&Vec::from_iter(arguments.filter_map(|it| self.text(it))), module);
    }

    fn target(&self) -> PathBuf {
        self.lineage.build_folder("directory").unwrap_or_else(|| self.lineage.path("target"))
    }

    fn add_source_folders(&self, compiler: &Execution<'a>, module: &mut Module, draft: &mut Draft) {
        let configured = self.roots(compiler);
        if configured.is_empty() {
            let name = self.choose("sourceDirectory", "testSourceDirectory");
            module.sources.extend(self.lineage.build_folder(name));
        }
        module.sources.extend(configured);
        let goal = self.choose("add-source", "add-test-source");
        let executions = self.plugins.get(BUILD_HELPER).map(Plugin::executions).unwrap_or_default();
        // Folders that are added later are only for the jar of sources.
        let phase = self.choose("compile", "test-compile");
        for execution in
            executions.iter().filter(|it| it.goals.contains(&goal) && !it.runs_after(phase))
        {
            for folder in self.paths(execution.list("sources")) {
                if folder.starts_with(self.target()) && !self.target().exists() {
                    draft.awaits_generator(&module.name, BUILD_HELPER.to_owned(), folder.clone());
                }
                add_folder(module, folder);
            }
        }
    }

    fn add_generated_sources(
        &self,
        compiler: &Execution<'a>,
        module: &mut Module,
        jars: &mut ProcessorJars,
        draft: &mut Draft,
    ) {
        let generated =
            self.target().join(self.choose("generated-sources", "generated-test-sources"));
        let parameter = self.choose("generatedSourcesDirectory", "generatedTestSourcesDirectory");
        let processed = self.paths(compiler.parameter(parameter)).pop();
        let processed = processed
            .unwrap_or_else(|| generated.join(self.choose("annotations", "test-annotations")));
        let classes =
            self.lineage.build_folder(self.choose("outputDirectory", "testOutputDirectory"));
        let classes = classes.unwrap_or_else(|| self.target());
        if !processors::have_run(&processed, &classes)
            && module.sources.iter().any(|folder| has_file_with_extension(folder, "java"))
            && let Some(processor) = self.processor(compiler, module, jars)
        {
            draft.awaits_generator(&module.name, processor, processed.clone());
        }

        let mut roots = package_roots(&generated);
        // A generator may have nothing to write for a module that inherits it.
        let has_run = roots.iter().any(|it| !it.starts_with(&processed))
            || has_file_with_extension(&classes, "class");
        for plugin in self.plugins.values() {
            for execution in plugin.executions().iter().filter(|it| self.generates(plugin, it)) {
                let output = self
                    .paths(OUTPUT_PARAMETERS.iter().find_map(|it| execution.parameter(it)))
                    .pop();
                let output =
                    output.filter(|it| it.starts_with(self.target()) && *it != self.target());
                let written = output.as_deref().map(package_roots).unwrap_or_default();
                if written.is_empty() && !has_run {
                    let folder = output.unwrap_or_else(|| generated.clone());
                    draft.awaits_generator(&module.name, plugin.name.to_owned(), folder);
                }
                roots.extend(written);
            }
        }
        // Some generators write a whole project, with tests that the build leaves alone.
        roots.retain(|root| self.is_test || !root.ends_with("src/test/java"));
        roots
            .into_iter()
            .chain(package_roots(&processed))
            .for_each(|root| add_folder(module, root));
    }

    fn generates(&self, plugin: &Plugin<'_>, execution: &Execution<'_>) -> bool {
        let is_among = |parts: &[&str]| parts.iter().any(|part| plugin.name.contains(part));
        let is_for_this_set = |name: &str| name.to_lowercase().contains("test") == self.is_test;
        match execution.phase {
            Some(phase @ ("generate-sources" | "generate-test-sources")) => {
                is_for_this_set(phase) && !is_among(&NOT_GENERATORS)
            }
            _ => is_among(&GENERATORS) && execution.goals.iter().any(|goal| is_for_this_set(goal)),
        }
    }

    /// An annotation processor that the compiler runs, and that may add classes.
    fn processor(
        &self,
        compiler: &Execution<'a>,
        module: &Module,
        jars: &mut ProcessorJars,
    ) -> Option<String> {
        let is_off = self
            .setting(compiler, "proc", "maven.compiler.proc")
            .is_some_and(|(it, _)| it == "none")
            || compiler.list("compilerArgs").iter().any(|it| it.text() == "-proc:none");
        match &compiler.list("annotationProcessorPaths")[..] {
            _ if is_off => None,
            [] => jars.first_in(&module.classpath),
            paths => {
                let mut names = paths.iter().filter_map(|path| self.text(path.get("artifactId")?));
                names.find(|name| processors::may_add_classes(name))
            }
        }
    }
}

/// Whether a folder has no file in common with the others.
fn is_apart_from(folder: &Path, others: &[PathBuf]) -> bool {
    !others.iter().any(|it| it.starts_with(folder) || folder.starts_with(it))
}

/// Adds a folder of sources, unless its files are there already.
fn add_folder(module: &mut Module, folder: PathBuf) {
    if !module.sources.iter().any(|known| folder.starts_with(known)) {
        module.sources.push(folder);
    }
}
