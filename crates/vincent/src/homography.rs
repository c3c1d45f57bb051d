//! The formula x = (qy + p)/(q′y + p′) of no. 2.

use poly_core::{Integer, Interval, Rational};

use crate::Side;

/// x = (qy + p)/(q′y + p′), where p/p′ and q/q′ are the last two convergents of a continued
/// fraction and y is what remains of it (no. 2). For a negative x, p and q carry the sign.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Homography {
    /// The numerator of the last convergent.
    pub q: Integer,
    /// The numerator of the convergent before it.
    pub p: Integer,
    /// The denominator of the last convergent; 0 before any quotient.
    pub q_prime: Integer,
    /// The denominator of the convergent before it.
    pub p_prime: Integer,
}

impl Homography {
    /// x = y or x = −y, before any quotient.
    pub(crate) fn start(side: Side) -> Self {
        Self {
            q: Integer::from(if side == Side::Negative { -1 } else { 1 }),
            p: Integer::new(),
            q_prime: Integer::new(),
            p_prime: Integer::from(1),
        }
    }

    /// The formula in z, after y = `quotient` + 1/z.
    pub(crate) fn then(&self, quotient: &Integer) -> Self {
        Self {
            q: Integer::from(&self.q * quotient + &self.p),
            p: self.q.clone(),
            q_prime: Integer::from(&self.q_prime * quotient + &self.p_prime),
            p_prime: self.q_prime.clone(),
        }
    }

    /// The numerator and the denominator of x at `y`, unreduced, as no. 10 prints them.
    pub fn terms(&self, y: &Rational) -> (Rational, Rational) {
        (
            Rational::from(y * &self.q) + &self.p,
            Rational::from(y * &self.q_prime) + &self.p_prime,
        )
    }

    /// x at `y`, unless the denominator vanishes there, which no positive y brings about.
    pub fn at(&self, y: &Rational) -> Option<Rational> {
        let (numerator, denominator) = self.terms(y);
        (denominator != 0).then(|| numerator / denominator)
    }

    /// x at a `y` known to be positive.
    pub(crate) fn at_positive(&self, y: &Rational) -> Rational {
        self.at(y).expect("q′ and p′ are not negative, nor both 0")
    }

    /// The last convergent q/q′; there is none before the first quotient.
    pub fn convergent(&self) -> Option<Rational> {
        (self.q_prime != 0).then(|| Rational::from((&self.q, &self.q_prime)))
    }

    /// Where x lies when y > 1: between q/q′ and (q + p)/(q′ + p′). Unbounded, and so `None`,
    /// before the first quotient.
    pub fn interval(&self) -> Option<Interval> {
        let at_one = self.at_positive(&Rational::from(1));
        Some(Interval::new(self.convergent()?, at_one))
    }
}
