//! One run of a program, in a scratch folder of its own.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use algol_rt::journal::ORIGINALS;
use tempfile::TempDir;

use super::finished::Finished;
use crate::cli::failure::{FileContext, Outcome};

/// What a program writes to standard error, as it comes.
pub type Lines = Box<dyn Iterator<Item = String> + Send>;

/// What both runs are given.
pub struct Stage {
    scratch: TempDir,
    /// The user's working folder.
    originals: PathBuf,
    variables: Vec<(String, String)>,
}

/// A program that has been started. It is stopped when this is dropped.
struct Running {
    child: Child,
    folder: TempDir,
}

/// How far a run may go beyond the other before it counts as a runaway.
#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    pub output: u64,
}

impl Stage {
    pub fn new(input: &[u8], variables: Vec<(String, String)>) -> Outcome<Self> {
        let scratch = TempDir::with_prefix("algol-verify-");
        let scratch = scratch.or_cannot("write in", &std::env::temp_dir())?;
        let originals = Path::new(".").canonicalize();
        let stage = Self {
            scratch,
            originals: originals.or_cannot("find", Path::new("."))?,
            variables,
        };
        stage.write("input", input)?;
        Ok(stage)
    }

    /// Makes a scratch file, and gives its path.
    pub fn write(&self, name: &str, bytes: &[u8]) -> Outcome<PathBuf> {
        let path = self.scratch.path().join(name);
        fs::write(&path, bytes).or_cannot("write", &path)?;
        Ok(path)
    }

    fn start(&self, mut command: Command, output: Stdio) -> Outcome<Running> {
        let (scratch, input) = (self.scratch.path(), self.scratch.path().join("input"));
        let folder = TempDir::new_in(scratch).or_cannot("write in", scratch)?;
        command
            .envs(self.variables.iter().cloned())
            .env(ORIGINALS, &self.originals)
            .current_dir(&folder)
            .stdin(File::open(&input).or_cannot("read", &input)?)
            .stdout(output)
            .stderr(Stdio::piped());
        let child = command.spawn();
        let child = child.or_cannot("run", Path::new(command.get_program()))?;
        Ok(Running { child, folder })
    }

    pub fn run(&self, command: Command, limits: Limits) -> Outcome<Finished> {
        let mut running = self.start(command, Stdio::piped())?;
        let stdout = running.child.stdout.take().expect("it is piped");
        let lines = running.lines();
        let (done, is_done) = mpsc::channel();
        let mut is_stopped = false;
        let (output, lines) = thread::scope(|scope| {
            let lines = scope.spawn(|| lines.collect::<Vec<_>>());
            let output = scope.spawn(move || {
                let mut output = Vec::new();
                let _ = stdout.take(limits.output).read_to_end(&mut output);
                let _ = done.send((output.len() as u64) < limits.output);
                output
            });
            is_stopped = is_done.recv_timeout(limits.time) != Ok(true);
            if is_stopped {
                let _ = running.child.kill();
            }
            (output.join(), lines.join())
        });
        let folder = running.folder.path();
        let status = running.child.wait().or_cannot("run a program in", folder)?;
        // It may have ended by itself first, on finding its output closed.
        let status = status.code().filter(|_| !is_stopped);
        let (output, lines) = (output.unwrap_or_default(), lines.unwrap_or_default());
        let mut finished = Finished::new(status, output, &lines);
        let files = folder.read_dir().or_cannot("read", folder)?.flatten();
        for file in files.filter(|it| it.file_type().is_ok_and(|kind| kind.is_file())) {
            let bytes = fs::read(file.path()).or_cannot("read", &file.path())?;
            let name = file.file_name().to_string_lossy().into_owned();
            finished.outputs.insert(name, bytes);
        }
        Ok(finished)
    }

    /// Runs two programs at once, and has `read` take their journals. `None` if `time` ran out.
    pub fn side_by_side<T>(
        &self,
        [first, second]: [Command; 2],
        time: Duration,
        read: impl FnOnce([Lines; 2]) -> T,
    ) -> Outcome<Option<T>> {
        let mut both = [
            self.start(first, Stdio::null())?,
            self.start(second, Stdio::null())?,
        ];
        let journals = both.each_mut().map(Running::lines);
        let (done, is_done) = mpsc::channel();
        Ok(thread::scope(|scope| {
            let watch = scope.spawn(move || {
                let is_in_time = is_done.recv_timeout(time).is_ok();
                drop(both);
                is_in_time
            });
            let (found, done) = (read(journals), done);
            let _ = done.send(());
            watch.join().unwrap_or_default().then_some(found)
        }))
    }
}

impl Running {
    /// The lines of its standard error.
    fn lines(&mut self) -> Lines {
        let stderr = self
            .child
            .stderr
            .take()
            .expect("it is piped, and taken once");
        let lines = BufReader::new(stderr).split(b'\n').map_while(Result::ok);
        Box::new(lines.map(|line| String::from_utf8_lossy(&line).into_owned()))
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
