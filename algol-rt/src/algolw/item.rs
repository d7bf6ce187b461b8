//! What can be written.

use std::borrow::Cow;

use crate::record::Identity;
use crate::text::from_latin1;
use crate::{Complex, Reference, Text};

/// What a write list can hold: a number, logical value, bits, string or reference.
pub trait Item {
    #[doc(hidden)]
    fn value(&self) -> Value<'_>;
}

/// An item of any type, so that the code that writes it is compiled once.
pub enum Value<'a> {
    Integer(i32),
    Real(f64),
    Complex(Complex),
    Logical(bool),
    Bits(u32),
    String(Cow<'a, str>),
    Reference(Option<Identity>),
}

macro_rules! items {
    ($($type:ty => $variant:ident,)*) => {$(
        impl Item for $type {
            #[inline]
            fn value(&self) -> Value<'_> {
                Value::$variant((*self).into())
            }
        }
    )*};
}

items! {
    i32 => Integer,
    f64 => Real,
    Complex => Complex,
    bool => Logical,
    u32 => Bits,
    &str => String,
}

impl<const N: usize> Item for Text<N> {
    #[inline]
    fn value(&self) -> Value<'_> {
        Value::String(from_latin1(self.as_latin1()))
    }
}

impl<P: Reference> Item for P {
    fn value(&self) -> Value<'_> {
        Value::Reference(self.identity())
    }
}
