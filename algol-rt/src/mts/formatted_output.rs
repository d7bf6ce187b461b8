//! Writing under a format.

use super::composer::Composer;
use super::decimal::Decimal;
use super::format::{Cursor, Field, Layout, Request};
use super::storage::{from_ebcdic, real_size, to_ebcdic, to_hexadecimal_float};
use crate::algolw::editing::Editing;
use crate::algolw::item::Value;
use crate::text::to_latin1;

/// The format of a put list.
#[derive(Debug, Default)]
pub(super) struct PutList {
    pub(super) cursor: Cursor,
    /// A string has no further records for `/` to go to.
    pub(super) is_string: bool,
}

impl PutList {
    /// Obeys the format until it needs an item.
    pub(super) fn advance(&mut self, output: &mut Composer) -> Result<(), String> {
        while let Some(layout) = self.cursor.next_layout()? {
            self.lay_out(layout, output);
        }
        Ok(())
    }

    pub(super) fn item(
        &mut self,
        value: &Value<'_>,
        is_long: bool,
        editing: &Editing,
        output: &mut Composer,
    ) -> Result<(), String> {
        match (self.cursor.take_request(), value) {
            (None, _) => output.free(value, is_long, editing)?,
            (Some(Request::Field(field)), _) => edit(field, value, is_long, editing, output)?,
            (Some(Request::Count(layout)), Value::Integer(count)) => {
                self.lay_out(layout.counted(*count)?, output);
            }
            (Some(Request::Count(_)), _) => {
                return Err(format!("the factor R does not suit {}", kind(value)));
            }
        }
        self.advance(output)
    }

    fn lay_out(&self, layout: Layout, output: &mut Composer) {
        match layout {
            Layout::Literal(characters) => output.flowing(&characters),
            Layout::Blanks(count) => output.flowing(&vec![b' '; count]),
            Layout::NewRecord if self.is_string => {}
            Layout::NewRecord => {
                output.record();
                output.end_record();
            }
            Layout::Tab(0) if output.position() == 0 => {}
            Layout::Tab(0) => while output.record().pop_if(|last| *last == b' ').is_some() {},
            Layout::Tab(column) => {
                if output.position() >= column {
                    output.end_record();
                }
                output.flowing(&vec![b' '; column - 1 - output.position()]);
            }
        }
    }
}

fn edit(
    field: Field,
    value: &Value<'_>,
    is_long: bool,
    editing: &Editing,
    output: &mut Composer,
) -> Result<(), String> {
    let width = field.width.max(1);
    let real = |x: f64| {
        let digits = match (Decimal::new(x), field.code) {
            (Some(decimal), 'F') => decimal.fixed(field.places as i32),
            (Some(decimal), _) => decimal.scaled(field.places as i32, editing.r_expchar),
            (None, _) => x.to_string(),
        };
        format!("{digits:>width$}")
    };
    match (field.code, value, as_integer(value)) {
        ('A' | 'B', Value::String(string), _) => {
            let padding = if field.code == 'A' { b' ' } else { 0 };
            output.flowing(&resized(string, field.width, padding));
        }
        ('Z', Value::String(string), _) => {
            let bytes = to_ebcdic(&resized(string, field.width.div_ceil(2), 0));
            for (index, word) in bytes.chunks(4).enumerate() {
                output.gap(if index == 0 { 0 } else { field.places });
                output.field(&hexadecimal(word));
            }
        }
        (_, Value::Reference(_), _) => return Err(field.mismatch(kind(value))),
        ('B', ..) => output.unbroken(&from_ebcdic(&bytes(value, is_long))),
        ('Z', ..) => output.field(&hexadecimal(&bytes(value, is_long))),
        ('D' | 'E' | 'F', Value::Real(x), _) => output.field(&real(*x)),
        ('D' | 'E' | 'F', Value::Complex(z), _) => {
            output.field(&format!("({},{})", real(z.re), real(z.im)));
        }
        ('I', _, Some(i)) => output.field(&format!("{i:>width$}")),
        ('J', _, Some(i)) => output.field(&format!("{i:<width$}")),
        ('L', _, Some(i)) => {
            let word = if i == 0 { "FALSE" } else { "TRUE" };
            output.field(&format!("{word:width$.width$}"));
        }
        _ => return Err(field.mismatch(kind(value))),
    }
    Ok(())
}

/// `string`, padded or cut to `length` unless that is zero.
fn resized(string: &str, length: usize, padding: u8) -> Vec<u8> {
    let mut characters = to_latin1(string).into_owned();
    if length > 0 {
        characters.resize(length, padding);
    }
    characters
}

fn as_integer(value: &Value<'_>) -> Option<i32> {
    match *value {
        Value::Integer(i) => Some(i),
        Value::Logical(truth) => Some(truth.into()),
        Value::Bits(bits) => Some(bits.cast_signed()),
        _ => None,
    }
}

/// How a value that is no string is stored.
fn bytes(value: &Value<'_>, is_long: bool) -> Vec<u8> {
    let real = |x| to_hexadecimal_float(x, real_size(is_long));
    match *value {
        Value::Real(x) => real(x),
        Value::Complex(z) => [real(z.re), real(z.im)].concat(),
        Value::Logical(truth) => vec![truth.into()],
        _ => as_integer(value)
            .into_iter()
            .flat_map(i32::to_be_bytes)
            .collect(),
    }
}

fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect()
}

fn kind(value: &Value<'_>) -> &'static str {
    match value {
        Value::Integer(_) => "an integer",
        Value::Real(_) => "a real number",
        Value::Complex(_) => "a complex number",
        Value::Logical(_) => "a logical value",
        Value::Bits(_) => "bits",
        Value::String(_) => "a string",
        Value::Reference(_) => "a reference",
    }
}
