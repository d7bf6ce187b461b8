//! Reading a value of each type, in free format or under a format.

use super::R0;
use super::format::{Cursor, Field, Layout, Request};
use super::scanner::{Delimiters, Miss, Scanner};
use super::storage::{from_ebcdic, from_hexadecimal_float, real_size, to_ebcdic, unsigned};
use crate::Complex;
use crate::algolw::numerals;
use crate::text::from_latin1;

/// The type of the variable to read. For a real or complex one, whether it is long.
#[derive(Clone, Copy)]
pub(super) enum Kind {
    Integer,
    Logical,
    Bits,
    Real(bool),
    Complex(bool),
    String(usize),
}

/// What was read.
pub(super) enum Datum {
    /// An integer, bits, or a logical value as 0 or 1.
    Word(i32),
    Number(Complex),
    String(Vec<u8>),
}

impl Kind {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Integer => "an integer",
            Self::Logical => "a logical value",
            Self::Bits => "bits",
            Self::Real(_) => "a real number",
            Self::Complex(_) => "a complex number",
            Self::String(_) => "a string",
        }
    }

    fn size(self) -> usize {
        match self {
            Self::Integer | Self::Bits => 4,
            Self::Logical => 1,
            Self::Real(is_long) => real_size(is_long),
            Self::Complex(is_long) => 2 * real_size(is_long),
            Self::String(length) => length,
        }
    }

    fn parse(self, characters: &[u8]) -> Result<Datum, Miss> {
        let item = from_latin1(characters);
        let item = item.trim_matches([' ', ',', '\t']);
        let bits = |digits| numerals::bits(digits).map(u32::cast_signed);
        let datum = match (self, item.strip_prefix('#')) {
            (Self::Integer | Self::Bits, Some(digits)) => bits(digits).map(Datum::Word),
            (Self::Bits, None) => bits(item).map(Datum::Word),
            (Self::Integer, None) => item.parse().ok().map(Datum::Word),
            (Self::Logical, _) => logical(item).map(|truth| Datum::Word(truth.into())),
            (Self::Real(_), _) => numerals::real(item).map(|x| Datum::Number(x.into())),
            (Self::Complex(_), _) => complex(item).map(Datum::Number),
            (Self::String(_), _) => Some(Datum::String(characters.into())),
        };
        datum.ok_or_else(|| Miss::Wrong(format!("`{item}` is not {}", self.name())))
    }

    fn decode(self, bytes: &[u8]) -> Datum {
        match self {
            Self::Integer | Self::Logical | Self::Bits => Datum::Word(unsigned(bytes) as i32),
            Self::Real(_) => Datum::Number(from_hexadecimal_float(bytes).into()),
            Self::Complex(is_long) => {
                let (re, im) = bytes.split_at(real_size(is_long));
                let [re, im] = [re, im].map(from_hexadecimal_float);
                Datum::Number(Complex::new(re, im))
            }
            Self::String(length) => {
                let mut characters = from_ebcdic(bytes);
                characters.resize(length, 0);
                Datum::String(characters)
            }
        }
    }
}

fn logical(item: &str) -> Option<bool> {
    let item = item.to_ascii_lowercase();
    let abbreviates = |truth: &bool| !item.is_empty() && truth.to_string().starts_with(&item);
    [false, true].into_iter().find(abbreviates)
}

fn complex(item: &str) -> Option<Complex> {
    let Some(inside) = item.strip_prefix('(') else {
        return numerals::complex(item);
    };
    let inside = inside.strip_suffix(')')?;
    let (re, im) = inside.split_once(',').unwrap_or((inside, "0"));
    let [re, im] = [re, im].map(|part| numerals::real(part.trim()));
    Some(Complex::new(re?, im?))
}

/// The format of a get list.
#[derive(Default)]
pub(super) struct GetList {
    pub(super) cursor: Cursor,
    /// A string has no further records for `/` to go to.
    pub(super) is_string: bool,
}

impl GetList {
    /// Obeys the format until it needs an item. The end of the input is left for an item to meet.
    pub(super) fn advance(&mut self, input: &mut Scanner<'_>) -> Result<(), Miss> {
        while let Some(layout) = self.cursor.next_layout()? {
            let outcome = match layout {
                Layout::Literal(characters) => input.flowing(characters.len()).map(drop),
                Layout::Blanks(count) => input.flowing(count).map(drop),
                Layout::Tab(column) => input.tab(column),
                Layout::NewRecord if self.is_string => Ok(()),
                Layout::NewRecord => input.next_record(),
            };
            if !matches!(outcome, Err(Miss::End)) {
                outcome?;
            }
        }
        Ok(())
    }

    pub(super) fn item(
        &mut self,
        kind: Kind,
        delimiters: Delimiters,
        input: &mut Scanner<'_>,
    ) -> Result<Datum, Miss> {
        let datum = match self.cursor.take_request() {
            None => free(kind, delimiters, input),
            Some(Request::Field(field)) => formatted(field, kind, input),
            Some(Request::Count(_)) => Err(String::from("the factor R is for output only").into()),
        };
        self.advance(input)?;
        datum
    }
}

fn free(kind: Kind, delimiters: Delimiters, input: &mut Scanner<'_>) -> Result<Datum, Miss> {
    let Kind::String(length) = kind else {
        return kind.parse(&input.word()?);
    };
    let string = input.string(delimiters)?;
    if string.len() > length {
        let string = from_latin1(&string);
        return Err(Miss::Wrong(format!(
            "`{string}` is too long for a string({length})"
        )));
    }
    R0.set(string.len() as i32);
    Ok(Datum::String(string))
}

fn formatted(field: Field, kind: Kind, input: &mut Scanner<'_>) -> Result<Datum, Miss> {
    let width = field.width.max(1);
    let or_length = |width| if width == 0 { kind.size() } else { width };
    let is_word = matches!(kind, Kind::Integer | Kind::Logical | Kind::Bits);
    match (field.code, kind) {
        ('A', Kind::String(_)) => kind.parse(&input.flowing(or_length(field.width))?),
        ('B', Kind::String(_)) => {
            Ok(kind.decode(&to_ebcdic(&input.flowing(or_length(field.width))?)))
        }
        ('B', _) => Ok(kind.decode(&to_ebcdic(&input.unbroken(kind.size())?))),
        ('Z', Kind::String(_)) => {
            let (size, mut bytes) = (or_length(field.width.div_ceil(2)), Vec::new());
            while bytes.len() < size {
                if !bytes.is_empty() {
                    input.gap(field.places);
                }
                bytes.extend(hexadecimal((size - bytes.len()).min(4), input)?);
            }
            Ok(kind.decode(&bytes))
        }
        ('Z', _) => Ok(kind.decode(&hexadecimal(kind.size(), input)?)),
        ('D' | 'E' | 'F', Kind::Real(_)) => kind.parse(&input.unbroken(width)?),
        ('D' | 'E' | 'F', Kind::Complex(_)) => kind.parse(&input.unbroken(2 * width + 3)?),
        ('I' | 'J', _) if is_word => Kind::Integer.parse(&input.unbroken(width)?),
        ('L', _) if is_word => Kind::Logical.parse(&input.unbroken(width)?),
        _ => Err(field.mismatch(kind.name()).into()),
    }
}

fn hexadecimal(size: usize, input: &mut Scanner<'_>) -> Result<Vec<u8>, Miss> {
    let digits = input.unbroken(2 * size)?;
    let byte = |pair| numerals::bits(&from_latin1(pair)).map(|byte| byte as u8);
    let bytes: Option<_> = digits.chunks(2).map(byte).collect();
    bytes.ok_or_else(|| Miss::Wrong(format!("`{}` is not hexadecimal", from_latin1(&digits))))
}
