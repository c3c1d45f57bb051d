//! Division of polynomials.

use rug::{Integer, Rational};

use crate::{IntPoly, RatPoly};

impl RatPoly {
    /// The quotient and the remainder, or `None` when `divisor` is zero.
    pub fn div_rem(&self, divisor: &Self) -> Option<(Self, Self)> {
        let (leading, lower) = divisor.coefficients().split_last()?;
        let mut remainder = self.coefficients().to_vec();
        let mut quotient = Vec::new();
        while remainder.len() > lower.len() {
            let term = remainder.pop()? / leading;
            for (r, d) in remainder.iter_mut().rev().zip(lower.iter().rev()) {
                *r -= Rational::from(&term * d);
            }
            quotient.push(term);
        }
        quotient.reverse();
        Some((Self::new(quotient), Self::new(remainder)))
    }
}

impl IntPoly {
    /// The quotient, when `divisor` divides this polynomial over the integers.
    pub fn div_exact(&self, divisor: &Self) -> Option<Self> {
        let (leading, lower) = divisor.coefficients().split_last()?;
        let mut remainder = self.coefficients().to_vec();
        let mut quotient = Vec::new();
        while remainder.len() > lower.len() {
            let (term, left_over) = remainder.pop()?.div_rem(leading.clone());
            if left_over != 0 {
                return None;
            }
            for (r, d) in remainder.iter_mut().rev().zip(lower.iter().rev()) {
                *r -= &term * d;
            }
            quotient.push(term);
        }
        quotient.reverse();
        remainder
            .iter()
            .all(Integer::is_zero)
            .then(|| Self::new(quotient))
    }

    /// The primitive polynomial that is a positive multiple of the remainder by `divisor`, so
    /// that it has the remainder's sign everywhere. Division by zero leaves the dividend.
    #[must_use]
    pub fn primitive_remainder(&self, divisor: &Self) -> Self {
        let mut remainder = self.coefficients().to_vec();
        if let Some((leading, lower)) = divisor.coefficients().split_last() {
            let scale = leading.as_abs();
            while remainder.len() > lower.len() {
                let top = remainder.pop().unwrap_or_default();
                if top == 0 {
                    continue;
                }
                let top = if *leading < 0 { -top } else { top };
                if *scale != 1 {
                    remainder.iter_mut().for_each(|r| *r *= &*scale);
                }
                for (r, d) in remainder.iter_mut().rev().zip(lower.iter().rev()) {
                    *r -= &top * d;
                }
            }
        }
        Self::new(remainder).primitive()
    }
}
