//! Gives every parser mutated input, and fails if one panics or hangs. See `docs/testing.md`.

// The compiler's tokens exist only inside the compiler.
extern crate proc_macro2 as proc_macro;

mod borrowed;
mod campaign;
mod mutate;
mod readers;
mod seeds;
mod shrink;
mod targets;
mod worker;

use std::env;
use std::path::Path;
use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};

// Borrowed files find each other by the paths that they have in their own crates.
use borrowed::macros::{error, expand, input, settings, text};
use borrowed::{cli, position};

fn main() -> ExitCode {
    if worker::is_this_process() {
        return worker::serve();
    }
    if let Some(file) = env::var_os("ALGOL_FUZZ_REPLAY") {
        return campaign::replay(Path::new(&file));
    }
    let mut arguments = Arguments::from_args();
    if let Ok(target) = env::var("ALGOL_FUZZ_TARGET") {
        (arguments.filter, arguments.exact) = (Some(target), true);
    }
    // Time is counted for the whole process.
    arguments.test_threads = Some(1);
    let trials =
        targets::all().map(|target| Trial::test(target.name, move || Ok(campaign::run(&target)?)));
    let guard = Trial::test("guard", || Ok(worker::check_verdicts()?));
    libtest_mimic::run(&arguments, trials.chain([guard]).collect()).exit_code()
}
