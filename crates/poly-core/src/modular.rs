//! Polynomials modulo a prime of one word.

use rug::{Assign, Integer};

use crate::{Budget, Exhausted, IntPoly};

/// A prime below 2⁶³.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Prime(pub(crate) u64);

impl Prime {
    /// The least prime above 2⁶².
    pub(crate) const FIRST: Self = Self((1 << 62) + 135);

    pub(crate) fn next(self) -> Self {
        // The test behind this has no false primes below 2⁶⁴.
        Self(Integer::from(self.0).next_prime().to_u64_wrapping())
    }

    pub(crate) fn residue(self, n: &Integer) -> u64 {
        self.residue_using(n, &mut Integer::new())
    }

    fn residue_using(self, n: &Integer, scratch: &mut Integer) -> u64 {
        scratch.assign(n % self.0);
        scratch.to_i64_wrapping().rem_euclid(self.0 as i64) as u64
    }

    pub(crate) fn product(self, a: u64, b: u64) -> u64 {
        (u128::from(a) * u128::from(b) % u128::from(self.0)) as u64
    }

    pub(crate) fn difference(self, a: u64, b: u64) -> u64 {
        let wrapped = a.wrapping_sub(b);
        wrapped.min(wrapped.wrapping_add(self.0))
    }

    /// The inverse of a non-zero residue.
    pub(crate) fn inverse(self, a: u64) -> u64 {
        let (mut r, mut next_r) = (self.0 as i64, a as i64);
        let (mut s, mut next_s) = (0i64, 1);
        while next_r != 0 {
            let quotient = r / next_r;
            (r, next_r) = (next_r, r - quotient * next_r);
            (s, next_s) = (next_s, s - quotient * next_s);
        }
        s.rem_euclid(self.0 as i64) as u64
    }

    /// Subtracts `factor` times `row`, by Shoup's product, which divides only once.
    fn subtract_multiple(self, from: &mut [u64], row: &[u64], factor: u64) {
        let ratio = ((u128::from(factor) << 64) / u128::from(self.0)) as u64;
        for (target, &c) in from.iter_mut().zip(row) {
            let quotient = ((u128::from(ratio) * u128::from(c)) >> 64) as u64;
            let loose = factor
                .wrapping_mul(c)
                .wrapping_sub(quotient.wrapping_mul(self.0));
            *target = self.difference(*target, loose.min(loose.wrapping_sub(self.0)));
        }
    }

    /// The monic gcd of two polynomials whose leading coefficients this prime does not divide.
    pub(crate) fn gcd(
        self,
        a: &IntPoly,
        b: &IntPoly,
        budget: &mut Budget,
    ) -> Result<Vec<u64>, Exhausted> {
        let mut scratch = Integer::new();
        let mut reduce = |f: &IntPoly| {
            let row = f.coefficients().iter();
            budget.spend(
                row.clone()
                    .map(|c| 20 + c.significant_digits::<u64>() as u64)
                    .sum(),
            )?;
            Ok(row
                .map(|c| self.residue_using(c, &mut scratch))
                .collect::<Vec<_>>())
        };
        let (mut a, mut b) = (reduce(a)?, reduce(b)?);
        let mut inverse = 1;
        while let Some((&leading, lower)) = b.split_last() {
            inverse = self.inverse(leading);
            while a.len() > lower.len() {
                if let Some(top) = a.pop().filter(|&top| top != 0) {
                    budget.spend(b.len() as u64 + 100)?;
                    let start = a.len() - lower.len();
                    self.subtract_multiple(&mut a[start..], lower, self.product(top, inverse));
                }
            }
            a.truncate(a.iter().rposition(|&c| c != 0).map_or(0, |top| top + 1));
            (a, b) = (b, a);
        }
        Ok(a.into_iter().map(|c| self.product(c, inverse)).collect())
    }
}
