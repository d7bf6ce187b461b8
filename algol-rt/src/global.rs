//! Predeclared variables.

use crate::name::{Name, Place, Variable};

/// A variable of the runtime, such as `I_W`. Each thread has its own value.
///
/// A reference to it is an argument for a name parameter.
pub struct Global<T> {
    get: fn() -> T,
    set: fn(T),
}

impl<T> Global<T> {
    pub(crate) const fn new(get: fn() -> T, set: fn(T)) -> Self {
        Self { get, set }
    }

    /// The value.
    #[inline]
    pub fn get(&self) -> T {
        (self.get)()
    }

    /// Assigns `value`.
    #[inline]
    pub fn set(&self, value: T) {
        (self.set)(value);
    }
}

impl<T> Variable<T> for &Global<T> {
    fn load(&self) -> T {
        self.get()
    }

    fn store(&self, value: T) {
        self.set(value);
    }
}

impl<T, E> Name<T, E> for Global<T> {
    fn try_get(&self) -> Result<T, E> {
        Ok(self.get())
    }

    fn try_locate(&self) -> Result<Place<'_, T>, E> {
        Ok(Place::of(self))
    }
}
