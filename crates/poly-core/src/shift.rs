//! Changes of the unknown: x + a and a·x.

use crate::{Coefficient, Poly};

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
