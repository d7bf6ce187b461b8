//! Real numbers as C writes and reads them.

use std::fmt;

const PRECISION: usize = 12;

/// Displays as C's `%.12g`.
pub(super) struct Real(pub f64);

impl fmt::Display for Real {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let magnitude = self.0.abs();
        if self.0.is_sign_negative() {
            f.write_str("-")?;
        }
        if !magnitude.is_finite() {
            return f.write_str(if magnitude.is_nan() { "nan" } else { "inf" });
        }
        // The form depends on the exponent after rounding.
        let scientific = format!("{magnitude:.*e}", PRECISION - 1);
        let (mantissa, exponent) = scientific.split_once('e').ok_or(fmt::Error)?;
        let exponent: i32 = exponent.parse().map_err(|_| fmt::Error)?;
        let (first, rest) = mantissa.split_once('.').ok_or(fmt::Error)?;
        let rest = rest.trim_end_matches('0');
        let places = exponent.unsigned_abs() as usize;
        if exponent < -4 || exponent >= PRECISION as i32 {
            let point = if rest.is_empty() { "" } else { "." };
            write!(f, "{first}{point}{rest}e{exponent:+03}")
        } else if exponent < 0 {
            write!(f, "0.{first:0>places$}{rest}")
        } else if rest.len() <= places {
            write!(f, "{first}{rest:0<places$}")
        } else {
            write!(f, "{first}{}.{}", &rest[..places], &rest[places..])
        }
    }
}

/// The number that C's `strtod` makes of `text`, if it takes all of it.
pub(super) fn parse_real(text: &str) -> Option<f64> {
    if let Ok(decimal) = text.parse() {
        return Some(decimal);
    }
    let unsigned = text
        .strip_prefix(['+', '-'])
        .unwrap_or(text)
        .to_ascii_lowercase();
    let magnitude = if let Some(digits) = unsigned.strip_prefix("0x") {
        parse_hexadecimal(digits)?
    } else {
        let tag = unsigned.strip_prefix("nan(")?.strip_suffix(')')?;
        let is_word = tag.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        is_word.then_some(f64::NAN)?
    };
    Some(if text.starts_with('-') {
        -magnitude
    } else {
        magnitude
    })
}

/// Reads the like of `1.8p3`, which is 12.
fn parse_hexadecimal(text: &str) -> Option<f64> {
    let (digits, exponent) = text.split_once('p').unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    if whole.is_empty() && fraction.is_empty() {
        return None;
    }
    let mut exponent = i64::from(exponent.parse::<i32>().ok()?) - 4 * fraction.len() as i64;
    let mut mantissa = 0_u64;
    for digit in whole.chars().chain(fraction.chars()) {
        let digit = u64::from(digit.to_digit(16)?);
        if mantissa >> 60 == 0 {
            mantissa = mantissa << 4 | digit;
        } else {
            // Digits past the precision matter only in breaking a tie.
            mantissa |= u64::from(digit != 0);
            exponent += 4;
        }
    }
    // In two steps, since the whole power of two may be out of range when the result is not.
    let exponent = exponent.clamp(-1200, 1200) as i32;
    let half = exponent / 2;
    Some(mantissa as f64 * 2_f64.powi(half) * 2_f64.powi(exponent - half))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn writes_as_printf_does() {
        let cases = [
            (0.0, "0"),
            (-0.0, "-0"),
            (600.0, "600"),
            (-12.75, "-12.75"),
            (1.0 / 3.0, "0.333333333333"),
            (0.00012, "0.00012"),
            (0.00001, "1e-05"),
            (0.000099999999999999, "0.0001"),
            (999999999999.0, "999999999999"),
            (999999999999.5, "1e+12"),
            (100000000000.5, "100000000000"),
            (100000000001.5, "100000000002"),
            (f64::MAX, "1.79769313486e+308"),
            (5e-324, "4.94065645841e-324"),
            (f64::NEG_INFINITY, "-inf"),
            (f64::NAN.copysign(-1.0), "-nan"),
        ];
        for (value, text) in cases {
            assert_eq!(Real(value).to_string(), text);
        }
    }

    #[test]
    fn reads_as_strtod_does() {
        let cases = [
            ("+1.", 1.0),
            ("-.5E1", -5.0),
            ("1e999", f64::INFINITY),
            ("Infinity", f64::INFINITY),
            ("-0X1.8p3", -12.0),
            ("0xff", 255.0),
            ("0x1p-1074", 5e-324),
            ("0x1.00000000000008000001", 1.0 + f64::EPSILON),
        ];
        for (text, value) in cases {
            assert_eq!(parse_real(text), Some(value), "{text}");
        }
        assert!(parse_real("NaN(1)").is_some_and(f64::is_nan));
        for junk in [".", "1e", "1,5", "--1", "0x", "0x1p", "1#3"] {
            assert_eq!(parse_real(junk), None, "{junk}");
        }
    }
}
