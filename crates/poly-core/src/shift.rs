//! Changes of the unknown: x + a and a·x.

use rug::Integer;

use crate::{Budget, Coefficient, Exhausted, IntPoly, Poly};

impl<T: Coefficient> Poly<T> {
    /// The Taylor shift f(x + `by`): n²/2 sums or short products at degree n.
    #[must_use]
    pub fn shifted(&self, by: &T) -> Self {
        if let Some(row) = T::long_shift(self.coefficients(), by) {
            return Self::new(row);
        }
        let mut row = self.coefficients().to_vec();
        let unit = *by == T::from(1);
        for settled in 0..self.degree() {
            for index in (settled..self.degree()).rev() {
                let (low, high) = row.split_at_mut(index + 1);
                if unit {
                    low[index] += &high[0];
                } else {
                    low[index].add_product(&high[0], by);
                }
            }
        }
        Self::new(row)
    }

    /// f(`factor` · x).
    #[must_use]
    pub fn dilated(&self, factor: &T) -> Self {
        let mut row = self.coefficients().to_vec();
        let mut power = T::from(1);
        for c in row.iter_mut().skip(1) {
            power *= factor;
            *c *= &power;
        }
        Self::new(row)
    }
}

impl IntPoly {
    /// qⁿ f(y/q), whose roots are q times those of f. Shifting it by p expands f about p/q
    /// without leaving the integers.
    pub fn with_roots_times(&self, q: &Integer, budget: &mut Budget) -> Result<Self, Exhausted> {
        let mut row = self.coefficients().to_vec();
        let mut power = Integer::from(1);
        for c in row.iter_mut().rev().skip(1) {
            power *= q;
            budget.spend_products(1, c.bits(), power.bits())?;
            *c *= &power;
        }
        Ok(Self::new(row))
    }
}
