//! Arguments are found from left to right, also where a subscript must be taken before the call.

use std::process::ExitCode;

use algol_rt::pascal::FixedArray;
use algol_rt::pascal::iso::output;

fn advance(n: &mut i32) -> i32 {
    *n += 1;
    10 * *n
}

fn late(amount: i32, cell: &mut i32, count: &mut i32) {
    *cell = amount;
    *count += 1;
}

fn total(n: &mut i32, a: &mut FixedArray<i32, 0, 4>) -> i32 {
    a[3] += 1;
    advance(n)
}

fn early(cell: &mut i32, amount: i32) {
    *cell = amount;
}

fn program() {
    let mut a: FixedArray<i32, 0, 4> = FixedArray::default();
    for k in 0..4 {
        a[k] = 0;
    }
    let mut i = 0;
    let amount = advance(&mut i);
    let index = i;
    late(amount, &mut a[index], &mut i);
    let index = i;
    let amount = total(&mut i, &mut a);
    early(&mut a[index], amount);
    output().field(a[0], 3).field(a[1], 3).field(a[2], 3).field(a[3], 3).writeln();
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
