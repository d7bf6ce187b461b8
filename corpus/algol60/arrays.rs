use std::process::ExitCode;

use algol_rt::algol60::{in_integer, in_real, out_integer, out_real};
use algol_rt::{Array, Cells, View};

fn multiply(n: i32, a: &Array<f64, 2>, b: &Array<f64, 2>, product: &mut Array<f64, 2>) {
    for i in 1..n + 1 {
        for j in 1..n + 1 {
            let mut s = 0.0;
            for k in 1..n + 1 {
                s += a[[i, k]] * b[[k, j]];
            }
            product[[i, j]] = s;
        }
    }
}

/// The two arrays may be the same
fn add_row(n: i32, from: i32, source: View<f64, 2>, to: i32, target: Cells<f64, 2>) {
    for j in 1..n + 1 {
        target[[to, j]].set(target[[to, j]].get() + source.get([from, j]));
    }
}

/// Works on a copy
fn halved_sum(mut v: Array<f64, 1>) -> f64 {
    v[-1] /= 2.0;
    v[0] /= 2.0;
    v[-1] + v[0]
}

fn program() {
    let n = in_integer(0);
    let mut m: Array<f64, 2> = Array::new([1..=n, 1..=n]);
    let mut square: Array<f64, 2> = Array::new([1..=n, 1..=n]);
    let mut pair: Array<i32, 1> = Array::new(-1..=0);
    for i in 1..=n {
        for j in 1..=n {
            m[[i, j]] = in_real(0);
        }
    }
    let m_cells = m.cells();
    add_row(n, 1, m_cells.view(), 2, m_cells);
    multiply(n, &m, &m, &mut square);
    for i in (1..=n).rev() {
        out_real(1, square[[i, i]]);
    }

    pair[-1] = 3;
    pair[0] = 4;
    out_real(1, halved_sum(pair.map(f64::from)));
    out_integer(1, pair[0]);
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
