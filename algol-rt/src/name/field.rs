//! A record's field as an argument.

use std::marker::PhantomData;

use super::{Name, Place, Variable};
use crate::record::{access, owner};
use crate::{Record, Ref, Reference};

/// A field of whichever record `find` gives, as in `field(|| p.clone(), Node::value)`.
pub fn field<R, T, P, F, S>(find: F, select: S) -> Field<R, F, S>
where
    F: Fn() -> P,
    S: Fn(&mut R) -> &mut T,
{
    Field(find, select, PhantomData)
}

/// What [`field`] returns.
pub struct Field<R, F, S>(F, S, PhantomData<R>);

impl<R: Record, T: Clone, E, P: Reference, F, S> Name<T, E> for Field<R, F, S>
where
    F: Fn() -> P,
    S: Fn(&mut R) -> &mut T,
{
    fn try_get(&self) -> Result<T, E> {
        Ok(read(&self.0(), &self.1))
    }

    fn try_locate(&self) -> Result<Place<'_, T>, E> {
        Ok(locate(&self.0(), &self.1))
    }
}

/// A [`field`] whose reference may jump, as in `try_field(|| Ok(f()?), Node::value)`.
pub fn try_field<R, T, E, P, F, S>(find: F, select: S) -> TryField<R, F, S>
where
    F: Fn() -> Result<P, E>,
    S: Fn(&mut R) -> &mut T,
{
    TryField(find, select, PhantomData)
}

/// What [`try_field`] returns.
pub struct TryField<R, F, S>(F, S, PhantomData<R>);

impl<R: Record, T: Clone, E, P: Reference, F, S> Name<T, E> for TryField<R, F, S>
where
    F: Fn() -> Result<P, E>,
    S: Fn(&mut R) -> &mut T,
{
    fn try_get(&self) -> Result<T, E> {
        Ok(read(&self.0()?, &self.1))
    }

    fn try_locate(&self) -> Result<Place<'_, T>, E> {
        Ok(locate(&self.0()?, &self.1))
    }
}

#[track_caller]
fn read<R: Record, T: Clone, S: Fn(&mut R) -> &mut T>(reference: &impl Reference, select: &S) -> T {
    access(owner::<R, S>(reference), select, |value| value.clone())
}

#[track_caller]
fn locate<'a, R: Record, T: Clone, S: Fn(&mut R) -> &mut T>(
    reference: &impl Reference,
    select: &'a S,
) -> Place<'a, T> {
    Place::of(Located(owner::<R, S>(reference).clone(), select))
}

struct Located<'a, R: Record, S>(Ref<R>, &'a S);

impl<R: Record, T: Clone, S: Fn(&mut R) -> &mut T> Variable<T> for Located<'_, R, S> {
    fn load(&self) -> T {
        read(&self.0, self.1)
    }

    fn store(&self, value: T) {
        self.0.set(self.1, value);
    }
}
