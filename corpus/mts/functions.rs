//! Each function of analysis, where its value is known

use std::process::ExitCode;

use algol_rt::mts::{
    PI, PRINT, arccos, arcsin, arctan, cos, cosh, cot, cx_cos, cx_exp, cx_ln, cx_sin,
    cx_sqrt, erf, erfc, exp, gamma, imag, imag_part, ln, ln_gamma, log, put, put_on,
    real_part, sin, sinh, sqrt, tan, tanh,
};
use algol_rt::{Complex, Text, text};

fn show(x: f64, y: f64) {
    put_on(PRINT, "2F8.4").long_item(x).long_item(y);
}

fn show_complex(w: Complex, z: Complex) {
    show(real_part(w), imag_part(w));
    show(real_part(z), imag_part(z));
}

fn line(title: Text<10>) {
    put(PRINT, "X,A").item(title);
}

fn program() {
    line(text("roots"));
    show(sqrt(2.0), sqrt(6.25));
    line(text("exp"));
    show(exp(1.0), exp(-1.0));
    line(text("ln, log"));
    show(ln(2.0), ln(10.0));
    show(log(2.0), log(1000.0));
    line(text("sin, cos"));
    show(sin(PI / 6.0), sin(1.0));
    show(cos(PI / 3.0), cos(1.0));
    line(text("tan, cot"));
    show(tan(PI / 4.0), tan(1.0));
    show(cot(PI / 6.0), cot(1.0));
    line(text("arcs"));
    show(arcsin(0.5), arcsin(1.0));
    show(arccos(0.5), arccos(-1.0));
    line(text("arctan"));
    show(arctan(1.0), arctan(-1.0));
    line(text("sinh, cosh"));
    show(sinh(1.0), sinh(2.0));
    show(cosh(1.0), cosh(2.0));
    line(text("tanh"));
    show(tanh(1.0), tanh(2.0));
    line(text("erf, erfc"));
    show(erf(1.0), erf(0.5));
    show(erfc(1.0), erfc(0.5));
    line(text("gamma"));
    show(gamma(5.0), gamma(0.5));
    show(ln_gamma(3.0), ln_gamma(11.0));
    line(text("cxsqrt"));
    show_complex(cx_sqrt(Complex::from(3.0) + imag(4.0)), cx_sqrt(imag(2.0)));
    line(text("cxexp"));
    show_complex(cx_exp(imag(1.0)), cx_exp(Complex::from(1.0) + imag(1.0)));
    line(text("cxln"));
    show_complex(cx_ln(imag(1.0)), cx_ln(Complex::from(3.0) + imag(4.0)));
    line(text("cxsin"));
    show_complex(cx_sin(imag(1.0)), cx_sin(Complex::from(1.0) + imag(1.0)));
    line(text("cxcos"));
    show_complex(cx_cos(Complex::from(2.0)), cx_cos(Complex::from(1.0) + imag(1.0)));
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
