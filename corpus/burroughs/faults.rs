//! ON and TRY, in a block and in a procedure.

use std::process::ExitCode;

use algol_rt::burroughs::{
    Attribute, File, Format, Handlers, Trap, divide, guard, real, recovered, round,
};
use algol_rt::burroughs::value::PRINTER;
use algol_rt::Array;

/// The handler ends with the procedure.
fn ratio(x: f64, y: f64) -> f64 {
    let mut frame = RatioFrame {
        x,
        y,
        result: 0.0,
        handlers: Handlers::default(),
    };
    loop {
        guard(|| frame.ratio_guarded());
        if !frame.handlers.catches() {
            break;
        }
    }
    frame.result
}

/// The variables of `ratio` that its inner procedures use.
struct RatioFrame {
    x: f64,
    y: f64,
    result: f64,
    handlers: Handlers,
}

impl RatioFrame {
    fn ratio_guarded(&mut self) {
        if self.handlers.entry() == 1 {
            self.result = -1.0;
        } else {
            self.handlers.on([Trap::ZeroDivide], 1);
            self.result = divide(self.x, self.y);
        }
    }
}

/// The variables that the procedures share.
struct State {
    line: File,
    a: Array<f64, 1>,
    i: i64,
    zero: i64,
    kind: i64,
    handlers: Handlers,
}

impl State {
    fn attempt(&mut self) {
        self.i = round(self.a[self.i]);
    }

    fn attempt_2(&mut self) {
        self.i = 1 / self.zero;
    }

    fn guarded(&mut self) {
        'armed: {
            'fault: {
                'indexed: {
                    'armed_2: {
                        'fault_2: {
                            match self.handlers.entry() {
                                1 => {
                                }
                                2 => break 'fault_2,
                                3 => break 'fault,
                                _ => {
                                    self.line
                                        .write(Format::new("2F6.2"))
                                        .item(ratio(1.0, 4.0))
                                        .item(ratio(1.0, 0.0))
                                        .end();

                                    self.handlers.on([Trap::ZeroDivide], 1);
                                    self.i = 7;
                                    self.i /= self.zero;
                                    self.line.write(Format::new("'NOT REACHED'")).end();
                                }
                            }
                            self.line
                                .write(Format::new("'I IS STILL', I2"))
                                .item(self.i)
                                .end();

                            self.handlers.on([Trap::Any], 2);
                            break 'armed_2;
                        }
                        self.kind = self.handlers.number();
                        break 'indexed;
                    }
                    self.i = 0;
                    while self.i <= 9 {
                        _ = self.a[self.i]; // A bad subscript faults here.
                        self.a[self.i] = ratio(real(self.i), 1.0);
                        self.i += 1;
                    }
                }
                self.line
                    .write(Format::new("'FAULT', I2, ' AT', I2"))
                    .item(self.kind)
                    .item(self.i)
                    .end();

                guard(|| self.attempt());
                if recovered() {
                    guard(|| self.attempt_2());
                    if recovered() {
                        self.i = 99;
                    }
                }
                self.line.write(Format::new("I3")).item(self.i).end();

                self.handlers.off([Trap::Any]);
                self.handlers.on([Trap::InvalidIndex], 3);
                break 'armed;
            }
            self.line.write(Format::new("'NO JUMP'")).end();
            Handlers::give_up(&self.handlers);
        }
        self.a[self.i] = 0.0;
    }
}

fn program() {
    let mut state = State {
        line: File::mcp("LINE").with(Attribute::Kind, PRINTER),
        a: Array::new(0..=3),
        i: 0,
        zero: 0,
        kind: 0,
        handlers: Handlers::default(),
    };
    loop {
        guard(|| state.guarded());
        if !state.handlers.catches() {
            break;
        }
    }
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
