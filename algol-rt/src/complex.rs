//! Complex numbers.

use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

/// A complex number.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Complex {
    /// The real part.
    pub re: f64,
    /// The imaginary part.
    pub im: f64,
}

impl Complex {
    /// The number `re + im·i`.
    #[inline]
    pub const fn new(re: f64, im: f64) -> Self {
        Self { re, im }
    }
}

impl From<f64> for Complex {
    #[inline]
    fn from(re: f64) -> Self {
        Self::new(re, 0.0)
    }
}

impl Neg for Complex {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self::new(-self.re, -self.im)
    }
}

impl Add for Complex {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::new(self.re + other.re, self.im + other.im)
    }
}

impl Sub for Complex {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        Self::new(self.re - other.re, self.im - other.im)
    }
}

impl Mul for Complex {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        Self::new(
            self.re * other.re - self.im * other.im,
            self.re * other.im + self.im * other.re,
        )
    }
}

impl Div for Complex {
    type Output = Self;

    /// Smith's method, which squares nothing and so does not overflow early.
    #[inline]
    fn div(self, other: Self) -> Self {
        let (Self { re: a, im: b }, Self { re: c, im: d }) = (self, other);
        if c.abs() < d.abs() {
            let ratio = c / d;
            let scale = c * ratio + d;
            Self::new((a * ratio + b) / scale, (b * ratio - a) / scale)
        } else {
            let ratio = d / c;
            let scale = d * ratio + c;
            Self::new((b * ratio + a) / scale, (b - a * ratio) / scale)
        }
    }
}

macro_rules! assigning {
    ($($Trait:ident $method:ident $operator:tt,)*) => {$(
        impl $Trait for Complex {
            #[inline]
            fn $method(&mut self, other: Self) {
                *self = *self $operator other;
            }
        }
    )*};
}

assigning! {
    AddAssign add_assign +,
    SubAssign sub_assign -,
    MulAssign mul_assign *,
    DivAssign div_assign /,
}

#[cfg(test)]
mod tests {
    use super::Complex;

    #[test]
    fn division_undoes_multiplication() {
        let mut z = Complex::new(1.0, 2.0);
        z *= Complex::new(3.0, 4.0);
        assert_eq!(z, Complex::new(-5.0, 10.0));
        assert_eq!(z / Complex::new(3.0, 4.0), Complex::new(1.0, 2.0));
        assert_eq!(-z / Complex::from(5.0), Complex::new(1.0, -2.0));
    }

    #[test]
    fn large_numbers_divide() {
        let z = Complex::new(1e300, 1e300);
        assert_eq!(z / Complex::new(0.0, 1e300), Complex::new(1.0, -1.0));
    }
}
