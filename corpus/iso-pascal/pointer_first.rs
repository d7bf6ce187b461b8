//! A pointer is followed before an index can change it.

use std::process::ExitCode;

use algol_rt::pascal::{FixedArray, Var, part_of};
use algol_rt::pascal::iso::output;
use algol_rt::Ref;

type Row = FixedArray<i32, 1, 2>;

algol_rt::record! {
    #[derive(Clone, Copy)]
    struct RowCell {
        value: Row,
    }
}

fn renew(now: &mut Ref<RowCell>, old: &mut Ref<RowCell>) -> i32 {
    *old = now.clone();
    *now = Ref::new(RowCell::default());
    now.set_part(|row_cell| &mut row_cell.value[1], 0);
    1
}

fn put(cell: &dyn Var<i32>) {
    cell.set(9);
}

fn program() {
    let mut now = Ref::new(RowCell::default());
    let pointer = now.clone();
    let mut old: Ref<RowCell> = Ref::null();
    let index = renew(&mut now, &mut old);
    pointer.set_part(|row_cell| &mut row_cell.value[index], 7);
    output()
        .field(old.part(|row_cell| &row_cell.value[1]), 2)
        .field(now.part(|row_cell| &row_cell.value[1]), 2);
    now.set_part(|row_cell| &mut row_cell.value[1], 8);
    output()
        .field(
            {
                let pointer = now.clone();
                let index = renew(&mut now, &mut old);
                pointer.part(|row_cell| &row_cell.value[index])
            },
            2,
        );
    let pointer = now.clone();
    let index = renew(&mut now, &mut old);
    put(&part_of(pointer, |row_cell| &mut row_cell.value[index]));
    output()
        .field(old.part(|row_cell| &row_cell.value[1]), 2)
        .field(now.part(|row_cell| &row_cell.value[1]), 2)
        .writeln();
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
