//! How fast a series converges, told beforehand from the principal values (§ I, corollary 2).

use poly_core::Integer;
use poly_core::rug::Float;

use crate::floats::ROUGH;

/// The geometric progression that the last terms of a series follow.
#[derive(Debug, Clone, PartialEq)]
pub struct Convergence {
    /// −ln(ratio), which stays accurate when the ratio is all but 1. Infinite if the series ends.
    decay: Float,
}

impl Convergence {
    pub(super) fn with_decay(decay: Float) -> Self {
        Self { decay }
    }

    /// The ratio of the progression; 1 or more if the series diverges.
    pub fn ratio(&self) -> Float {
        (-self.decay.clone()).exp()
    }

    /// The terms that gain one decimal place, or `None` if the series diverges.
    pub fn terms_per_digit(&self) -> Option<Float> {
        (self.decay > 0).then(|| Float::with_val(ROUGH, 10).ln() / &self.decay)
    }

    /// The terms after which the remainder Λ qⁿ/(1 − q) of § I is below Λ · 2^−`bits`.
    pub(super) fn terms_for(&self, bits: u32) -> Option<Integer> {
        if self.decay <= 0 {
            return None;
        }
        let shortfall = -(-self.decay.clone()).exp_m1();
        let terms = (Float::with_val(ROUGH, 2).ln() * bits - shortfall.ln()) / &self.decay;
        Some(terms.ceil().to_integer()? + 2)
    }

    /// The bits by which the terms of a divergent series grow in so many terms.
    pub(super) fn growth(&self, terms: usize) -> u32 {
        let bits = -self.decay.clone() * terms / Float::with_val(ROUGH, 2).ln();
        bits.ceil().to_u32_saturating().unwrap_or(u32::MAX)
    }
}
