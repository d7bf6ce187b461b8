//! Part of a string as an argument.

use super::place::Storage;
use super::{Name, Place, Variable};
use crate::Text;
use crate::text::substring_start;

/// Part of `base`, as in `substring(&line, || i.get())`. The parameter gives its length.
pub fn substring<const N: usize, E, F: Fn() -> i32>(
    base: &dyn Name<Text<N>, E>,
    offset: F,
) -> Substring<'_, N, E, F> {
    let find = |offset: &F| Ok(offset());
    Substring { base, offset, find }
}

/// A [`substring`] whose offset may jump, as in `try_substring(&line, || Ok(f()?))`.
pub fn try_substring<const N: usize, E, F: Fn() -> Result<i32, E>>(
    base: &dyn Name<Text<N>, E>,
    offset: F,
) -> Substring<'_, N, E, F> {
    let find = |offset: &F| offset();
    Substring { base, offset, find }
}

/// What [`substring`] and [`try_substring`] return.
pub struct Substring<'a, const N: usize, E, F> {
    base: &'a dyn Name<Text<N>, E>,
    offset: F,
    /// Not wrapped around `offset`: an opaque closure would keep its borrows to the statement's end.
    find: fn(&F) -> Result<i32, E>,
}

impl<const N: usize, const M: usize, E, F> Name<Text<M>, E> for Substring<'_, N, E, F> {
    fn try_get(&self) -> Result<Text<M>, E> {
        Ok(self.base.try_get()?.sub((self.find)(&self.offset)?))
    }

    fn try_locate(&self) -> Result<Place<'_, Text<M>>, E> {
        let base = self.base.try_locate()?;
        let offset = (self.find)(&self.offset)?;
        substring_start::<N, M>(offset);
        Ok(base.part(|base| Place::of(Located { base, offset })))
    }
}

struct Located<'a, const N: usize> {
    base: Storage<'a, Text<N>>,
    offset: i32,
}

impl<const N: usize, const M: usize> Variable<Text<M>> for Located<'_, N> {
    fn load(&self) -> Text<M> {
        self.base.load().sub(self.offset)
    }

    fn store(&self, part: Text<M>) {
        self.base
            .store(self.base.load().with_sub(self.offset, part));
    }
}
