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

    /// Subtracts (`high` · x + `low`) times `row`, leaving out the terms that fall outside `from`.
    /// Each term takes one of Montgomery's reductions, which needs no division.
    fn subtract_multiple(self, from: &mut [u64], row: &[u64], high: u64, low: u64) {
        let prime = u128::from(self.0);
        let [high, low] = [high, low].map(|factor| (u128::from(factor) << 64) % prime);
        let (high, low) = (high as u64, low as u64);
        // Each step doubles the correct bits of the inverse modulo 2⁶⁴.
        let inverse = (0..5).fold(self.0, |x: u64, _| {
            x.wrapping_mul(2u64.wrapping_sub(x.wrapping_mul(self.0)))
        });
        let mut below = 0u64;
        for (target, &c) in from.iter_mut().zip(row) {
            let sum = u128::from(high) * u128::from(below) + u128::from(low) * u128::from(c);
            let multiple = u128::from((sum as u64).wrapping_mul(inverse)) * prime;
            let term = self.difference((sum >> 64) as u64, (multiple >> 64) as u64);
            (*target, below) = (self.difference(*target, term), c);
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
            // Two terms of the quotient at a time; a zero at the top makes their number even.
            if a.len() > lower.len() && (a.len() - lower.len()) % 2 == 1 {
                a.push(0);
            }
            while a.len() > lower.len()
                && let [.., second, top] = a[..]
            {
                a.truncate(a.len() - 2);
                if (top, second) != (0, 0) {
                    budget.spend(2 * b.len() as u64 + 100)?;
                    let high = self.product(top, inverse);
                    let second =
                        self.difference(second, self.product(high, *lower.last().unwrap_or(&0)));
                    let start = a.len() - lower.len();
                    self.subtract_multiple(
                        &mut a[start..],
                        lower,
                        high,
                        self.product(second, inverse),
                    );
                }
            }
            a.truncate(a.iter().rposition(|&c| c != 0).map_or(0, |top| top + 1));
            (a, b) = (b, a);
        }
        Ok(a.into_iter().map(|c| self.product(c, inverse)).collect())
    }
}
