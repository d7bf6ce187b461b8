//! Each program of the corpus does in a macro what it does alone.

use std::path::Path;
use std::sync::Mutex;
use std::{env, fs};

include!(concat!(env!("OUT_DIR"), "/corpus.rs"));

/// Some programs write files, and a process has one working folder.
static WORKING_FOLDER: Mutex<()> = Mutex::new(());

fn compare(file: &str, program: fn()) {
    let _turn = WORKING_FOLDER.lock();
    let folder = tempfile::tempdir().unwrap();
    env::set_current_dir(&folder).unwrap();
    let beside = |extension| fs::read(Path::new(file).with_extension(extension)).ok();
    let text = |extension| beside(extension).map(|bytes| String::from_utf8(bytes).unwrap());
    let output = match (
        algol_rt::capture(beside("in").unwrap_or_default(), program),
        text("fault"),
    ) {
        (Ok(captured), None) => captured.output,
        (Err(fault), Some(expected)) => {
            let report = format!("{}fault: {}\n{fault}", fault.error_output, fault.message);
            let mut expected = expected
                .lines()
                .map(|line| line.trim_start_matches([' ', '-', '>']));
            assert!(expected.all(|line| report.contains(line)), "{report}");
            fault.output
        }
        (outcome, _) => panic!("unexpected end: {outcome:?}"),
    };
    assert_eq!(Some(output), text("out"));
}
