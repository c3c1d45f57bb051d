//! Just enough arithmetic to write out the benchmark equations, since xtask must build without GMP.

use std::fmt;

const BASE: i128 = 1_000_000_000_000_000_000;

/// An integer in digits of 10¹⁸, lowest first. The digits all have its sign, and the last is not 0.
#[derive(Debug, Clone, Default)]
pub struct Whole(Vec<i64>);

impl Whole {
    fn add_multiple(&mut self, other: &Self, factor: i64) {
        let digit = |digits: &[i64], i: usize| i128::from(digits.get(i).copied().unwrap_or(0));
        let sums: Vec<i128> = (0..self.0.len().max(other.0.len()) + 2)
            .map(|i| digit(&self.0, i) + digit(&other.0, i) * i128::from(factor))
            .collect();
        // A carry is left over only when the sign has been guessed wrong.
        for sign in [1, -1] {
            let mut carry = 0;
            let settle = |sum: &i128| {
                let total = sign * sum + carry;
                carry = total.div_euclid(BASE);
                (sign * total.rem_euclid(BASE)) as i64
            };
            self.0 = sums.iter().map(settle).collect();
            if carry == 0 {
                break;
            }
        }
        while self.0.last() == Some(&0) {
            self.0.pop();
        }
    }
}

/// Always with a sign.
impl fmt::Display for Whole {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut digits = self.0.iter().rev();
        write!(out, "{:+}", digits.next().unwrap_or(&0))?;
        digits.try_for_each(|digit| write!(out, "{:018}", digit.abs()))
    }
}

/// A polynomial, constant term first.
#[derive(Debug, Clone, Default)]
pub struct Polynomial(Vec<Whole>);

impl Polynomial {
    pub fn one() -> Self {
        Self(vec![Whole(vec![1])])
    }

    /// Adds `factor` · x^`power` · `other`.
    pub fn plus(mut self, factor: i64, power: usize, other: &Self) -> Self {
        self.0
            .resize(self.0.len().max(other.0.len() + power), Whole::default());
        for (sum, c) in self.0[power..].iter_mut().zip(&other.0) {
            sum.add_multiple(c, factor);
        }
        self
    }

    /// Adds `factor` · x^`power`.
    pub fn plus_term(self, factor: i64, power: usize) -> Self {
        self.plus(factor, power, &Self::one())
    }

    /// The product by a polynomial with short coefficients, constant term first.
    pub fn times(&self, factor: &[i64]) -> Self {
        let terms = factor.iter().enumerate();
        terms.fold(Self::default(), |sum, (power, &c)| sum.plus(c, power, self))
    }

    /// The powers of x and their non-zero coefficients, highest first.
    pub fn terms(&self) -> impl Iterator<Item = (usize, &Whole)> {
        self.0
            .iter()
            .enumerate()
            .rev()
            .filter(|(_, c)| !c.0.is_empty())
    }

    /// Every coefficient, highest power first.
    pub fn descending(&self) -> impl Iterator<Item = &Whole> {
        self.0.iter().rev().skip_while(|c| c.0.is_empty())
    }
}

impl fmt::Display for Polynomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.terms()
            .try_for_each(|(power, c)| write!(out, "{c}*x^{power}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_coefficients_agree_with_native_arithmetic() {
        for (a, b) in [
            (i64::MAX, i64::MAX),
            (i64::MAX, -7),
            (-1, 1),
            (1_000_000_000, -1_000_000_000),
        ] {
            let product = Polynomial::one()
                .times(&[a, 1])
                .times(&[b, 1])
                .plus_term(1, 0);
            let (a, b) = (i128::from(a), i128::from(b));
            let written: Vec<_> = product.descending().map(Whole::to_string).collect();
            assert_eq!(written, [1, a + b, a * b + 1].map(|c| format!("{c:+}")));
        }
    }
}
