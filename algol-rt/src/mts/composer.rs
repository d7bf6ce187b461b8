//! Building output records.

use super::decimal::{WIDEST_FIELD, edit};
use crate::algolw::editing::Editing;
use crate::algolw::item::Value;
use crate::text::to_latin1;

/// Carriage control, from the weakest to the strongest.
const CONTROLS: &[u8] = b" 0-1+";

/// Lays fields out in records.
#[derive(Debug)]
pub(super) struct Composer {
    /// The record being built, if one has been started.
    record: Option<Vec<u8>>,
    /// Records for the owner to pass on.
    pub(super) finished: Vec<Vec<u8>>,
    pub(super) width: usize,
    /// Whether a record that starts now gets carriage control.
    pub(super) is_controlled: bool,
    next_control: u8,
}

impl Composer {
    pub(super) fn new(width: usize) -> Self {
        Self {
            record: None,
            finished: Vec::new(),
            width,
            is_controlled: false,
            next_control: b' ',
        }
    }

    /// How many columns of the record are used.
    pub(super) fn position(&self) -> usize {
        self.record.as_ref().map_or(0, Vec::len)
    }

    /// The record being built, which this starts if need be.
    pub(super) fn record(&mut self) -> &mut Vec<u8> {
        self.record.get_or_insert_with(|| {
            let control = std::mem::replace(&mut self.next_control, b' ');
            Vec::from_iter(self.is_controlled.then_some(control))
        })
    }

    pub(super) fn end_record(&mut self) {
        self.finished.extend(self.record.take());
    }

    /// Ends the record, and asks for `control` on the next unless a stronger one is waiting.
    pub(super) fn request_control(&mut self, control: u8) {
        self.end_record();
        let strength = |control| CONTROLS.iter().position(|&it| it == control);
        if strength(control) > strength(self.next_control) {
            self.next_control = control;
        }
    }

    /// Ends the record, and starts the next with `control`.
    pub(super) fn start_record(&mut self, control: u8) {
        self.end_record();
        self.next_control = control;
        self.record();
    }

    /// Adds characters that must stay on one record.
    pub(super) fn field(&mut self, field: &str) {
        self.unbroken(&to_latin1(field));
    }

    pub(super) fn unbroken(&mut self, characters: &[u8]) {
        let is_used = self.position() > usize::from(self.is_controlled);
        if is_used && self.position() + characters.len() > self.width {
            self.end_record();
        }
        self.record().extend(characters);
    }

    /// Adds characters that may run on to further records.
    pub(super) fn flowing(&mut self, characters: &[u8]) {
        for &character in characters {
            self.unbroken(&[character]);
        }
    }

    /// Adds as many of `count` blanks as fit.
    pub(super) fn gap(&mut self, count: usize) {
        let (used, width) = (self.position(), self.width);
        self.record()
            .resize((used + count).min(width).max(used), b' ');
    }

    /// Adds a record that holds just `characters`, or as many as fit.
    pub(super) fn card(&mut self, characters: &[u8]) {
        self.end_record();
        let width = self.width;
        self.record().extend(characters);
        self.record().truncate(width);
        self.end_record();
    }

    /// Adds an item in free format.
    pub(super) fn free(
        &mut self,
        value: &Value<'_>,
        is_long: bool,
        editing: &Editing,
    ) -> Result<(), String> {
        let columns = |width: i32| width.clamp(0, WIDEST_FIELD) as usize;
        let real = |x| edit(x, is_long, editing);
        self.field(&match value {
            Value::Integer(i) => format!("{i:0$}", columns(editing.i_w)),
            Value::Real(x) => real(*x),
            Value::Complex(z) => format!("({},{})", real(z.re), real(z.im)),
            Value::Logical(truth) => if *truth { "TRUE " } else { "FALSE" }.into(),
            Value::Bits(bits) => format!("#{bits:08X}"),
            Value::String(string) => {
                self.flowing(&to_latin1(string));
                return Ok(());
            }
            Value::Reference(_) => return Err("a reference cannot be written".into()),
        });
        self.gap(columns(editing.s_w));
        Ok(())
    }
}
