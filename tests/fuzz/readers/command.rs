//! What only the command reads: settings, a project's record, and the runs that `verify` compares.

use std::path::Path;
use std::sync::LazyLock;

use algol::journal::Site;
use algol::{Options, Source};
use algol_rt::journal::MARK;
use algol_tests::random::Random;

use crate::cli::config_file::Config;
use crate::cli::project::record::Record;
use crate::cli::verify::assignments::follow;
use crate::cli::verify::finished::Finished;
use crate::cli::verify::verdict::Verdict;
use crate::mutate::mutate;
use crate::seeds;
use crate::targets::{ACCEPTED, Reader};

pub const READERS: &[Reader] = &[
    Reader {
        name: "settings",
        seeds: || seeds::of(SETTINGS),
        read: |bytes, _| match Config::parse(Path::new(""), &String::from_utf8_lossy(bytes)) {
            Ok(config) => format!("{ACCEPTED} {}", config.rules.len() + config.skip.len()),
            Err((_, problem)) => problem,
        },
    },
    Reader {
        name: "project-record",
        seeds: || {
            let paths = ["Cargo.toml", "src/main.rs", "data/a b/é.txt"];
            let files = paths.map(|path| (path.into(), path.into()));
            vec![Record::of(&files).text().into()]
        },
        read: project_record,
    },
    Reader {
        name: "journals",
        seeds: || seeds::of(RUNS),
        read: verify,
    },
];

const SETTINGS: &[&str] = &[
    "version = 1\ndialect = \"algol60\"\nsources = [\"decks/*\", \"{a,b}?.[x-z]\"]\n\
     skip = [\"./attic/\", \"**/*-old.alg\"]\nencoding = 'cp037'\ncolumns = 72\n",
    "include = ['a']\n[[files]]\npath = \"decks/**/[!a]\\\\*\"\ndialect = \"mts\"\n\
     include = [\"copy\"]\n[[files]]\npath = 'b'\ncolumns = '1-72' # cards\nencoding = 'utf-16'\n",
];

/// Standard output, a file and standard error, with a form feed between them and `~` for [`MARK`].
const RUNS: &[&str] = &[
    "x= 3 1.00000000000@+02\n-.5'-3 é 549755813887\n\x0ca\nb\n\x0c\
     ~byte\t/\t0\tp.alg:2\n~byte\t/\t23\tp.alg:3\n~record\tf\t1\tp.alg:4\n",
    "\x0calgol-records 1 6\n000001000002 1.5D0\x0c~record\tf\t0\tp.alg:1\n~record\tf\t1\tp.alg:2\n\
     fault: step limit reached\n --> p.alg:7\n",
    "7\n\x0c\x0c~store\t0\ti\t4607182418800017408\t1\n~store\t1\tn\t4602678819172646912\t0\n\
     ~store\t2\tt\t0\t0\n~store\t0\tw\t0\t281474976710655\nfault: invalid index\n --> p.alg:1\n",
];

fn project_record(bytes: &[u8], _: &mut Random) -> String {
    let Some(record) = Record::parse(bytes) else {
        return "refused".into();
    };
    // These files may be removed, so none may lie outside the project.
    for path in record.paths() {
        let leads_out = path.starts_with('/') || path.split('/').any(|part| part == "..");
        assert!(!leads_out, "{path}");
    }
    format!("{ACCEPTED} {}", record.paths().count())
}

/// Compares the run that `bytes` describe with one that is a little different.
fn verify(bytes: &[u8], random: &mut Random) -> String {
    static SITES: LazyLock<Vec<Site>> = LazyLock::new(|| {
        let text = b"begin integer i; real x; Boolean b; i := 1; x := 0.5; b := false end";
        let mut options = Options::default();
        options.journal = true;
        let code = algol::machine_code(&Source::new("p.alg", text), &options);
        code.unwrap().sites
    });
    let mut both = [bytes, &mutate(bytes, bytes, random)].map(|it| run(it, random));
    both.rotate_left(random.below(2));
    let [(ours, our_lines), (theirs, their_lines)] = both;
    let tolerance = *random.pick(&[0.0, 1e-9, 0.9]);
    let mut verdict = Verdict::of_runs(&ours, &theirs, tolerance);
    let journals = [our_lines, their_lines].map(Vec::into_iter);
    let sites = [&SITES[random.below(2)..], &SITES[..]];
    verdict.add_assignments(Some(follow(journals, sites, tolerance)));
    let text = verdict.to_string();
    let findings = [
        "rounding",
        "written",
        "after the",
        "only one",
        "fault",
        "...",
    ];
    format!(
        "{ACCEPTED} {:?}",
        findings.map(|it| text.matches(it).count().min(3))
    )
}

/// A run in the form of [`RUNS`], and the lines of its standard error.
fn run(bytes: &[u8], random: &mut Random) -> (Finished, Vec<String>) {
    let mut parts = bytes.splitn(3, |&byte| byte == b'\x0c');
    let [output, file, errors] = [(); 3].map(|()| parts.next().unwrap_or_default());
    let errors = String::from_utf8_lossy(errors).replace('~', &MARK.to_string());
    let lines = Vec::from_iter(errors.lines().map(String::from));
    let status = *random.pick(&[Some(0), Some(3), Some(3), Some(101), None]);
    let mut finished = Finished::new(status, output.into(), &lines);
    if !file.is_empty() {
        finished.outputs.insert("f".into(), file.into());
    }
    (finished, lines)
}
