//! A minus zero keeps its sign on its way to a partial word.
//! A name on the left is found before the assignment on its right.

use std::cell::Cell;
use std::process::ExitCode;

use algol_rt::burroughs::{Attribute, File, Format, Word, fit};
use algol_rt::burroughs::value::PRINTER;
use algol_rt::{Array, Name, name};

fn opposite(n: i64) -> Word {
    -Word::from(n)
}

fn setboth(n: &dyn Name<i64>, i: &Cell<i64>) {
    let place = n.locate();
    place
        .set(
            fit(
                ({
                    i.set(1);
                    i.get()
                }) + 6,
            ),
        );
}

fn program() {
    let line = File::mcp("LINE").with(Attribute::Kind, PRINTER);
    let mut a: Array<i64, 1> = Array::new(0..=1);
    let a = a.cells();
    let i: Cell<i64> = Cell::new(0);
    let flagged = opposite(i.get());
    setboth(&name::element(|| &a[i.get()]), &i);
    line.write(Format::new("3I2"))
        .item(flagged.bits(46, 1))
        .item(a[0].get())
        .item(a[1].get())
        .end();
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
