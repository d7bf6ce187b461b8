//! A reference variable, seen as one for other record classes.

use super::place::Storage;
use super::{Name, Place, Variable};

/// `reference`, for a parameter of other classes: `as_classes(&r, |r| r.to::<AOrB>(), |p| p.to::<A>())`.
pub fn as_classes<T: Clone + Default, U, E>(
    reference: &dyn Name<T, E>,
    inward: fn(T) -> U,
    outward: fn(U) -> T,
) -> Converted<&dyn Name<T, E>, T, U> {
    Converted {
        inner: reference,
        inward,
        outward,
    }
}

/// What [`as_classes`] returns.
pub struct Converted<I, T, U> {
    inner: I,
    inward: fn(T) -> U,
    outward: fn(U) -> T,
}

impl<T: Clone + Default, U, E> Name<U, E> for Converted<&dyn Name<T, E>, T, U> {
    fn try_get(&self) -> Result<U, E> {
        self.inner.try_get().map(self.inward)
    }

    fn try_locate(&self) -> Result<Place<'_, U>, E> {
        let (inward, outward) = (self.inward, self.outward);
        Ok(self.inner.try_locate()?.part(|inner| {
            Place::of(Converted {
                inner,
                inward,
                outward,
            })
        }))
    }
}

impl<T: Clone + Default, U> Variable<U> for Converted<Storage<'_, T>, T, U> {
    fn load(&self) -> U {
        (self.inward)(self.inner.load())
    }

    fn store(&self, value: U) {
        self.inner.store((self.outward)(value));
    }
}
