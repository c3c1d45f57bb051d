//! Numbers written to a fixed count of decimal places.

use std::fmt;
use std::ops::Neg;

use rug::{Integer, Rational};

/// A number with so many decimal places. Trailing zeros count, and a negative number that was
/// cut to nothing keeps its sign: `-0.00`.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Decimal {
    negative: bool,
    /// The magnitude in units of the last place, written with no leading zero.
    units: String,
    places: u32,
}

/// 10^`places`.
pub(crate) fn power_of_ten(places: u32) -> Integer {
    Integer::u_pow_u(10, places).into()
}

impl Decimal {
    pub(crate) fn from_parts(negative: bool, units: Integer, places: u32) -> Self {
        Self::from_digits(negative, &units.to_string(), places)
    }

    pub(crate) fn from_digits(negative: bool, units: &str, places: u32) -> Self {
        Self {
            negative,
            units: units.trim_start_matches('0').to_owned(),
            places,
        }
    }

    fn units(&self) -> Integer {
        // Zero has no digits.
        self.units.parse().unwrap_or_default()
    }

    /// `x` cut toward zero.
    pub fn cut(x: &Rational, places: u32) -> Self {
        let units = power_of_ten(places) * &*x.numer().as_abs() / x.denom();
        Self::from_parts(*x < 0, units, places)
    }

    /// `x` rounded to nearest, a half going away from zero.
    pub fn rounded(x: &Rational, places: u32) -> Self {
        Self::cut(x, places + 1).without_last_place()
    }

    /// Rounds off the last place of a number that was cut.
    pub(crate) fn without_last_place(self) -> Self {
        Self::from_parts(
            self.negative,
            (self.units() + 5u32) / 10u32,
            self.places - 1,
        )
    }

    /// The count of decimal places.
    pub fn places(&self) -> u32 {
        self.places
    }

    /// The number written.
    pub fn value(&self) -> Rational {
        let magnitude = Rational::from((self.units(), power_of_ten(self.places)));
        if self.negative { -magnitude } else { magnitude }
    }
}

/// Changes the sign, even of a number that was cut to nothing.
impl Neg for Decimal {
    type Output = Self;

    fn neg(self) -> Self {
        Self {
            negative: !self.negative,
            ..self
        }
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let places = self.places as usize;
        let mut text = "0".repeat((places + 1).saturating_sub(self.units.len())) + &self.units;
        if places > 0 {
            text.insert(text.len() - places, '.');
        }
        if self.negative {
            text.insert(0, '-');
        }
        out.pad(&text)
    }
}
