//! The left side of an assignment to a name parameter.

use std::cell::Cell;

use crate::{CellExt, fail, round};

/// The left side of an assignment, found before the right side is evaluated.
pub struct Place<'a, T>(Target<'a, T>);

enum Target<'a, T> {
    NotAVariable,
    Ignored,
    Variable(Storage<'a, T>),
    /// Any chain of conversions passes through an integer, so together they round once.
    Converted(Number<'a>, fn(T) -> f64),
}

pub(super) enum Number<'a> {
    Integer(Storage<'a, i32>),
    Real(Storage<'a, f64>),
}

pub(super) enum Storage<'a, T> {
    Cell(&'a Cell<T>),
    Other(Box<dyn Variable<T> + 'a>),
}

/// A variable that is no cell, such as a field or a substring.
pub(crate) trait Variable<T> {
    fn load(&self) -> T;
    fn store(&self, value: T);
}

impl<T> Storage<'_, T> {
    #[inline]
    pub(super) fn store(&self, value: T) {
        match self {
            Self::Cell(cell) => cell.set(value),
            Self::Other(variable) => variable.store(value),
        }
    }
}

impl<T: Clone + Default> Storage<'_, T> {
    pub(super) fn load(&self) -> T {
        match self {
            Self::Cell(cell) => cell.cloned(),
            Self::Other(variable) => variable.load(),
        }
    }
}

impl<'a, T> Place<'a, T> {
    pub(super) const NOT_A_VARIABLE: Self = Self(Target::NotAVariable);

    /// No variable, in a dialect that lets the assignment pass.
    pub(crate) const IGNORED: Self = Self(Target::Ignored);

    #[inline]
    pub(super) fn cell(cell: &'a Cell<T>) -> Self {
        Self(Target::Variable(Storage::Cell(cell)))
    }

    pub(crate) fn of(variable: impl Variable<T> + 'a) -> Self {
        Self(Target::Variable(Storage::Other(Box::new(variable))))
    }

    /// Assigns `value`. Faults if the argument was no variable.
    #[inline]
    #[track_caller]
    pub fn set(self, value: T) {
        match self.0 {
            Target::Variable(Storage::Cell(cell)) => cell.set(value),
            other => other.set(value),
        }
    }

    /// The place of a part of this one.
    pub(super) fn part<U>(self, find: impl FnOnce(Storage<'a, T>) -> Place<'a, U>) -> Place<'a, U> {
        match self.0 {
            Target::Variable(storage) => find(storage),
            Target::Ignored => Place::IGNORED,
            Target::NotAVariable | Target::Converted(..) => Place::NOT_A_VARIABLE,
        }
    }

    pub(super) fn convert<U: Into<f64>>(
        self,
        number: impl Fn(Storage<'a, T>) -> Number<'a>,
    ) -> Place<'a, U> {
        Place(match self.0 {
            Target::NotAVariable => Target::NotAVariable,
            Target::Ignored => Target::Ignored,
            Target::Variable(storage) => Target::Converted(number(storage), U::into),
            Target::Converted(number, _) => Target::Converted(number, U::into),
        })
    }
}

impl<T> Target<'_, T> {
    #[inline(never)]
    #[track_caller]
    fn set(self, value: T) {
        match self {
            Self::Variable(storage) => storage.store(value),
            Self::Converted(number, to_real) => {
                let whole = round(to_real(value));
                match number {
                    Number::Integer(storage) => storage.store(whole),
                    Number::Real(storage) => storage.store(whole.into()),
                }
            }
            Self::Ignored => {}
            Self::NotAVariable => {
                fail("assignment to a name parameter whose argument is not a variable")
            }
        }
    }
}
