//! A bound on the roots.

use rug::Integer;

use crate::{Coefficient, IntPoly};

impl IntPoly {
    /// A power of two that exceeds the modulus of every root, real or not.
    ///
    /// This is Fujiwara's bound 2 max |aₙ₋ₖ/aₙ|^(1/k), rounded up from the lengths in bits.
    pub fn root_bound(&self) -> Integer {
        let leading = self.leading().map_or(0, Coefficient::bits);
        let below = self.coefficients().iter().rev().zip(0u64..).skip(1);
        let exponent = below
            .map(|(c, k)| (c.bits() + 1).saturating_sub(leading).div_ceil(k))
            .max();
        Integer::from(2) << usize::try_from(exponent.unwrap_or(0)).expect("a length fits in memory")
    }
}
