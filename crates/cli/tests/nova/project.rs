//! A temporary folder in which to run `nova`.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use expect_test::Expect;
use serde_json::Value;
use tempfile::TempDir;

pub(crate) struct Project {
    folder: TempDir,
}

#[derive(Debug, PartialEq)]
pub(crate) struct Run {
    pub(crate) status: i32,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Project {
    pub(crate) fn new() -> Project {
        Project { folder: TempDir::with_prefix("nova é ").unwrap() }
    }

    pub(crate) fn with(self, name: &str, contents: impl AsRef<[u8]>) -> Project {
        self.write(name, contents);
        self
    }

    pub(crate) fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), contents).unwrap();
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// `nova` with the words of `arguments`, ready to start in this folder.
    pub(crate) fn command(&self, arguments: &str) -> Command {
        nova_in(self.folder.path(), arguments)
    }

    pub(crate) fn run(&self, arguments: &str) -> Run {
        self.run_with_input(arguments, "")
    }

    pub(crate) fn run_with_input(&self, arguments: &str, input: &str) -> Run {
        Run::of(&mut self.command(arguments), input)
    }
}

pub(crate) fn nova_in(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_nova"));
    command.args(arguments.split_whitespace()).current_dir(folder);
    // Whatever JDK the machine has, the tests see the built-in API.
    command.env_remove("JAVA_HOME").env("PATH", "");
    command.env_remove("CLICOLOR_FORCE").env_remove("NO_COLOR").env_remove("NOVA_LOG");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

impl Run {
    pub(crate) fn of(command: &mut Command, input: &str) -> Run {
        let mut child = command.spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let output = child.wait_with_output().unwrap();
        Run {
            status: output.status.code().expect("nova was killed by a signal"),
            stdout: String::from_utf8(output.stdout).unwrap(),
            stderr: String::from_utf8(output.stderr).unwrap(),
        }
    }

    pub(crate) fn json(&self) -> Vec<Value> {
        self.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    /// One field of each line of JSON.
    pub(crate) fn field(&self, name: &str) -> Vec<Value> {
        self.json().iter().map(|object| object[name].clone()).collect()
    }

    pub(crate) fn is(&self, expected: Expect) {
        let stderr: String = self.stderr.lines().map(|line| format!("stderr: {line}\n")).collect();
        expected.assert_eq(&format!("{}{stderr}exit {}\n", self.stdout, self.status));
    }
}
