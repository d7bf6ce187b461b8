//! Whole ALGOL W programs. This executable starts itself again for each, to see what it prints.

mod awe;
mod mts_basic;
mod mts_streams;

use std::fs::{self, File};
use std::path::Path;
use std::process::{Command, ExitCode};

const CHOSEN: &str = "ALGOL_RT_CASE";

/// A program, with what it is given and what it must do.
#[derive(Clone, Copy)]
struct Case {
    name: &'static str,
    program: fn(),
    input: &'static [u8],
    /// Each stream to bind to a file, and the file before and after.
    files: &'static [(&'static str, &'static str, &'static str)],
    output: &'static str,
    /// Part of standard error. If it starts with `fault`, the status must be 3.
    report: &'static str,
}

const PLAIN: Case = Case {
    name: "",
    program: || {},
    input: b"",
    files: &[],
    output: "",
    report: "",
};

fn main() -> ExitCode {
    let mut cases = [awe::CASES, mts_basic::CASES, mts_streams::CASES].concat();
    if let Ok(name) = std::env::var(CHOSEN) {
        cases.retain(|case| case.name == name);
        return algol_rt::run(cases[0].program);
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("algol-rt-programs");
    let mut failures = 0;
    for case in &cases {
        if let Err(problem) = check(case, &folder) {
            println!("FAILED {}: {problem}", case.name);
            failures += 1;
        }
    }
    println!("{} programs, {failures} failed", cases.len());
    ExitCode::from(u8::from(failures > 0))
}

fn check(case: &Case, folder: &Path) -> Result<(), Box<dyn std::error::Error>> {
    let _ = fs::remove_dir_all(folder);
    fs::create_dir_all(folder)?;
    fs::write(folder.join("input"), case.input)?;
    let mut command = Command::new(std::env::current_exe()?);
    command.env(CHOSEN, case.name).current_dir(folder);
    for (stream, before, _) in case.files {
        fs::write(folder.join(stream), before)?;
        command.env(format!("ALGOL_STREAM_{stream}"), stream);
    }
    let outcome = command.stdin(File::open(folder.join("input"))?).output()?;
    let report = String::from_utf8(outcome.stderr)?;
    let is_fault = case.report.starts_with("fault");
    let blames_the_program = !is_fault || report.contains("programs");
    if !report.contains(case.report)
        || report.is_empty() != case.report.is_empty()
        || outcome.status.code() != Some(if is_fault { 3 } else { 0 })
        || !blames_the_program
    {
        return Err(format!("{}, with {report:?}", outcome.status).into());
    }
    same(&String::from_utf8(outcome.stdout)?, case.output)?;
    for (stream, _, after) in case.files {
        same(&fs::read_to_string(folder.join(stream))?, after)?;
    }
    Ok(())
}

fn same(found: &str, expected: &str) -> Result<(), String> {
    match found == expected {
        true => Ok(()),
        false => Err(format!("\n     found {found:?}\n  expected {expected:?}")),
    }
}
