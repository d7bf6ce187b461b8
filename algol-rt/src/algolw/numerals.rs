//! Numbers as input has them.

use crate::Complex;

const EXPONENT_MARKS: [char; 5] = ['\'', 'E', 'e', 'D', 'd'];

/// A signed real number, such as `-1.5'3`, `.5`, `2.` or `'3`. `None` also if it is too large.
pub(crate) fn real(numeral: &str) -> Option<f64> {
    let unsigned = numeral.strip_prefix(['+', '-']).unwrap_or(numeral);
    let (mantissa, exponent) = match unsigned.split_once(EXPONENT_MARKS) {
        Some(("", exponent)) => ("1", exponent),
        Some(parts) => parts,
        None => (unsigned, "0"),
    };
    if !mantissa.bytes().all(|c| c.is_ascii_digit() || c == b'.') {
        return None;
    }
    let magnitude: f64 = format!("{mantissa}e{exponent}").parse().ok()?;
    let sign = if numeral.starts_with('-') { -1.0 } else { 1.0 };
    magnitude.is_finite().then_some(sign * magnitude)
}

/// A real number, an imaginary one such as `2I`, or both, as in `1-2I`.
pub(crate) fn complex(numeral: &str) -> Option<Complex> {
    let Some(parts) = numeral.strip_suffix(['I', 'i']) else {
        return real(numeral).map(Complex::from);
    };
    let mut signs = parts.match_indices(['+', '-']).map(|(at, _)| at);
    match signs.find(|&at| at > 0 && !parts[..at].ends_with(EXPONENT_MARKS)) {
        Some(at) => Some(Complex::new(real(&parts[..at])?, real(&parts[at..])?)),
        None => Some(Complex::new(0.0, real(parts)?)),
    }
}

/// Hexadecimal digits, with no `#`.
pub(crate) fn bits(digits: &str) -> Option<u32> {
    let is_signed = digits.starts_with('+');
    u32::from_str_radix(digits, 16).ok().filter(|_| !is_signed)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn most_parts_of_a_real_number_are_optional() {
        let numerals = ["10.", ".5", "-'2", "+1'-1", "-3E7", "+9.7d-8", "7"];
        let values = [10.0, 0.5, -100.0, 0.1, -3e7, 9.7e-8, 7.0];
        assert_eq!(numerals.map(real), values.map(Some));
        for wrong in [
            "", ".", "-", "1'", "inf", "1'999", "--1", "1L", "1'2'3", "1 ",
        ] {
            assert_eq!(real(wrong), None, "{wrong}");
        }
    }

    #[test]
    fn the_sign_of_an_exponent_starts_no_imaginary_part() {
        assert_eq!(complex("1'-1-2'+1i"), Some(Complex::new(0.1, -20.0)));
        assert_eq!(complex("-1e-1I"), Some(Complex::new(0.0, -0.1)));
        assert_eq!(complex("1+2"), None);
    }
}
