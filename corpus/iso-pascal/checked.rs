//! Each index is checked before a later function can print.

use std::process::ExitCode;

use algol_rt::pascal::FixedArray;
use algol_rt::pascal::iso::output;
use algol_rt::Ref;

type Grid = FixedArray<FixedArray<i32, 1, 2>, 1, 2>;

algol_rt::record! {
    #[derive(Clone, Copy)]
    struct GridCell {
        value: Grid,
    }
}

fn one() -> i32 {
    output().write("one ");
    1
}

fn program() {
    let held = Ref::new(GridCell::default());
    let mut plain = Grid::default();
    for i in 2..=3 {
        _ = held.part(|grid_cell| &grid_cell.value[i]); // A bad subscript faults here.
        let index = one();
        _ = held.part(|grid_cell| &grid_cell.value[i][index]); // A bad subscript faults here.
        held.set_part(|grid_cell| &mut grid_cell.value[i][index], one());
        _ = plain[i]; // A bad subscript faults here.
        let index = one();
        _ = plain[i][index]; // A bad subscript faults here.
        plain[i][index] = held.part(|grid_cell| &grid_cell.value[i][1]) + one();
        output().field(plain[i][1], 1).writeln();
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
