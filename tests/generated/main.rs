//! Generated programs must do the same on the simulator, on the best rung and on the last.
//!
//! | Variable | Holds |
//! | --- | --- |
//! | `ALGOL_SEEDS` | the programs to run, as in `1000..2000` |
//! | `ALGOL_SHRINK` | how many of the failures to shrink; 1 if it is unset |

mod edit;
mod generate;
mod model;
mod print;
mod run;
mod shrink;

use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::{env, fs};

use algol::Dialect;
use algol_tests::batch::{Compiler, Tool};

use model::Block;
use run::{Agreement, Case, Failure, Rung, Symptom};

const QUICK_SEEDS: Range<u64> = 0..60;
const MOST_WORDS: usize = 520;
const SPARE_ELEMENTS: i8 = 20;
const PROGRAMS_PER_BATCH: usize = 100;
const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");
/// A seed's dialect is its place in this cycle.
const DIALECTS: [Dialect; 5] = [
    Dialect::Algol60,
    Dialect::Burroughs,
    Dialect::Pascal,
    Dialect::Algol60,
    Dialect::Burroughs,
];

struct Drawn {
    seed: u64,
    program: Block,
    case: Case,
}

/// The first program of `seed` that is compact, and that the simulator soon finishes.
fn draw(seed: u64) -> Drawn {
    let dialect = DIALECTS[seed as usize % DIALECTS.len()];
    let mut attempts = (0..100).filter_map(|attempt| {
        let program = generate::program(dialect, seed * 100 + attempt);
        let text = Some(print::source(dialect, &program))
            .filter(|it| it.split_whitespace().count() <= MOST_WORDS)?;
        let case = Case::simulate(dialect, text)?;
        // A program that only a bad subscript stops is no terminating program.
        if case.has_bad_subscript() {
            let roomy = print::with_spare_elements(dialect, &program, SPARE_ELEMENTS);
            Case::simulate(dialect, roomy)?;
        }
        Some(Drawn {
            seed,
            program,
            case,
        })
    });
    attempts.next().expect("most programs end")
}

#[test]
fn both_rungs_agree_with_the_simulator() {
    let seeds = env::var("ALGOL_SEEDS").map_or(QUICK_SEEDS, |text| {
        let (first, end) = text.split_once("..").expect("ALGOL_SEEDS is FIRST..END");
        first.parse().unwrap()..end.parse().unwrap()
    });
    let to_shrink = env::var("ALGOL_SHRINK").map_or(1, |text| text.parse().unwrap());
    let compiler = Compiler::new(Tool::Rustc, SCRATCH.as_ref());
    let (mut agreed, mut failed) = (BTreeMap::new(), Vec::new());
    for seeds in Vec::from_iter(seeds).chunks(PROGRAMS_PER_BATCH) {
        let programs: Vec<_> = seeds.iter().copied().map(draw).collect();
        let trials: Vec<_> = programs
            .iter()
            .flat_map(|it| [(&it.case, Rung::Best), (&it.case, Rung::Last)])
            .collect();
        for (drawn, verdicts) in programs
            .iter()
            .zip(run::judge(&compiler, &trials).chunks(2))
        {
            let (rung, failure) = match verdicts {
                [Err(failure), _] => (Rung::Best, failure),
                [_, Err(failure)] => (Rung::Last, failure),
                _ => {
                    let least = *verdicts.iter().flatten().max().unwrap();
                    *agreed
                        .entry((drawn.case.dialect.name(), least))
                        .or_insert(0) += 1;
                    continue;
                }
            };
            report(drawn.seed, "", &drawn.case.text, rung, failure);
            if failed.len() < to_shrink && failure.symptom != Symptom::Refused {
                report_shrunk(&compiler, drawn, rung, failure.symptom);
            }
            failed.push(drawn.seed);
        }
        println!(
            "to seed {}: {agreed:?}, and {} failed",
            seeds[seeds.len() - 1],
            failed.len()
        );
    }
    assert!(failed.is_empty(), "these seeds failed: {failed:?}");
    let ended = agreed
        .iter()
        .filter(|((_, how), _)| *how == Agreement::Ended);
    let (ended, all): (usize, usize) = (ended.map(|(_, count)| count).sum(), agreed.values().sum());
    assert!(
        all < 20 || ended * 4 > all * 3,
        "too many programs fault: {agreed:?}"
    );
}

fn report(seed: u64, suffix: &str, text: &str, rung: Rung, failure: &Failure) {
    let folder = Path::new(SCRATCH).join("generated");
    let path: PathBuf = folder.join(format!("{seed}{suffix}.txt"));
    fs::create_dir_all(folder)
        .and_then(|()| fs::write(&path, text))
        .unwrap();
    println!(
        "seed {seed}, {rung:?} rung: {:?}, in {}\n{}\n",
        failure.symptom,
        path.display(),
        failure.detail
    );
}

fn report_shrunk(compiler: &Compiler, drawn: &Drawn, rung: Rung, symptom: Symptom) {
    let dialect = drawn.case.dialect;
    let failures = |texts: Vec<String>| -> Vec<Option<Failure>> {
        let cases: Vec<_> = texts
            .into_iter()
            .map(|text| Case::simulate(dialect, text))
            .collect();
        let trials: Vec<_> = cases.iter().flatten().map(|case| (case, rung)).collect();
        let mut verdicts = run::judge(compiler, &trials).into_iter();
        let failure = |case: &Option<Case>| {
            case.as_ref()
                .and_then(|_| verdicts.next()?.err())
                .filter(|it| it.symptom == symptom)
        };
        cases.iter().map(failure).collect()
    };
    let still_fails = |texts| failures(texts).iter().map(Option::is_some).collect();
    let text = print::source(
        dialect,
        &shrink::shrink(dialect, drawn.program.clone(), &still_fails),
    );
    let failure = failures(vec![text.clone()])
        .remove(0)
        .expect("it failed before");
    println!("{text}");
    report(drawn.seed, "-shrunk", &text, rung, &failure);
}
