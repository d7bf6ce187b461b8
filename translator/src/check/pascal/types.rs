//! Pascal's types, which are the same only if they have one definition.

use std::rc::Rc;

use super::records::Fields;
use super::routines;
use super::value::Value;
use crate::ir::{Arena, Id, RecordId, Scalar, id_type};

id_type!(
    /// Names a [`Type`].
    TypeId
);

#[derive(Clone)]
pub struct Type {
    pub form: Form,
    pub scalar: Scalar,
    /// What messages call it.
    pub name: Option<Rc<str>>,
    pub is_packed: bool,
    pub has_file: bool,
    /// The numbers, characters and the like in one value.
    pub size: u64,
    /// Its fields and theirs, where an array counts as one element.
    pub field_count: u64,
}

#[derive(Clone)]
pub enum Form {
    /// Of something that has been reported. It fits everywhere.
    Unknown,
    Integer,
    Real,
    Boolean,
    Char,
    Enumeration {
        count: i64,
    },
    Subrange {
        host: TypeId,
        low: Rc<Value>,
        high: Rc<Value>,
    },
    Array {
        index: TypeId,
        element: TypeId,
    },
    Record {
        id: RecordId,
        fields: Rc<Fields>,
    },
    /// The base is unknown for `[]`. What a constructor gives is both packed and not.
    Set {
        base: TypeId,
        is_constructed: bool,
    },
    File {
        component: TypeId,
    },
    Text,
    Pointer {
        domain: TypeId,
    },
    Nil,
    /// Of a string in quotes, unless it is one character.
    Literal {
        length: usize,
    },
    /// `string(capacity)`
    VarString {
        capacity: usize,
    },
    /// Of a slice, or of what `concat` and the like give.
    Chars,
    /// An array of the Rust code around an embedded program.
    Imported {
        element: TypeId,
        rank: usize,
    },
}

pub struct Types {
    all: Arena<TypeId, Type>,
    pub maxint: i64,
    is_burroughs: bool,
}

pub const UNKNOWN: TypeId = TypeId(0);
pub const INTEGER: TypeId = TypeId(1);
pub const REAL: TypeId = TypeId(2);
pub const BOOLEAN: TypeId = TypeId(3);
pub const CHAR: TypeId = TypeId(4);
pub const TEXT: TypeId = TypeId(5);
pub const NIL: TypeId = TypeId(6);
pub const CHARS: TypeId = TypeId(7);

impl std::ops::Index<TypeId> for Types {
    type Output = Type;

    fn index(&self, id: TypeId) -> &Type {
        &self.all[id]
    }
}

impl std::ops::IndexMut<TypeId> for Types {
    fn index_mut(&mut self, id: TypeId) -> &mut Type {
        &mut self.all[id]
    }
}

impl Types {
    pub fn new(is_burroughs: bool, real: Scalar) -> Self {
        let (integer, maxint, text) = match is_burroughs {
            true => (Scalar::Long, algol_rt::pascal::MAXINT, &routines::TEXT_FILE),
            false => (Scalar::Integer, i32::MAX.into(), &routines::ISO_TEXT_FILE),
        };
        let mut types = Self {
            all: Arena::default(),
            maxint,
            is_burroughs,
        };
        for (form, scalar, name) in [
            (Form::Unknown, Scalar::Unit, "?"),
            (Form::Integer, integer, "integer"),
            (Form::Real, real, "real"),
            (Form::Boolean, Scalar::Boolean, "Boolean"),
            (Form::Char, Scalar::Char, "char"),
            (Form::Text, Scalar::Runtime(text), "text"),
            (Form::Nil, Scalar::Unit, "nil"),
            (Form::Chars, Scalar::Unit, "string"),
        ] {
            let id = types.add(form, scalar);
            types[id].name = Some(name.into());
        }
        types
    }

    pub fn add(&mut self, form: Form, scalar: Scalar) -> TypeId {
        let has_file = matches!(form, Form::File { .. } | Form::Text);
        self.all.push(Type {
            form,
            scalar,
            name: None,
            is_packed: false,
            has_file,
            size: 1,
            field_count: 0,
        })
    }

    pub fn ids(&self) -> impl Iterator<Item = TypeId> + use<> {
        (0..self.all.len()).map(TypeId::from_index)
    }

    /// The type itself, unless it is a subrange.
    pub fn host(&self, id: TypeId) -> TypeId {
        match self[id].form {
            Form::Subrange { host, .. } => host,
            _ => id,
        }
    }

    /// The numbers of the first and the last value, for an ordinal type.
    pub fn bounds(&self, id: TypeId) -> Option<(i64, i64)> {
        Some(match &self[id].form {
            Form::Integer => (-self.maxint - i64::from(!self.is_burroughs), self.maxint),
            Form::Boolean => (0, 1),
            Form::Char => (0, 255),
            Form::Enumeration { count } => (0, count - 1),
            Form::Subrange { low, high, .. } => (low.range?.0, high.range?.0),
            _ => return None,
        })
    }

    /// Whether it is ordinal, or unknown.
    pub fn is_ordinal(&self, id: TypeId) -> bool {
        id == UNKNOWN || self.bounds(id).is_some()
    }

    pub fn is_number(&self, id: TypeId) -> bool {
        [UNKNOWN, INTEGER, REAL].contains(&self.host(id))
    }

    pub fn is_file(&self, id: TypeId) -> bool {
        matches!(self[id].form, Form::File { .. } | Form::Text)
    }

    /// Its length, if it is a string type or that of a literal string.
    pub fn string_length(&self, id: TypeId) -> Option<usize> {
        match self[id].form {
            Form::Literal { length } => Some(length),
            Form::Array {
                index,
                element: CHAR,
            } if self[id].is_packed && self.host(index) == INTEGER => {
                let (low, high) = self.bounds(index)?;
                (low == 1 && (high > 1 || self.is_burroughs)).then_some(high as usize)
            }
            _ => None,
        }
    }

    /// Whether it is of strings whose length only the run can tell.
    pub fn is_varying(&self, id: TypeId) -> bool {
        matches!(self[id].form, Form::VarString { .. } | Form::Chars)
    }

    /// Whether it is of strings of any kind, or of characters.
    pub fn is_characters(&self, id: TypeId) -> bool {
        self.is_varying(id) || self.host(id) == CHAR || self.string_length(id).is_some()
    }

    /// Compatibility as the standard has it, but for strings.
    pub fn are_compatible(&self, a: TypeId, b: TypeId) -> bool {
        match (&self[a].form, &self[b].form) {
            (Form::Unknown, _) | (_, Form::Unknown) => true,
            (Form::Nil, Form::Pointer { .. }) | (Form::Pointer { .. }, Form::Nil) => true,
            (
                &Form::Set {
                    base,
                    is_constructed,
                },
                &Form::Set {
                    base: other,
                    is_constructed: is_too,
                },
            ) => {
                self.are_compatible(base, other)
                    && (is_constructed || is_too || self[a].is_packed == self[b].is_packed)
            }
            _ => self.host(a) == self.host(b),
        }
    }

    /// The type as a message has it.
    pub fn describe(&self, id: TypeId) -> String {
        let kind = match (&self[id].name, &self[id].form) {
            (Some(name), _) => return format!("`{name}`"),
            (_, &Form::Subrange { host, .. }) => {
                return format!("a subrange of {}", self.describe(host));
            }
            (_, Form::Literal { length }) => return format!("a string of {length} characters"),
            (_, Form::VarString { capacity }) => return format!("a `string({capacity})`"),
            (_, &Form::Set { base, .. }) if base != UNKNOWN => {
                return format!("a set of {}", self.describe(base));
            }
            (_, Form::Set { .. }) => "a set",
            (_, Form::Array { .. }) => "an array type with no name",
            (_, Form::Record { .. }) => "a record type with no name",
            (_, Form::File { .. }) => "a file type with no name",
            (_, Form::Pointer { .. }) => "a pointer type with no name",
            _ => "an enumeration with no name",
        };
        kind.into()
    }
}
