//! What each command does.

use std::fs;
use std::path::{Path, PathBuf};
use std::process;

use algol::{Options, UnitKind};
use clap::CommandFactory;
use clap_complete::Shell;

use super::args::{Args, Build, Check, Run, Translate};
use super::failure::{Failure, FileContext, Outcome};
use super::{bug, compile, console, input, project};

pub fn run(args: &Run) -> Outcome {
    let executable = executable(&args.file, &args.language.includes, args.options()?)?;
    let mut command = process::Command::new(&executable);
    command.envs(args.streams.iter().cloned());
    become_process(command).or_cannot("run", &executable)
}

#[cfg(unix)]
fn become_process(mut command: process::Command) -> std::io::Result<()> {
    Err(std::os::unix::process::CommandExt::exec(&mut command))
}

#[cfg(not(unix))]
fn become_process(mut command: process::Command) -> std::io::Result<()> {
    process::exit(command.status()?.code().unwrap_or(-1))
}

pub fn build(args: &Build) -> Outcome {
    let output = &args.output;
    if let Ok(existing) = output.canonicalize() {
        let refuse = |what| {
            Err(Failure::usage(format!(
                "the output `{}` is {what}",
                output.display()
            )))
        };
        if !existing.is_file() {
            return refuse("not a plain file");
        }
        if args
            .file
            .canonicalize()
            .is_ok_and(|source| source == existing)
        {
            return refuse("the source itself");
        }
    }
    let executable = executable(
        &args.file,
        &args.language.includes,
        args.language.options()?,
    )?;
    copy_whole(&executable, output).or_cannot("write", output)
}

/// Copies so that `to` is never half written, and may be running meanwhile.
fn copy_whole(from: &Path, to: &Path) -> std::io::Result<()> {
    let folder = to.parent().unwrap_or(Path::new("."));
    fs::create_dir_all(folder)?;
    let copy = tempfile::NamedTempFile::new_in(folder)?.into_temp_path();
    fs::copy(from, &copy)?;
    Ok(copy.persist(to)?)
}

/// The path of the program's executable in the cache.
fn executable(file: &Path, includes: &[PathBuf], options: Options) -> Outcome<PathBuf> {
    let program = input::translate(file, includes, &with_line_map(options))?;
    if program.translation.kind == UnitKind::Library {
        return Err(Failure::usage_with_help(
            format!(
                "{} holds only procedures, and no program to run",
                program.name
            ),
            format!(
                "`algol translate {} -o DIR` makes a Rust library of them",
                program.name
            ),
        ));
    }
    compile::executable(&program)
}

pub fn translate(args: &Translate) -> Outcome {
    let options = args.language.options()?;
    let Some(output) = &args.output else {
        let [path] = args.paths.as_slice() else {
            return Err(Failure::usage_with_help(
                "only one file's Rust can be printed",
                "add `-o DIR` to write a project for each file",
            ));
        };
        return console::output(
            input::translate(path, &args.language.includes, &options)?
                .translation
                .rust
                .as_bytes(),
        );
    };
    let mut options = with_line_map(options);
    options.modules = true;
    let packages = project::package_names(&args.paths);
    for_each_file(&args.paths, |index, path| {
        let package = &packages[index];
        let folder = match args.paths.len() {
            1 => output.clone(),
            _ => output.join(package),
        };
        let translated = input::translate(path, &args.language.includes, &options)?;
        project::write(&translated, package, &folder, args.force)?;
        console::wrote(&folder.join(translated.root()).to_string_lossy());
        Ok(())
    })
}

pub fn check(args: &Check) -> Outcome {
    let options = with_line_map(args.language.options()?);
    for_each_file(&args.paths, |_, path| {
        if args.rust {
            compile::type_check(&input::translate(path, &args.language.includes, &options)?)
        } else {
            input::check(path, &args.language.includes, &options)
        }
    })
}

pub fn completions(shell: Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Args::command(), "algol", &mut script);
    console::output(&script)
}

fn with_line_map(mut options: Options) -> Options {
    options.line_map = true;
    options
}

/// Does `work` for every file, however many of them fail.
fn for_each_file(paths: &[PathBuf], work: impl Fn(usize, &Path) -> Outcome) -> Outcome {
    if let [path] = paths {
        return work(0, path);
    }
    let mut statuses = Vec::new();
    for (index, path) in paths.iter().enumerate() {
        match bug::contain(|| work(index, path)) {
            Ok(()) => {}
            Err(Failure::Bug(what)) => {
                statuses.push(Failure::Bug(format!("{}: {what}", path.display())).report());
            }
            Err(failure) => statuses.push(failure.report()),
        }
    }
    statuses.iter().max().map_or(Ok(()), |&status| {
        Err(Failure::Several {
            failed: statuses.len(),
            total: paths.len(),
            status,
        })
    })
}
