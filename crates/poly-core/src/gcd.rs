//! The greatest common divisor.

use crate::{Budget, Exhausted, IntPoly};

impl IntPoly {
    /// The greatest common divisor over the rationals, made primitive with a positive leading
    /// coefficient. It is 1 for polynomials without a common root, and zero only if both are.
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        self.gcd_within(other, &mut Budget::unlimited())
            .expect("an unlimited budget is never exhausted")
    }

    /// As [`gcd`](Self::gcd), giving up when the budget is spent.
    pub fn gcd_within(&self, other: &Self, budget: &mut Budget) -> Result<Self, Exhausted> {
        let (mut a, mut b) = (self.clone().primitive(), other.clone().primitive());
        while !b.is_zero() {
            // The remainder grows at each step, and removing its content costs several products.
            let steps = (a.degree() + 1).saturating_sub(b.degree()) as u64;
            let products = (steps + 8) * (a.degree() as u64 + 1);
            budget.spend_products(products, a.bits() + steps * b.bits() / 2, b.bits())?;
            let remainder = a.primitive_remainder(&b);
            (a, b) = (b, remainder);
        }
        if a.leading().is_some_and(|top| *top < 0) {
            Ok(-&a)
        } else {
            Ok(a)
        }
    }
}
