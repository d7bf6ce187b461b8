//! Finding and calling the Rust compiler.

use std::env;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use super::failure::{Failure, Outcome};

const OLDEST_VERSION: &str = env!("CARGO_PKG_RUST_VERSION");
const SHOWN_LINES: usize = 5;

pub struct Rustc {
    path: PathBuf,
}

impl Rustc {
    /// The compiler that `RUSTC` names, or else `rustc` on the `PATH`.
    pub fn find() -> Outcome<Self> {
        let named = env::var_os("RUSTC").filter(|name| !name.is_empty());
        let name = PathBuf::from(named.unwrap_or_else(|| "rustc".into()));
        let places = match name.components().count() {
            1 => {
                let search = env::var_os("PATH").unwrap_or_default();
                env::split_paths(&search)
                    .map(|folder| folder.join(&name))
                    .collect()
            }
            _ => vec![name.clone()],
        };
        let with_suffix = |path: PathBuf| [path.with_extension(env::consts::EXE_EXTENSION), path];
        let mut candidates = places
            .into_iter()
            .flat_map(|path| with_suffix(path).into_iter().rev());
        // Links stay as they are, because rustup tells by its name which tool it is to be.
        match candidates
            .find(|path| path.is_file())
            .map(std::path::absolute)
        {
            Some(Ok(path)) => Ok(Self { path }),
            _ => Err(no_toolchain(format!(
                "cannot find the Rust compiler `{}`",
                name.display()
            ))),
        }
    }

    /// Text that changes when the compiler does, found without running it.
    pub fn fingerprint(&self) -> String {
        let mut watched = vec![self.path.clone()];
        // Behind rustup's proxy, these change when a toolchain is chosen or updated.
        let rustup = env::var_os("RUSTUP_HOME").map(PathBuf::from);
        if let Some(rustup) = rustup.or_else(|| Some(env::home_dir()?.join(".rustup"))) {
            watched.push(rustup.join("settings.toml"));
            let toolchains = rustup.join("toolchains").read_dir().into_iter().flatten();
            watched.extend(
                toolchains
                    .flatten()
                    .map(|toolchain| toolchain.path().join("bin")),
            );
            watched.sort();
        }
        let stamp = |path: &PathBuf| path.metadata().and_then(|file| file.modified()).ok();
        let stamps: Vec<_> = watched.iter().map(|path| (path, stamp(path))).collect();
        format!("{stamps:?} {:?}", env::var_os("RUSTUP_TOOLCHAIN"))
    }

    /// The compiler's full description of itself. Fails if it does not work or is too old.
    pub fn version(&self, folder: &Path) -> Outcome<String> {
        let output = self.call(folder, &["-vV"])?;
        let path = self.path.display();
        let description = String::from_utf8_lossy(&output.stdout).into_owned();
        let release = description
            .lines()
            .find_map(|line| line.strip_prefix("release: "));
        match release {
            None => Err(no_toolchain(format!(
                "`{path}` does not work as a Rust compiler{}",
                excerpt(&output)
            ))),
            Some(release) if numbers(release) < numbers(OLDEST_VERSION) => Err(no_toolchain(
                format!("`{path}` is Rust {release}, which is too old"),
            )),
            Some(_) => Ok(description),
        }
    }

    /// Runs the compiler in `folder`. Messages call the code `subject`.
    pub fn compile(&self, folder: &Path, args: &[&str], subject: &str) -> Outcome {
        let output = self.call(folder, &[args, &["--error-format=short"]].concat())?;
        if output.status.success() {
            return Ok(());
        }
        // An error with no place in the code is the machine's: no linker, no disk, no memory.
        let is_in_code = |line: &str| line.contains(".rs:") && line.contains(": error");
        let details = excerpt(&output);
        Err(
            if String::from_utf8_lossy(&output.stderr)
                .lines()
                .any(is_in_code)
            {
                Failure::Bug(format!("rustc refused {subject}{details}"))
            } else {
                Failure::usage_with_help(
                    format!(
                        "rustc could not build {subject} ({}){details}",
                        output.status
                    ),
                    "check that the Rust toolchain and a C linker can build other programs",
                )
            },
        )
    }

    /// Running in our own folder keeps a `rust-toolchain.toml` near the source out of it.
    fn call(&self, folder: &Path, args: &[&str]) -> Outcome<Output> {
        let mut command = Command::new(&self.path);
        let output = command
            .args(args)
            .current_dir(folder)
            .stdin(Stdio::null())
            .output();
        output
            .map_err(|cause| no_toolchain(format!("cannot run `{}`: {cause}", self.path.display())))
    }
}

fn no_toolchain(problem: String) -> Failure {
    Failure::usage_with_help(
        problem,
        format!(
            "this command needs a Rust toolchain, {OLDEST_VERSION} or later: \
             install one from https://rustup.rs, or set RUSTC"
        ),
    )
}

/// The start of what the compiler said, indented to go under a message.
fn excerpt(output: &Output) -> String {
    let said = String::from_utf8_lossy(&output.stderr);
    let lines = said
        .lines()
        .filter(|line| !line.is_empty())
        .take(SHOWN_LINES);
    lines.map(|line| format!("\n  {line:.300}")).collect()
}

/// The major and minor numbers of a release such as `1.90.0-nightly`.
fn numbers(release: &str) -> Vec<u32> {
    release
        .split('.')
        .take(2)
        .map_while(|part| part.parse().ok())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::numbers;

    #[test]
    fn releases_compare_as_numbers() {
        assert!(numbers("1.100.0-nightly") > numbers("1.89"));
        assert!(numbers("1.9.0") < numbers("1.89"));
        assert_eq!(numbers("1.89.0"), numbers("1.89"));
    }
}
