use std::process::ExitCode;

use algol_rt::algol60::{int_pow, out_real, out_string};
use algol_rt::Array;

/// Quote stropping, formals without specifications, and integer labels
///
/// `n`: LENGTH
///
/// `s`: RESULT
fn total(v: &Array<f64, 1>, n: i32, s: &mut f64) {
    *s = 0.0;
    for i in 1..n + 1 {
        *s += v[i];
    }
}

#[allow(clippy::nonminimal_bool, clippy::overly_complex_bool_expr)]
fn program() {
    let mut type_: Array<f64, 1> = Array::new(1..=2);
    type_[1] = 1.5e2;
    type_[2] = f64::from(int_pow(2, 3));
    let mut match_ = 0.0;
    total(&type_, 2, &mut match_);
    if match_ >= 100.0 && true {
        out_real(1, match_);
    }
    out_string(1, "A '('NESTED')' STRING");
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
