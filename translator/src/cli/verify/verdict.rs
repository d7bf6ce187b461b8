//! What two runs come to, in words.

use std::collections::BTreeSet;
use std::fmt;

use algol_rt::journal::{STANDARD_OUTPUT, original_name};

use super::assignments::{Parting, Step};
use super::compare::{Difference, compare};
use super::finished::Finished;

const FAULTED: i32 = 3;
/// Of a long line, this many characters are shown from a little before the first that differs.
const SHOWN: usize = 120;

/// How far the runs are apart.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Distance {
    #[default]
    None,
    Rounding,
    Real,
}

#[derive(Default)]
pub struct Verdict {
    distance: Distance,
    /// A heading each, with its lines of detail.
    findings: Vec<String>,
}

impl Verdict {
    /// Compares the translation's run with the simulator's.
    pub fn of_runs(ours: &Finished, theirs: &Finished, tolerance: f64) -> Self {
        let mut verdict = Self::default();
        let mut names = Vec::from_iter(BTreeSet::from_iter(
            ours.outputs.keys().chain(theirs.outputs.keys()),
        ));
        names.sort_by_key(|&name| name != STANDARD_OUTPUT);
        for name in names {
            match [ours, theirs].map(|run| run.outputs.get(name)) {
                [Some(a), Some(b)] => verdict.add_output(name, [a, b], theirs, tolerance),
                both => {
                    let states = both.map(|it| it.map_or("absent", |_| "present").into());
                    let heading = format!("only one run leaves {}", title(name));
                    verdict.add(Distance::Real, heading, states);
                }
            }
        }
        verdict.add_endings([ours, theirs]);
        verdict
    }

    pub fn differs(&self) -> bool {
        self.distance == Distance::Real
    }

    fn add(&mut self, distance: Distance, heading: String, [ours, theirs]: [String; 2]) {
        self.distance = self.distance.max(distance);
        self.findings.push(format!(
            "{heading}\n  translation: {ours}\n  simulator:   {theirs}"
        ));
    }

    fn add_output(&mut self, name: &str, [a, b]: [&[u8]; 2], simulator: &Finished, tolerance: f64) {
        let found = compare(a, b, tolerance);
        let place = |it: &Difference| {
            let writer = simulator.writer_of(name, it.line, it.offset);
            let writer = match it.texts[1] {
                Some(_) => writer.map(|place| format!(", written at {place}")),
                None => writer.map(|place| format!(", after the write at {place}")),
            };
            format!(
                "line {} of {}{}",
                it.line + 1,
                title(name),
                writer.unwrap_or_default()
            )
        };
        if let Some(first) = &found.first_rounding {
            let (count, most, place) = (found.roundings, found.largest_rounding, place(first));
            let heading = match count {
                1 => format!("1 number differs by rounding ({most:.1e}), on {place}"),
                _ => format!(
                    "{count} numbers differ by rounding (up to {most:.1e}), first on {place}"
                ),
            };
            self.add(Distance::Rounding, heading, texts(first));
        }
        if let Some(real) = &found.real {
            let size = real.relative.map(|it| format!(" ({it:.1e})"));
            let heading = format!(
                "the first real difference{} is on {}",
                size.unwrap_or_default(),
                place(real)
            );
            self.add(Distance::Real, heading, texts(real));
        }
    }

    /// An interrupt has the machine's own wording, so faults are compared by their places.
    fn add_endings(&mut self, both: [&Finished; 2]) {
        let [ours, theirs] = both.map(|run| (run.status, fault(run).map(|it| it.1)));
        let (distance, heading) = match ours.0 {
            Some(0) if ours == theirs => return,
            Some(FAULTED) if ours == theirs && !is_cut_short(both[1]) => {
                (Distance::None, "both runs fault at the same line")
            }
            _ => (Distance::Real, "the runs do not end alike"),
        };
        self.add(distance, heading.into(), both.map(ending));
    }

    /// These explain the outputs, and do not change the verdict: a variable may never be written out.
    pub fn add_assignments(&mut self, parting: Option<Parting<'_>>) {
        let Some(Parting {
            rounded,
            parted,
            count,
        }) = parting
        else {
            return self
                .findings
                .push("the assignments took too long to compare".into());
        };
        for (step, how) in [(rounded, "differs by rounding"), (parted, "really differs")] {
            if let Some(Step {
                count,
                both: [a, b],
            }) = step
            {
                let shown = [(a, b), (b, a)].map(|(own, other)| match own {
                    Some(it) => format!(
                        "{} := {}, at {}",
                        it.site.name,
                        it.shown(other),
                        it.site.place
                    ),
                    None => "no further assignment".into(),
                });
                let heading = format!("the first assignment that {how} is number {count}");
                self.add(Distance::None, heading, shown);
            }
        }
        match (rounded, parted) {
            (None, None) => self
                .findings
                .push(format!("assignments: all {count} agree")),
            (_, None) => self
                .findings
                .push(format!("assignments: all {count} are within the tolerance")),
            _ => {}
        }
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let summary = match self.distance {
            Distance::None => "agree: the translation and the simulator write the same",
            Distance::Rounding => {
                "rounding: the translation and the simulator differ only within the tolerance"
            }
            Distance::Real => "differ: the translation and the simulator disagree",
        };
        writeln!(formatter, "{summary}")?;
        self.findings
            .iter()
            .try_for_each(|it| writeln!(formatter, "{it}"))
    }
}

fn title(name: &str) -> String {
    match name {
        STANDARD_OUTPUT => "standard output".into(),
        _ => format!("the file `{}`", original_name(name)),
    }
}

/// Both sides of a difference. What is no number is quoted, so that blanks can be seen.
fn texts(difference: &Difference) -> [String; 2] {
    let [a, b] = difference
        .texts
        .each_ref()
        .map(|it| it.as_deref().unwrap_or("").chars());
    let skipped = a
        .zip(b)
        .take_while(|(a, b)| a == b)
        .count()
        .saturating_sub(SHOWN / 2);
    difference.texts.each_ref().map(|text| match text {
        None => "the end of the output".into(),
        Some(number) if difference.relative.is_some() => number.clone(),
        Some(line) => {
            let part: String = line.chars().skip(skipped).take(SHOWN).collect();
            let cut = |is_cut| if is_cut { "..." } else { "" };
            format!(
                "{}{part:?}{}",
                cut(skipped > 0),
                cut(line.chars().count() > skipped + SHOWN)
            )
        }
    })
}

/// The message and the place of the fault that ended a run.
fn fault(run: &Finished) -> Option<(&str, &str)> {
    let (_, report) = run
        .messages
        .rsplit_once("fault: ")
        .filter(|_| run.status == Some(FAULTED))?;
    let (message, place) = report.split_once("\n --> ")?;
    Some((message, place.lines().next()?))
}

fn is_cut_short(simulator: &Finished) -> bool {
    fault(simulator).is_some_and(|(message, _)| message.starts_with("step limit"))
}

fn ending(run: &Finished) -> String {
    match (run.status, fault(run)) {
        (_, Some((message, place))) => format!("fault at {place}: {message}"),
        (Some(0), _) => "reached its end".into(),
        (Some(status), _) => format!("status {status}: {}", run.messages.trim_end()),
        (None, _) => "stopped, having run too long or written too much".into(),
    }
}
