//! The command line. The doc comments here are the text of `--help`.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum, ValueHint};
use clap_complete::Shell;
use nova_java_project::{Charset, LoadOptions, parse_class_path};
use nova_java_syntax::LanguageLevel;

use crate::terminal;

const EXAMPLES: &str = "\
Examples:
  nova check --types .            Report the compile errors of a project
  nova check src                  Check the syntax of every Java file under src
  nova check --release 17 .       Also report syntax that Java 17 lacks
  nova outline Cart.java          List the declarations of a file
  nova parse Cart.java            Print its syntax tree

Exit status: 0 no errors, 1 errors in the code, 2 could not do the job.";

const CHECK_EXAMPLES: &str = "\
Examples:
  nova check src test
  nova check --types --classpath 'lib/*' src
  nova check --release 8 --encoding Shift_JIS legacy
  nova check --format json . | jq -r .path
  git show HEAD:Cart.java | nova check -";

const RESOLVE_EXAMPLES: &str = "\
Examples:
  nova resolve Cart.java
  nova resolve --format json src | jq -r '.names[].symbol'";

const EXPLAIN_EXAMPLES: &str = "\
Examples:
  nova explain not-exhaustive";

const PARSE_EXAMPLES: &str = "\
Examples:
  nova parse Cart.java
  echo 'record Point(int x, int y) {}' | nova parse --format json -";

const OUTLINE_EXAMPLES: &str = "\
Examples:
  nova outline Cart.java
  nova outline --format json src | jq -r '.outline[].name'";

const PROJECT_EXAMPLES: &str = "\
Examples:
  nova project                  Show the build that this folder is in
  nova project --gradle         Run Gradle once, to learn the class paths
  nova project --format json | jq -r '.modules[0].classpath[]'";

const LSP_EXAMPLES: &str = "\
Examples:
  nova lsp                  The command to give to your editor
  NOVA_LOG=debug nova lsp   Also log each message to standard error

The editor can send the settings `release`, `enablePreview` and `encoding`.";

const COMPLETIONS_EXAMPLES: &str = "\
Examples:
  nova completions bash > ~/.local/share/bash-completion/completions/nova
  nova completions fish > ~/.config/fish/completions/nova.fish";

/// A fast Java checker and language server, with no JVM.
#[derive(Debug, Parser)]
#[command(name = "nova", version, after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(subcommand)]
    pub(crate) command: Command,
}

#[derive(Debug, Subcommand)]
pub(crate) enum Command {
    /// Report the syntax errors in files and folders, or with --types all compile errors
    #[command(after_help = CHECK_EXAMPLES)]
    Check(CheckArguments),
    /// Print what each name means, and the type of each call
    #[command(after_help = RESOLVE_EXAMPLES)]
    Resolve(ResolveArguments),
    /// Say what a diagnostic's code means, with an example
    #[command(after_help = EXPLAIN_EXAMPLES)]
    Explain {
        /// Such as mismatched-types. Without one, all codes are listed
        code: Option<String>,
    },
    /// Print the syntax tree of each file
    #[command(after_help = PARSE_EXAMPLES)]
    Parse(ParseArguments),
    /// List the declarations of each file
    #[command(after_help = OUTLINE_EXAMPLES)]
    Outline(ReportArguments),
    /// Show the modules of a Maven or Gradle build or a nova.json, and what is missing
    #[command(after_help = PROJECT_EXAMPLES)]
    Project(ProjectArguments),
    /// Serve an editor by the Language Server Protocol, on standard input and output
    #[command(after_help = LSP_EXAMPLES)]
    Lsp {
        /// Changes nothing. Some clients always pass it.
        #[arg(long, hide = true)]
        stdio: bool,
        /// Exit when this process has ended
        #[arg(long = "clientProcessId", value_name = "PID")]
        client_process_id: Option<u32>,
    },
    /// Print a completion script for a shell
    #[command(after_help = COMPLETIONS_EXAMPLES)]
    Completions {
        /// The shell to complete in
        shell: Shell,
    },
}

#[derive(Debug, Args)]
pub(crate) struct CheckArguments {
    /// Also resolve names and check types, as a compiler does
    #[arg(long)]
    pub(crate) types: bool,
    /// Text for people, one JSON object a line, or a format for CI
    #[arg(long, value_enum, default_value_t = CheckFormat::Human)]
    pub(crate) format: CheckFormat,
    #[command(flatten)]
    pub(crate) sources: Sources,
    #[command(flatten)]
    pub(crate) program: ProgramFlags,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum CheckFormat {
    Human,
    Json,
    Github,
    Sarif,
}

#[derive(Debug, Args)]
pub(crate) struct ResolveArguments {
    #[command(flatten)]
    pub(crate) report: ReportArguments,
    #[command(flatten)]
    pub(crate) program: ProgramFlags,
}

/// What the files can see.
#[derive(Debug, Args)]
pub(crate) struct ProgramFlags {
    /// The JDK whose classes the code uses [default: JAVA_HOME, PATH, or the built-in API]
    #[arg(long, value_name = "HOME", value_hint = ValueHint::DirPath)]
    jdk: Option<PathBuf>,
    /// Jars and class folders, as for javac. With this, no build is looked for
    #[arg(long, visible_alias = "class-path", value_name = "PATH")]
    classpath: Option<String>,
}

impl ProgramFlags {
    pub(crate) fn is_given(&self) -> bool {
        self.jdk.is_some() || self.classpath.is_some()
    }

    pub(crate) fn load_options(&self, sources: &Sources) -> LoadOptions {
        let mut options = LoadOptions::default();
        options.jdk.clone_from(&self.jdk);
        options.class_path = self.classpath.as_deref().map(parse_class_path);
        options.release = sources.release.map(LanguageLevel::release);
        (options.enable_preview, options.encoding, options.threads) =
            (sources.enable_preview, sources.encoding, sources.threads);
        options
    }
}

#[derive(Debug, Args)]
pub(crate) struct ReportArguments {
    /// Text for people, or one JSON object a line
    #[arg(long, value_enum, default_value_t = ReportFormat::Human)]
    pub(crate) format: ReportFormat,
    #[command(flatten)]
    pub(crate) sources: Sources,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum ReportFormat {
    Human,
    Json,
}

#[derive(Debug, Args)]
pub(crate) struct ParseArguments {
    /// An indented tree, or one JSON object a line
    #[arg(long, value_enum, default_value_t = TreeFormat::Tree)]
    pub(crate) format: TreeFormat,
    #[command(flatten)]
    pub(crate) sources: Sources,
}

#[derive(Clone, Copy, Debug, ValueEnum)]
pub(crate) enum TreeFormat {
    Tree,
    Json,
}

#[derive(Debug, Args)]
pub(crate) struct ProjectArguments {
    /// A folder in the project
    #[arg(default_value = ".", value_hint = ValueHint::DirPath)]
    pub(crate) folder: PathBuf,
    /// Run the Gradle build, and so its code, and keep its answer until a build file changes
    #[arg(long)]
    pub(crate) gradle: bool,
    /// Text for people, or JSON in the format of nova.json
    #[arg(long, value_enum, default_value_t = ReportFormat::Human)]
    pub(crate) format: ReportFormat,
}

/// Which files to read, and how.
#[derive(Debug, Args)]
pub(crate) struct Sources {
    /// Java files, folders to search for them, or - for standard input
    #[arg(required = true, value_name = "PATH", value_hint = ValueHint::AnyPath)]
    pub(crate) paths: Vec<PathBuf>,
    /// The Java release that the code is for: 8 (or 1.8) and later [default: 25]
    #[arg(long, value_name = "N")]
    release: Option<LanguageLevel>,
    /// Allow the preview features of that release
    #[arg(long)]
    enable_preview: bool,
    /// The encoding of files that have no byte-order mark [default: detected]
    #[arg(long, value_name = "NAME")]
    pub(crate) encoding: Option<Charset>,
    /// How many files to work on at once [default: one for each core]
    #[arg(long, value_name = "N")]
    pub(crate) threads: Option<NonZeroUsize>,
}

impl Sources {
    /// The level that the flags ask for. Prints a notice if Nova does not know that release yet.
    pub(crate) fn announce_level(&self) -> LanguageLevel {
        let level = self.release.unwrap_or_default().with_preview(self.enable_preview);
        if let Some(notice) = unknown_release_notice(level) {
            terminal::note(&notice);
        }
        level
    }

    /// Whether the output must say which file each part of it is about.
    pub(crate) fn may_be_several(&self) -> bool {
        !matches!(&self.paths[..], [path] if !path.is_dir())
    }
}

/// What to tell a user who asked for a release from after Nova's time.
pub(crate) fn unknown_release_notice(level: LanguageLevel) -> Option<String> {
    let newest = LanguageLevel::NEWEST_KNOWN_RELEASE;
    level.is_newer_than_known().then(|| {
        format!("the newest release that Nova knows is Java {newest}, so it reads the code as that")
    })
}
