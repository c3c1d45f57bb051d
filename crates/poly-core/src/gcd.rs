//! The greatest common divisor.

use crate::IntPoly;

impl IntPoly {
    /// The greatest common divisor over the rationals, made primitive with a positive leading
    /// coefficient. It is 1 for polynomials without a common root, and zero only if both are.
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        let (mut a, mut b) = (self.clone().primitive(), other.clone().primitive());
        while !b.is_zero() {
            let remainder = a.primitive_remainder(&b);
            (a, b) = (b, remainder);
        }
        if a.leading().is_some_and(|top| *top < 0) {
            -&a
        } else {
            a
        }
    }
}
