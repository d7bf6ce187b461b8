//! A scratch folder in which to use the command.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use algol_tests::{Finished, finish, workspace};
use tempfile::TempDir;

/// Cargo gives a test only its own package's executables, so we ask it for this one.
static ALGOL: LazyLock<PathBuf> = LazyLock::new(|| {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.current_dir(workspace());
    cargo.args([
        "build",
        "--workspace",
        "--bin=algol",
        "--message-format=json",
    ]);
    cargo.args((!cfg!(debug_assertions)).then_some("--release"));
    let output = cargo.output().unwrap();
    assert!(
        output.status.success(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    let executable = |message: serde_json::Value| message["executable"].as_str().map(PathBuf::from);
    messages.flatten().find_map(executable).unwrap()
});

pub struct Sandbox(TempDir);

impl Sandbox {
    /// A folder that holds these files.
    pub fn with(files: &[(&str, &str)]) -> Self {
        let sandbox = Self(TempDir::new().unwrap());
        for (name, text) in files {
            sandbox.write(name, text);
        }
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, text: &str) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The command, in this folder. Tests share one cache, so as to compile the runtime once.
    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(&*ALGOL);
        command.args(args).current_dir(&self.0);
        command.env(
            "ALGOL_CACHE_DIR",
            Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache"),
        );
        command
    }

    pub fn algol(&self, args: &[&str]) -> Finished {
        finish(&mut self.command(args), b"")
    }
}

/// Runs `program` as the file `p.alg`.
pub fn run(program: &str, input: &[u8]) -> Finished {
    let sandbox = Sandbox::with(&[("p.alg", program)]);
    finish(&mut sandbox.command(&["run", "p.alg"]), input)
}

pub trait Expect {
    /// Success, with exactly this output and nothing on standard error.
    #[track_caller]
    fn prints(&self, stdout: &str);

    /// This status, with each of `phrases` on standard error, and no panic text or colour.
    #[track_caller]
    fn ends(&self, status: i32, phrases: &[&str]);
}

impl Expect for Finished {
    fn prints(&self, stdout: &str) {
        assert_eq!(
            (self.status, &*self.stdout, &*self.stderr),
            (Some(0), stdout, "")
        );
    }

    fn ends(&self, status: i32, phrases: &[&str]) {
        let stderr = &self.stderr;
        assert_eq!(self.status, Some(status), "{stderr}");
        for phrase in phrases {
            assert!(stderr.contains(phrase), "no {phrase:?} in:\n{stderr}");
        }
        for phrase in ["panicked", "RUST_BACKTRACE", "\x1b["] {
            assert!(!stderr.contains(phrase), "{phrase:?} in:\n{stderr}");
        }
    }
}
