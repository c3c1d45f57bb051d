//! A floating-point number with a proved error and an exponent of any size.

use poly_core::{Dyadic, Integer, Rational, Sign};

/// Twice the relative error of one rounding.
pub(super) const EPSILON: f64 = f64::EPSILON;

/// 2^`exponent`, for an exponent from −1022 to 1023.
pub(super) const fn power_of_two(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// The numbers within `error` · 2^`exponent` of `value` · 2^`exponent`.
///
/// The greater of |`value`| and `error` is from 1 to 2, except in [`Ball::ZERO`].
#[derive(Debug, Clone, Copy)]
pub(super) struct Ball {
    pub(super) value: f64,
    pub(super) error: f64,
    pub(super) exponent: i64,
}

impl Ball {
    /// Exactly zero. Its exponent is below every other.
    pub(super) const ZERO: Self = Self {
        value: 0.0,
        error: 0.0,
        exponent: i64::MIN / 4,
    };
    pub(super) const ONE: Self = Self {
        value: 1.0,
        error: 0.0,
        exponent: 0,
    };

    /// The parts must be finite. Unless both are zero, `error` must exceed 2⁻⁹⁰⁰ and have slack
    /// for a `value` that underflows beside it.
    pub(super) fn new(value: f64, error: f64, exponent: i64) -> Self {
        let size = value.abs().max(error);
        if size == 0.0 {
            return Self::ZERO;
        }
        let excess = (size.to_bits() >> 52) as i64 - 1023;
        let scale = power_of_two(-excess);
        Self {
            value: value * scale,
            error: error * scale,
            exponent: exponent + excess,
        }
    }

    /// The leading bits of `n`, with the relative error `blur` added to their own.
    pub(super) fn of_integer(n: &Integer, blur: f64) -> Self {
        let (value, exponent) = n.to_f64_exp();
        Self::new(value, value.abs() * (2.0 * EPSILON + blur), exponent.into())
    }

    /// A number known to 53 bits or more.
    pub(super) fn of_estimate(x: &Dyadic, blur: f64) -> Self {
        Self::of_integer(x.mantissa(), EPSILON + blur).scaled(x.exponent())
    }

    pub(super) fn of_fraction(x: &Rational) -> Self {
        let ((above, high), (below, low)) = (x.numer().to_f64_exp(), x.denom().to_f64_exp());
        let value = above / below;
        Self::new(
            value,
            value.abs() * 3.0 * EPSILON,
            i64::from(high) - i64::from(low),
        )
    }

    pub(super) fn is_zero(self) -> bool {
        self.exponent == Self::ZERO.exponent
    }

    /// The sign, if every number in the ball has the same.
    pub(super) fn sign(self) -> Option<Sign> {
        if self.value > self.error {
            Some(Sign::Positive)
        } else if self.value < -self.error {
            Some(Sign::Negative)
        } else {
            self.is_zero().then_some(Sign::Zero)
        }
    }

    /// About log₂ of the greatest magnitude, by the same arithmetic on every machine.
    pub(super) fn height(self) -> f64 {
        self.exponent as f64 + self.value.abs().max(self.error) - 1.0
    }

    /// The product by 2^`by`.
    pub(super) fn scaled(self, by: i64) -> Self {
        let exponent = if self.is_zero() {
            self.exponent
        } else {
            self.exponent + by
        };
        Self { exponent, ..self }
    }

    pub(super) fn times(self, other: Self) -> Self {
        let value = self.value * other.value;
        let spread =
            self.value.abs() * other.error + self.error * (other.value.abs() + other.error);
        let error = (spread + value.abs() * EPSILON) * (1.0 + 8.0 * EPSILON);
        Self::new(value, error, self.exponent + other.exponent)
    }
}
