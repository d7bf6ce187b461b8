//! Runs programs on the simulator and as Rust, and compares what they do.

use std::panic::{self, AssertUnwindSafe};
use std::process::Command;
use std::time::Duration;

use algol::{Diagnostic, Dialect, Numerics, Options, Source};
use algol_rt::b6000::{Settings, execute};
use algol_tests::batch::{Batch, Compiler, Unit};
use algol_tests::finish_within;

const STEP_LIMIT: u64 = 30_000;
const PATIENCE: Duration = Duration::from_secs(5);
const FAULTED: i32 = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rung {
    Best,
    Last,
}

#[derive(Debug)]
pub struct Outcome {
    pub output: String,
    pub fault: Option<String>,
}

/// A program, and what it does on the simulator.
pub struct Case {
    pub dialect: Dialect,
    pub text: String,
    pub simulated: Result<Outcome, Failure>,
}

#[derive(Clone, Debug)]
pub struct Failure {
    pub symptom: Symptom,
    pub detail: String,
}

/// What a smaller program must keep, to count as the same failure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Symptom {
    Refused,
    Panicked,
    DoesNotCompile,
    Crashed,
    Differs,
    DiffersAndFaults,
}

impl Symptom {
    fn with(self, detail: impl Into<String>) -> Failure {
        Failure {
            symptom: self,
            detail: detail.into(),
        }
    }
}

impl Case {
    /// `None` if the program does not end soon, or has no machine numerics and needs them.
    pub fn simulate(dialect: Dialect, text: String) -> Option<Self> {
        let mut settings = Settings::default();
        settings.step_limit = Some(STEP_LIMIT);
        let simulated = compile(dialect, &text, |source, options| {
            let code = algol::machine_code(source, &options)?;
            Ok(
                match algol_rt::capture("", || execute(&code.image, &settings)) {
                    Ok(run) => Outcome {
                        output: run.output,
                        fault: None,
                    },
                    Err(fault) => Outcome {
                        fault: Some(fault.to_string()),
                        output: fault.output,
                    },
                },
            )
        });
        let is_unfit = simulated.as_ref().is_ok_and(|it| {
            it.faults_with("step limit") || dialect == Dialect::Algol60 && it.outgrows_exactness()
        });
        (!is_unfit).then_some(Self {
            dialect,
            text,
            simulated,
        })
    }

    pub fn has_bad_subscript(&self) -> bool {
        (self.simulated.as_ref()).is_ok_and(|it| it.faults_with("invalid index"))
    }

    fn translate(&self, rung: Rung, name: &str) -> Result<Unit, Failure> {
        self.simulated.as_ref().map_err(Failure::clone)?;
        compile(self.dialect, &self.text, |source, mut options| {
            options.last_rung = rung == Rung::Last;
            Ok(Unit::new(
                name,
                name.into(),
                algol::translate(source, &options)?,
            ))
        })
    }

    fn compare(&self, translated: &Outcome) -> Result<Agreement, Failure> {
        let simulated = self.simulated.as_ref().map_err(Failure::clone)?;
        if simulated.output == translated.output
            && simulated.fault.is_some() == translated.fault.is_some()
        {
            return Ok(if simulated.fault.is_some() {
                Agreement::Faulted
            } else {
                Agreement::Ended
            });
        }
        let has_32_bits = self.dialect == Dialect::Algol60;
        let overflows = ["integer overflow", "range of integers"]
            .iter()
            .any(|words| translated.faults_with(words));
        if has_32_bits && overflows && simulated.output.starts_with(&translated.output) {
            return Ok(Agreement::UntilOverflow);
        }
        let show = |it: &Outcome| {
            format!(
                "{} {:?}",
                it.output.split_whitespace().collect::<Vec<_>>().join(" "),
                it.fault
            )
        };
        let symptom = match simulated.fault.as_ref().or(translated.fault.as_ref()) {
            Some(_) => Symptom::DiffersAndFaults,
            None => Symptom::Differs,
        };
        Err(symptom.with(format!(
            "simulator: {}\nRust:      {}",
            show(simulated),
            show(translated)
        )))
    }
}

impl Outcome {
    /// Whether its numbers near 39 bits, past which an `f64` is more exact than a word.
    fn outgrows_exactness(&self) -> bool {
        let mut numbers = self.output.split_whitespace();
        numbers.any(|it| it.parse().is_ok_and(|it: f64| it.abs() > 1e10))
            || self.faults_with("exponent overflow")
    }

    fn faults_with(&self, words: &str) -> bool {
        self.fault
            .as_ref()
            .is_some_and(|fault| fault.contains(words))
    }
}

/// How far a translation and the simulator did the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Agreement {
    Ended,
    /// Both faulted, after the same output.
    Faulted,
    /// An integer of ALGOL 60 outgrew the translation's 32 bits, where the simulator has 39.
    UntilOverflow,
}

/// Translates each case at its rung, with one run of rustc for all, and holds it to the simulator.
pub fn judge(compiler: &Compiler, trials: &[(&Case, Rung)]) -> Vec<Result<Agreement, Failure>> {
    let (mut units, mut positions) = (Vec::new(), Vec::new());
    for (case, rung) in trials {
        positions.push(
            case.translate(*rung, &format!("p{}", units.len()))
                .map(|unit| {
                    units.push(Ok(unit));
                    units.len() - 1
                }),
        );
    }
    let batch = (!units.is_empty()).then(|| Batch::build(compiler, units));
    let verdicts = trials.iter().zip(positions).map(|((case, _), position)| {
        let position = position?;
        let command = batch
            .as_ref()
            .expect("it holds this unit")
            .command(position);
        let command = command.map_err(|messages| Symptom::DoesNotCompile.with(messages))?;
        case.compare(&run(command.expect("it is a program"))?)
    });
    verdicts.collect()
}

fn run(mut command: Command) -> Result<Outcome, Failure> {
    let run = finish_within(PATIENCE, &mut command, b"");
    let run = run.ok_or_else(|| Symptom::Crashed.with("it does not end"))?;
    // ALGOL 60 has native reals, whose zero has a sign.
    let output = run.stdout.replace("-0 ", "0 ");
    match run.status {
        Some(0) => Ok(Outcome {
            output,
            fault: None,
        }),
        Some(FAULTED) => Ok(Outcome {
            output,
            fault: Some(run.stderr),
        }),
        status => Err(Symptom::Crashed.with(format!("status {status:?}: {}", run.stderr))),
    }
}

/// Gives `text` to a back end, and makes a failure of its errors or its panic.
fn compile<T>(
    dialect: Dialect,
    text: &str,
    back_end: impl FnOnce(&Source, Options) -> Result<T, Vec<Diagnostic>>,
) -> Result<T, Failure> {
    let source = Source::new("generated", text.as_bytes());
    let mut options = Options::default();
    options.dialect = Some(dialect);
    if dialect != Dialect::Algol60 {
        options.numerics = Numerics::Machine;
    }
    match panic::catch_unwind(AssertUnwindSafe(|| back_end(&source, options))) {
        Ok(result) => result.map_err(|errors| {
            Symptom::Refused.with(
                errors
                    .iter()
                    .map(|error| error.render(&source, false))
                    .collect::<String>(),
            )
        }),
        Err(_) => Err(Symptom::Panicked.with("its message is on standard error")),
    }
}
