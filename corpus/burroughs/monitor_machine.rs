use std::process::ExitCode;

use algol_rt::burroughs::{Attribute, File, Word, fit};
use algol_rt::burroughs::value::PRINTER;

#[allow(unused_assignments)]
fn program() {
    let line = File::mcp("LINE").with(Attribute::Kind, PRINTER);
    let value = Word::integer(4) / 5;
    let mut x = Word::default();
    line.trace_change("X", [], "E", x, value);
    x = value;
    const VALUE: i64 = 2;
    line.trace_change("X", [], "E", x, Word::from(VALUE));
    x = Word::from(VALUE);
    let mut n: i64 = 0;
    let mut again_passes: i64 = 0;
    loop {
        again_passes = fit(again_passes + 1);
        if again_passes % 2 == 0 {
            line.trace("N", "I", n);
        }
        n = fit(n + 1);
        if n >= 5 {
            break;
        }
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
