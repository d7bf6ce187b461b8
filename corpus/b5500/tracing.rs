use std::process::ExitCode;

use algol_rt::burroughs::{File, Row, Table, Word, bcl, real, round};
use algol_rt::burroughs::value::PRINTER;

fn program() {
    let line = File::b5500("LINE", PRINTER, 15);
    let counts = Row::new(1..=3);
    let grid = Table::new([0..=1, 1..=2]);
    let name = bcl("ABCDEF");
    let mut i: i64 = 0;
    let done = false;
    let mut next_passes: i64 = 0;
    loop {
        next_passes += 1;
        line.trace_label("NEXT");
        if next_passes == 3 {
            line.trace("NEXT", "I", next_passes);
            line.trace("DONE", "L", done);
            line.trace("NAME", "A", name);
            line.trace_row("COUNTS", "I", &counts);
            line.trace_table("GRID", "E", &grid, 2);
            line.trace_element("GRID", [1, 2], "E", grid.get([1, 2]));
        }
        i += 1;
        let value = round(10.6 * real(i));
        if i == 2 {
            line.trace_element("COUNTS", [i], "I", value);
        }
        counts.set(i, Word::from(value));
        if i >= 3 {
            break;
        }
        _ = grid.get([i - 1, i]); // A bad subscript faults here.
        let x;
        grid.set(
            [i - 1, i],
            Word::from({
                let value = real(-i) / 8.0;
                line.trace("X", "E", value);
                x = value;
                x
            }),
        );
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
