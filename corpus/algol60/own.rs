use std::process::ExitCode;

use algol_rt::algol60::out_integer;
use algol_rt::ArrayStore;

/// The variables that the procedures share.
struct State {
    issued: i32,
    seen_store: ArrayStore<i32, 1>,
}

impl State {
    fn ticket(&mut self) -> i32 {
        let value = self.issued + 1;
        self.issued = value;
        value
    }

    /// The array grows, and keeps what it held
    fn remember(&self, n: i32) -> i32 {
        let seen = self.seen_store.enter(1..=n);
        seen[n].set(10 * n);
        seen[1].get() + seen[n].get()
    }
}

fn program() {
    let mut state = State {
        issued: 0,
        seen_store: ArrayStore::default(),
    };
    state.ticket();
    state.ticket();
    out_integer(1, state.ticket());
    out_integer(1, state.remember(1));
    out_integer(1, state.remember(3));
}

fn main() -> ExitCode {
    algol_rt::run(program)
}
