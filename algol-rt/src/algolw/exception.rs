//! Exceptional conditions, and the records that say what to do about them.

use std::cell::Cell;
use std::fmt::Arguments;

use crate::{CellExt, Global, Ref, Text, fail, record, run};

record! {
    /// What to do about an exceptional condition.
    ///
    /// Each condition has a variable, such as [`ENDFILE`], that refers to one of these. Null
    /// ignores the condition. At first each has a record of its own, which allows no occurrence.
    pub struct Exception {
        /// Becomes true when the condition occurs.
        xcpnoted: bool,
        /// How many more occurrences are allowed. The one after them is a fault.
        xcplimit: i32,
        /// Chooses the result: 1 the condition's adjustment, 2 zero, any other its default.
        xcpaction: i32,
        /// Whether an allowed occurrence is reported on standard error.
        xcpmark: bool,
        /// What the program adds to the report.
        xcpmsg: Text<64>,
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Condition {
    Function,
    Overflow,
    Underflow,
    IntegerOverflow,
    Division,
    IntegerDivision,
    SquareRoot,
    Exponential,
    Logarithm,
    Trigonometry,
    EndOfFile,
}

const CONDITIONS: usize = Condition::EndOfFile as usize + 1;

/// Makes the records' numbers, which a program can write, the same as Awe's.
const FIRST_NUMBER: i32 = -8 - Condition::Division as i32;

thread_local! {
    static HANDLERS: [Cell<Ref<Exception>>; CONDITIONS] = std::array::from_fn(initial_handler);
}

fn initial_handler(condition: usize) -> Cell<Ref<Exception>> {
    if condition == Condition::Underflow as usize {
        return Cell::default();
    }
    let record = Exception {
        xcpmark: true,
        ..Exception::default()
    };
    Cell::new(Ref::predeclared(record, FIRST_NUMBER + condition as i32))
}

/// Gives each condition the handler that it had at first.
pub(crate) fn reset_handlers() {
    HANDLERS.with(|handlers| {
        for (condition, handler) in handlers.iter().enumerate() {
            handler.swap(&initial_handler(condition));
        }
    });
}

impl Condition {
    pub(crate) fn handler(self) -> Ref<Exception> {
        HANDLERS.with(|handlers| handlers[self as usize].cloned())
    }

    pub(crate) fn set_handler(self, handler: Ref<Exception>) {
        HANDLERS.with(|handlers| handlers[self as usize].set(handler));
    }

    /// Processes an occurrence. It faults unless the program allows it.
    #[cold]
    #[inline(never)]
    #[track_caller]
    pub(crate) fn signal(self, what: Arguments<'_>) -> Action {
        let handler = self.handler();
        if handler.is_null() {
            return Action::Ignore;
        }
        handler.set(Exception::xcpnoted, true);
        handler.set(Exception::xcplimit, handler.xcplimit().saturating_sub(1));
        let report = || match handler.xcpmsg().to_string().trim() {
            "" => what.to_string(),
            addition => format!("{what} ({addition})"),
        };
        if handler.xcplimit() < 0 {
            fail(&report());
        }
        if handler.xcpmark() {
            run::warn(&report());
        }
        match handler.xcpaction() {
            1 => Action::Adjust,
            2 => Action::Zero,
            _ => Action::Default,
        }
    }
}

/// How the program goes on from a condition.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Action {
    Ignore,
    Default,
    Adjust,
    Zero,
}

impl Action {
    pub(crate) fn result<T: From<f64>>(self, default: T, adjustment: f64) -> T {
        match self {
            Self::Ignore | Self::Default => default,
            Self::Adjust => adjustment.into(),
            Self::Zero => 0.0.into(),
        }
    }
}

/// The [`Global`] for a [`Condition`].
macro_rules! handler {
    ($condition:ident) => {
        Global::new(
            || Condition::$condition.handler(),
            |handler| Condition::$condition.set_handler(handler),
        )
    };
}
pub(crate) use handler;

/// Handles the end of the input. What is read is then zero, false or blank.
pub const ENDFILE: Global<Ref<Exception>> = handler!(EndOfFile);

/// Handles real overflow, where `in_range` looks for it. The adjustment is `±MAXREAL`.
pub const OVFL: Global<Ref<Exception>> = handler!(Overflow);

/// Handles real underflow, where `in_range` looks for it. It is at first null.
pub const UNFL: Global<Ref<Exception>> = handler!(Underflow);

/// Handles `divide` by zero. The default is the dividend, and the adjustment `MAXREAL`.
pub const DIVZERO: Global<Ref<Exception>> = handler!(Division);

/// Handles overflow in `add` and its like. The result wraps.
pub const INTOVFL: Global<Ref<Exception>> = handler!(IntegerOverflow);

/// Handles `div` and `rem` by zero. The result is the dividend.
pub const INTDIVZERO: Global<Ref<Exception>> = handler!(IntegerDivision);

/// Handles `sqrt` below zero. The default is 0, and the adjustment the root of the magnitude.
pub const SQRTERR: Global<Ref<Exception>> = handler!(SquareRoot);

/// Handles overflow in `exp`. The default is 0, and the adjustment `MAXREAL`.
pub const EXPERR: Global<Ref<Exception>> = handler!(Exponential);

/// Handles `ln` and `log` of zero, with the adjustment `-MAXREAL`, and errors of `gamma`.
pub const LNLOGERR: Global<Ref<Exception>> = handler!(Logarithm);

/// Is never consulted, as in Awe: `sin` and `cos` take any argument.
pub const SINCOSERR: Global<Ref<Exception>> = handler!(Trigonometry);

/// Processes the end of the input, and gives what is read in place of an item.
#[track_caller]
pub(crate) fn end_of_file<T: Default>() -> T {
    Condition::EndOfFile.signal(format_args!("end of input"));
    T::default()
}
