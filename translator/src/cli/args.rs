//! The commands and their flags.

use std::num::NonZeroUsize;
use std::path::PathBuf;

use algol::{Columns, Dialect, Encoding, Form, Options};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Parser, Subcommand, ValueEnum, ValueHint};
use clap_complete::Shell;

use super::config::Settings;
use super::failure::{Failure, Outcome};
use super::{streams, verify};

/// Translate ALGOL programs to readable, safe Rust, and run them
#[derive(Parser)]
#[command(name = "algol", version)]
#[command(after_help = "\
Examples:
  algol run sieve.alg                   Run a program
  algol translate sieve.alg             Print it as Rust
  algol translate sieve.alg -o sieve    Write a Cargo project
  algol build sieve.alg -o sieve        Make an executable
  algol translate legacy -o ported      Translate a whole folder
  algol check legacy                    Only look for errors

Exit status:
  0 success, 1 source refused, 2 usage or environment, 3 the program faulted, 4 a bug in algol")]
pub struct Args {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Translate, build and run a program
    #[command(after_help = "\
Examples:
  algol run sieve.alg
  algol run sort.alg < numbers.txt
  FILE_2=table.txt algol run report.alg    Connect channel 2 to a file
  algol run --stream 5=data.txt job.alw    Attach MTS stream 5 to a file
  algol run --file TAPE=data.txt job.alg   Bind the Burroughs file TAPE to a path
  algol run --fidelity job.alg             Run it on the B6700 simulator, with no rustc")]
    Run(Run),

    /// Print the Rust, or write it as a Cargo project
    #[command(after_help = "\
Examples:
  algol translate sieve.alg
  algol translate sieve.alg -o sieve    Then: cd sieve && cargo run
  algol translate legacy -o ported      One workspace for a whole folder
  algol translate legacy -o ported --report review.html")]
    Translate(Translate),

    /// Make an optimised executable
    #[command(after_help = "Examples:\n  algol build sieve.alg -o sieve")]
    Build(Build),

    /// Report errors and warnings, and build nothing
    #[command(after_help = "Examples:\n  algol check legacy\n  algol check --rust library.alg")]
    Check(Check),

    /// Run a program as Rust and on the B6700 simulator, and compare what they write
    #[command(after_help = "\
Examples:
  algol verify sort.alg < numbers.txt
  algol verify --assignments job.alg       Also find where the variables first differ
  algol verify --tolerance 1e-6 job.alg

Exit status:
  0 they agree, or differ only by rounding; 1 they differ, or the source was refused")]
    Verify(verify::Args),

    /// The simulator's half of `verify`
    #[command(hide = true)]
    RunImage(verify::ImageArgs),

    /// List a program's B6700 code beside its source
    #[command(after_help = "Examples:\n  algol disasm sieve.alg")]
    Disasm(Disasm),

    /// Remove every compiled program and runtime from the cache
    #[command(after_help = "Examples:\n  algol clean")]
    Clean,

    /// Print a completion script for a shell
    #[command(after_help = "\
Examples:
  source <(algol completions bash)
  algol completions fish > ~/.config/fish/completions/algol.fish")]
    Completions {
        /// The shell that will read the script
        shell: Shell,
    },
}

#[derive(clap::Args)]
pub struct Run {
    /// The ALGOL program
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// Attach a stream of an `mts` program to a file, as in `5=data.txt` or `PUNCH=out.txt`
    #[arg(long = "stream", value_name = "NAME=FILE", value_parser = streams::binding)]
    pub streams: Vec<streams::Binding>,
    /// Bind a Burroughs or Pascal file, or an OS/360 data set, to a path, as in `CARD=data.txt` or `2=data.txt`; `-` is standard input or output
    #[arg(long = "file", value_name = "NAME=PATH", value_parser = streams::file_binding)]
    pub files: Vec<streams::Binding>,
    /// Give the next parameter to a Burroughs program that is a procedure
    #[arg(long = "parameter", value_name = "VALUE", allow_hyphen_values = true)]
    pub parameters: Vec<String>,
    #[command(flatten)]
    data: Data,
    /// Show each operator and the top of the stack on standard error
    #[arg(long, requires = "fidelity")]
    pub trace: bool,
    /// Fault after this many operators; 0 is no limit [default: 10000000000]
    #[arg(long, value_name = "N", requires = "fidelity")]
    pub step_limit: Option<u64>,
    #[command(flatten)]
    pub language: Language,
}

#[derive(clap::Args)]
pub struct Disasm {
    /// The ALGOL program, or file of procedures
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    #[command(flatten)]
    pub language: Language,
}

#[derive(clap::Args)]
pub struct Translate {
    /// ALGOL programs, files of procedures, or folders of them
    #[arg(required = true, value_name = "PATH", value_hint = ValueHint::AnyPath)]
    pub paths: Vec<PathBuf>,
    /// Write a standalone Cargo project or workspace into this folder
    #[arg(short, long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub output: Option<PathBuf>,
    /// Overwrite files that were edited, or that algol did not write
    #[arg(long, requires = "output")]
    pub force: bool,
    #[command(flatten)]
    pub reports: Reports,
    #[command(flatten)]
    pub language: Language,
}

#[derive(clap::Args)]
pub struct Build {
    /// The ALGOL program
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    /// The executable to write
    #[arg(short, long, value_name = "EXE", value_hint = ValueHint::FilePath)]
    pub output: PathBuf,
    #[command(flatten)]
    pub language: Language,
}

#[derive(clap::Args)]
pub struct Check {
    /// ALGOL programs, files of procedures, or folders of them
    #[arg(required = true, value_name = "PATH", value_hint = ValueHint::AnyPath)]
    pub paths: Vec<PathBuf>,
    /// Also translate, and have rustc type-check the result
    #[arg(long)]
    pub rust: bool,
    #[command(flatten)]
    pub reports: Reports,
    #[command(flatten)]
    pub language: Language,
}

#[derive(clap::Args)]
pub struct Reports {
    /// Write an HTML page for whoever reviews the translation
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub report: Option<PathBuf>,
    /// Write that page's facts and totals as JSON
    #[arg(long, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub report_json: Option<PathBuf>,
}

impl Reports {
    pub fn any(&self) -> bool {
        self.report.is_some() || self.report_json.is_some()
    }
}

/// The flags that say how the program's data was saved.
#[derive(clap::Args)]
pub struct Data {
    /// The encoding of the program's input and files, if it is not to be detected
    #[arg(long, value_name = "NAME")]
    data_encoding: Option<Encoding>,
    /// Read only this many columns of each line of data, as `72` to drop sequence numbers
    #[arg(long, value_name = "N")]
    data_columns: Option<NonZeroUsize>,
}

impl Data {
    /// The variables of the environment that tell the program.
    pub fn variables(&self) -> impl Iterator<Item = streams::Binding> {
        let encoding = self
            .data_encoding
            .map(|it| ("ALGOL_DATA_ENCODING".into(), it.to_string()));
        let columns = self
            .data_columns
            .map(|it| ("ALGOL_DATA_COLUMNS".into(), it.to_string()));
        encoding.into_iter().chain(columns)
    }
}

/// The flags that say what the source means.
#[derive(clap::Args)]
pub struct Language {
    /// The source's dialect, if it is not to be detected
    #[arg(long, value_parser = dialect_names())]
    dialect: Option<Dialect>,
    /// The source's encoding, such as `latin-1` or `cp037`, if it is not to be detected
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
    /// How many columns of each source line count, as `72` or `all`, if that is not to be detected
    #[arg(long, value_name = "N")]
    columns: Option<Columns>,
    /// Also look for included files in this folder
    #[arg(long = "include", value_name = "DIR", value_hint = ValueHint::DirPath)]
    includes: Vec<PathBuf>,
    /// The arithmetic to compute with
    #[arg(long, value_enum, default_value_t = Numerics::Native)]
    numerics: Numerics,
    /// Use the B6700 simulator
    #[arg(long)]
    pub fidelity: bool,
    /// Take the most general form of every construct
    #[arg(long, hide = true)]
    last_rung: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Numerics {
    Native,
    Machine,
}

fn dialect_names() -> impl TypedValueParser<Value = Dialect> {
    PossibleValuesParser::new(Dialect::NAMES.iter().map(|row| row.0)).try_map(|name| name.parse())
}

impl Run {
    /// What the flags say. Only `mts` has streams, so binding one chooses it.
    pub fn settings(&self) -> Outcome<Settings> {
        let mut settings = self.language.settings()?;
        let dialect = &mut settings.options.dialect;
        if !self.streams.is_empty() && *dialect.get_or_insert(Dialect::Mts) != Dialect::Mts {
            return Err(Failure::usage("`--stream` is only for the dialect `mts`"));
        }
        Ok(settings)
    }

    /// The variables of the environment by which streams, files and parameters reach the program.
    pub fn variables(&self) -> impl Iterator<Item = streams::Binding> {
        let bindings = self.streams.iter().chain(&self.files).cloned();
        bindings
            .chain(streams::parameters(&self.parameters))
            .chain(self.data.variables())
    }
}

impl Language {
    /// What the flags say, with no line map.
    pub fn settings(&self) -> Outcome<Settings> {
        match self.fidelity {
            true => self.simulator_settings(),
            false => self.source_settings(),
        }
    }

    /// What the flags say, for a command that compiles for the simulator.
    pub fn simulator_settings(&self) -> Outcome<Settings> {
        let settings = self.source_settings()?;
        match settings.options.dialect {
            Some(other)
                if !matches!(other, Dialect::Algol60 | Dialect::Pascal)
                    && !other.is_burroughs() =>
            {
                Err(Failure::usage_with_help(
                    other.lacks_simulator(),
                    Dialect::OWN_ARITHMETIC,
                ))
            }
            _ => Ok(settings),
        }
    }

    fn source_settings(&self) -> Outcome<Settings> {
        let mut options = Options::default();
        if self.numerics == Numerics::Machine {
            options.numerics = algol::Numerics::Machine;
        }
        options.fidelity = self.fidelity;
        options.last_rung = self.last_rung;
        options.dialect = self.dialect.or(options.dialect);
        let has_machine = options.dialect.is_none_or(Dialect::has_machine_numerics);
        if self.numerics == Numerics::Machine && !has_machine {
            return Err(Failure::usage(
                "`algol60` and `iso-pascal` had no one machine, and so have no `--numerics machine`",
            ));
        }
        let includes = self.includes.clone();
        let mut form = Form::default();
        (form.encoding, form.columns) = (self.encoding, self.columns);
        Ok(Settings {
            options,
            form,
            includes,
        })
    }
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn the_definition_is_consistent() {
        super::Args::command().debug_assert();
    }
}
