//! The editing variables, which lay out what is written.

use std::cell::Cell;

use crate::{Global, Text, text};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Editing {
    pub(crate) i_w: i32,
    pub(crate) s_w: i32,
    pub(crate) r_w: i32,
    pub(crate) r_d: i32,
    pub(crate) r_format: Text<1>,
    /// MTS starts with another letter, and gives the letters other meanings.
    pub(crate) mts_format: Text<1>,
    pub(crate) r_sig: i32,
    pub(crate) r_expchar: Text<1>,
}

impl Editing {
    pub(crate) const INITIAL: Self = Self {
        i_w: 14,
        s_w: 2,
        r_w: 14,
        r_d: 0,
        r_format: text("F"),
        mts_format: text("G"),
        r_sig: 3,
        r_expchar: text("'"),
    };
}

thread_local! {
    pub(crate) static EDITING: Cell<Editing> = const { Cell::new(Editing::INITIAL) };
}

/// The [`Global`] for a field of [`Editing`].
macro_rules! editing_variable {
    ($field:ident) => {
        Global::new(
            || EDITING.get().$field,
            |$field| {
                let others = EDITING.get();
                EDITING.set(Editing { $field, ..others });
            },
        )
    };
}
pub(crate) use editing_variable;

/// The width of an integer's field, at first 14.
pub const I_W: Global<i32> = editing_variable!(i_w);

/// The number of blanks after any field but a string's, at first 2.
pub const S_W: Global<i32> = editing_variable!(s_w);

/// The width of a real number's field, at first 14.
pub const R_W: Global<i32> = editing_variable!(r_w);

/// The number of decimal places in fixed-point form, at first 0.
pub const R_D: Global<i32> = editing_variable!(r_d);

/// The form of a real number: `F` free, as at first; `A` fixed point; `S` with an exponent.
pub const R_FORMAT: Global<Text<1>> = editing_variable!(r_format);

/// Restores the editing variables when it is dropped.
#[derive(Debug)]
pub struct SavedEditing(Editing);

/// Makes changes to the editing variables last only while the result is held.
///
/// This serves a write list that holds statements, and so takes several chains:
///
/// ```
/// use algol_rt::algolw::{I_W, save_editing, write, write_on};
///
/// # fn narrow() { I_W.set(1) }
/// // write(1, narrow, 2)
/// {
///     let _editing = save_editing();
///     write().item(1);
///     narrow();
///     write_on().item(2);
/// }
/// assert_eq!(I_W.get(), 14);
/// ```
#[inline]
#[must_use = "bind it, as in `let _editing = save_editing();`"]
pub fn save_editing() -> SavedEditing {
    SavedEditing(EDITING.get())
}

impl Drop for SavedEditing {
    #[inline]
    fn drop(&mut self) {
        EDITING.set(self.0);
    }
}

/// Methods of a chain that assign integer editing variables.
macro_rules! setters {
    ($($method:ident $VARIABLE:ident,)*) => {$(
        #[doc = concat!("Assigns [`", stringify!($VARIABLE), "`] until the chain ends.")]
        #[inline]
        pub fn $method(self, value: i32) -> Self {
            $VARIABLE.set(value);
            self
        }
    )*};
}
pub(crate) use setters;
