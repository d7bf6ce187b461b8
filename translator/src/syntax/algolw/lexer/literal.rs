//! Numbers, bits and strings.

use super::{Lexer, is_blank};
use crate::syntax::algolw::System;
use crate::syntax::algolw::token::Kind;

fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

/// Whether `text` starts with a scale factor, such as `'-3`.
fn starts_exponent(text: &str) -> bool {
    let signed = text.strip_prefix('\'').unwrap_or_default();
    signed
        .strip_prefix(['+', '-'])
        .unwrap_or(signed)
        .starts_with(is_digit)
}

impl Lexer<'_> {
    pub(super) fn at_number(&self) -> bool {
        let rest = self.rest();
        rest.strip_prefix('.').unwrap_or(rest).starts_with(is_digit) || starts_exponent(rest)
    }

    fn eat(&mut self, any: &[char]) -> bool {
        let found = self.rest().starts_with(any);
        self.at += usize::from(found);
        found
    }

    pub(super) fn number(&mut self) {
        let start = self.at;
        self.take_while(is_digit);
        if self.eat(&['.']) {
            self.take_while(is_digit);
        }
        let mantissa = if self.at == start { "1" } else { "" };
        if starts_exponent(self.rest()) {
            self.at += 1;
            self.eat(&['+', '-']);
            self.take_while(is_digit);
        }
        let digits = mantissa.to_owned() + &self.text[start..self.at].replace('\'', "e");
        // In `1is` the letters are a word.
        let suffix = super::first_word(self.rest()).to_ascii_lowercase();
        let is_suffix = matches!(suffix.as_str(), "i" | "l" | "il");
        let imaginary = is_suffix && self.eat(&['i', 'I']);
        let long = is_suffix && self.eat(&['l', 'L']);
        let kind = if is_suffix || !digits.chars().all(is_digit) {
            Kind::RealLiteral { long, imaginary }
        } else {
            Kind::IntegerLiteral
        };
        self.push(kind, start, digits);
    }

    pub(super) fn bits(&mut self) {
        let start = self.at;
        self.at += 1;
        let digits = self.take_while(|c| c.is_ascii_hexdigit());
        if u32::from_str_radix(digits, 16).is_ok() {
            return self.push(Kind::BitsLiteral, start, digits.to_owned());
        }
        let error = self.error(
            start,
            "bits are written as `#` and 1 to 8 hexadecimal digits",
        );
        self.invalid(error.label(if digits.is_empty() {
            "no digits"
        } else {
            "more than 32 bits"
        }));
    }

    pub(super) fn string(&mut self) {
        let start = self.at;
        let mut value = String::new();
        loop {
            self.at += 1;
            value += self.take_while(|c| c != '"' && c != '\n');
            if !self.eat(&['"']) {
                let error = self.error(start, "this string does not end on its line");
                return self.invalid(
                    error.help("close it with `\"`; a quote inside it is written `\"\"`"),
                );
            }
            let next = self.rest().trim_start_matches(is_blank);
            if self.rest().starts_with('"') {
                value.push('"');
            } else if self.system == System::Mts && next.starts_with('"') {
                self.at = self.text.len() - next.len();
            } else {
                break;
            }
        }
        let longest = self.system.longest_string();
        if let Some(odd) = value.chars().find(|&c| c.is_control() || c > '\u{ff}') {
            let message = format!("a string cannot hold `{}`", odd.escape_debug());
            let error = self.error(start, message);
            self.invalid(error.help("strings hold the printing characters of Latin-1"));
        } else if value.chars().count() > longest {
            self.invalid(self.error(
                start,
                format!("a string holds at most {longest} characters"),
            ));
        } else {
            // No string is empty, and programs write `""` for a blank.
            let value = if value.is_empty() {
                " ".to_owned()
            } else {
                value
            };
            self.push(Kind::StringLiteral, start, value);
        }
    }
}
