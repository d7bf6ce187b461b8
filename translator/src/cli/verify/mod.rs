//! `algol verify`: the translation and the simulator on the same input.

mod assignments;
mod compare;
mod finished;
mod runs;
mod verdict;

use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode};
use std::time::{Duration, Instant};
use std::{env, fs};

use algol::journal::Site;
use algol::{Diagnostic, UnitKind};
use algol_rt::b6000::{self, Image};
use clap::ValueHint;

use super::args::{Data, Language};
use super::commands::no_program;
use super::config::Configs;
use super::failure::{Failure, FileContext, Outcome};
use super::input::{self, Translated};
use super::{compile, console, streams};
use runs::{Limits, Stage};
use verdict::Verdict;

/// All that a run writes is held in memory.
const MOST_OUTPUT: u64 = 256 << 20;
/// What a run may take beyond a multiple of the simulator's time and output.
const SPARE: Limits = Limits {
    time: Duration::from_secs(10),
    output: 1 << 20,
};

#[derive(clap::Args)]
pub struct Args {
    /// The ALGOL program
    #[arg(value_hint = ValueHint::FilePath)]
    file: PathBuf,
    /// Numbers whose relative difference is at most this differ only by rounding
    #[arg(long, value_name = "X", default_value = "1e-9", value_parser = tolerance)]
    tolerance: f64,
    /// Also find the first assignment at which the two runs part
    #[arg(long)]
    assignments: bool,
    /// Bind a Burroughs or Pascal file to a path, as in `CARD=data.txt`; each run gets a copy
    #[arg(long = "file", value_name = "NAME=PATH", value_parser = streams::file_binding)]
    files: Vec<streams::Binding>,
    /// Give the next parameter to a Burroughs program that is a procedure
    #[arg(long = "parameter", value_name = "VALUE", allow_hyphen_values = true)]
    parameters: Vec<String>,
    #[command(flatten)]
    data: Data,
    /// Stop the simulator after this many operators; 0 is no limit
    #[arg(long, value_name = "N", default_value_t = b6000::Settings::STEP_LIMIT)]
    step_limit: u64,
    #[command(flatten)]
    language: Language,
}

#[derive(clap::Args)]
pub struct ImageArgs {
    image: PathBuf,
    step_limit: u64,
}

fn tolerance(text: &str) -> Result<f64, String> {
    let number = text.parse().ok().filter(|it| (0.0..1.0).contains(it));
    number.ok_or("expected a number from 0 to below 1, such as 1e-6".into())
}

/// One of the two forms of the program.
struct Witness {
    command: Command,
    sites: Vec<Site>,
}

pub fn verify(args: &Args) -> Outcome<ExitCode> {
    if args.language.fidelity {
        return Err(Failure::usage(
            "`verify` always uses the simulator, and takes no `--fidelity`",
        ));
    }
    let flags = args.language.simulator_settings()?;
    let mut settings = Configs::default().settings(&args.file, &flags)?;
    settings.options.line_map = true;
    let program = input::translate(&args.file, &settings)?;
    if program.translation.kind == UnitKind::Library {
        return Err(no_program(&program.name));
    }
    let mut options = settings.options;
    // Detection must not choose differently for the simulator.
    options.dialect = Some(program.dialect);
    let refuse = |all: Vec<Diagnostic>| input::refuse(&all, &program.source);
    let code = algol::machine_code(&program.source, &options).map_err(refuse)?;

    let variables = (args.files.iter().cloned())
        .chain(streams::parameters(&args.parameters))
        .chain(args.data.variables());
    let stage = Stage::new(&standard_input()?, variables.collect())?;
    let (rust, simulator) = (built(&program)?, loaded(code, &stage, args)?);
    // The simulator goes first because it has a step limit, and so sets limits for the Rust.
    let (start, unlimited) = (
        Instant::now(),
        Limits {
            time: Duration::MAX,
            output: MOST_OUTPUT,
        },
    );
    let theirs = stage.run(simulator.command, unlimited)?;
    let written = theirs.outputs.values().map(|it| it.len() as u64);
    let limits = Limits {
        time: 10 * start.elapsed() + SPARE.time,
        output: 2 * written.sum::<u64>() + SPARE.output,
    };
    let ours = stage.run(rust.command, limits)?;
    let mut verdict = Verdict::of_runs(&ours, &theirs, args.tolerance);

    if args.assignments {
        // These are runs of their own, since the journal changes the Rust that is being judged.
        options.journal = true;
        let translation = algol::translate(&program.source, &options).map_err(refuse)?;
        let code = algol::machine_code(&program.source, &options).map_err(refuse)?;
        let simulator = loaded(code, &stage, args)?;
        let rust = built(&Translated {
            translation,
            ..program
        })?;
        let sites = [&*rust.sites, &*simulator.sites];
        let follow = |journals| assignments::follow(journals, sites, args.tolerance);
        let commands = [rust.command, simulator.command];
        verdict.add_assignments(stage.side_by_side(commands, 10 * limits.time, follow)?);
    }
    console::output(verdict.to_string().as_bytes())?;
    Ok(u8::from(verdict.differs()).into())
}

/// Both runs need the same input, so a terminal gives none.
fn standard_input() -> Outcome<Vec<u8>> {
    let mut input = Vec::new();
    if !io::stdin().is_terminal() {
        let read = io::stdin().read_to_end(&mut input);
        read.or_cannot("read", Path::new("standard input"))?;
    }
    Ok(input)
}

fn built(program: &Translated) -> Outcome<Witness> {
    let executable = compile::executable(program)?;
    // It will start in another folder.
    let executable = std::path::absolute(&executable).or_cannot("find", &executable)?;
    Ok(Witness {
        command: Command::new(executable),
        sites: program.translation.sites.clone(),
    })
}

fn loaded(code: algol::MachineCode, stage: &Stage, args: &Args) -> Outcome<Witness> {
    let mut command = Command::new(env::current_exe().or_cannot("find", Path::new("algol"))?);
    let image = stage.write("image", &code.image.to_bytes())?;
    command
        .arg("run-image")
        .arg(image)
        .arg(args.step_limit.to_string());
    Ok(Witness {
        command,
        sites: code.sites,
    })
}

/// The process that [`loaded`] describes.
pub fn run_image(args: &ImageArgs) -> Outcome<ExitCode> {
    let bytes = fs::read(&args.image).or_cannot("read", &args.image)?;
    let image = Image::from_bytes(&bytes).map_err(|error| Failure::usage(error.to_string()))?;
    let mut settings = b6000::Settings::default();
    settings.journal = true;
    settings.step_limit = (args.step_limit > 0).then_some(args.step_limit);
    Ok(b6000::run(&image, &settings))
}
