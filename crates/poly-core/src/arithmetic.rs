//! Sums, products and powers.

use std::ops::{Add, Mul, Neg, Sub};

use crate::{Coefficient, Poly, Sign};

impl<T: Coefficient> Poly<T> {
    /// The product by a number.
    #[must_use]
    pub fn times(&self, factor: &T) -> Self {
        let mut coefficients = self.coefficients().to_vec();
        coefficients.iter_mut().for_each(|c| *c *= factor);
        Self::new(coefficients)
    }

    /// The polynomial raised to a power.
    #[must_use]
    pub fn pow(&self, exponent: u32) -> Self {
        (0..u32::BITS - exponent.leading_zeros())
            .rev()
            .fold(Self::monomial(1, 0), |power, bit| {
                let square = &power * &power;
                if exponent >> bit & 1 == 1 {
                    &square * self
                } else {
                    square
                }
            })
    }

    fn combine(&self, other: &Self, operation: impl Fn(&mut T, &T)) -> Self {
        let mut result = self.coefficients().to_vec();
        result.resize(result.len().max(other.coefficients().len()), T::default());
        result
            .iter_mut()
            .zip(other.coefficients())
            .for_each(|(a, b)| operation(a, b));
        Self::new(result)
    }
}

impl<T: Coefficient> Add for &Poly<T> {
    type Output = Poly<T>;

    fn add(self, other: Self) -> Poly<T> {
        self.combine(other, |a, b| *a += b)
    }
}

impl<T: Coefficient> Sub for &Poly<T> {
    type Output = Poly<T>;

    fn sub(self, other: Self) -> Poly<T> {
        self.combine(other, |a, b| *a -= b)
    }
}

impl<T: Coefficient> Neg for &Poly<T> {
    type Output = Poly<T>;

    fn neg(self) -> Poly<T> {
        Poly::new(self.coefficients().iter().map(|c| -c.clone()).collect())
    }
}

impl<T: Coefficient> Mul for &Poly<T> {
    type Output = Poly<T>;

    fn mul(self, other: Self) -> Poly<T> {
        if let Some(product) = T::long_product(self.coefficients(), other.coefficients()) {
            return Poly::new(product);
        }
        let mut product = vec![T::default(); self.degree() + other.degree() + 1];
        for (i, a) in self
            .coefficients()
            .iter()
            .enumerate()
            .filter(|(_, a)| a.sign() != Sign::Zero)
        {
            for (sum, b) in product[i..].iter_mut().zip(other.coefficients()) {
                sum.add_product(a, b);
            }
        }
        Poly::new(product)
    }
}
