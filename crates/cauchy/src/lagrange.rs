//! § II, formulas (5)–(12): the roots of f(x) = w, for large w, by Lagrange's series in λ.

use poly_core::rug::{Complex, Float};
use poly_core::{Budget, Exhausted, IntPoly};

use crate::floats::pay;
use crate::start::monic;

/// Series (12): x = 1/λ + b₀ + b₁λ + b₂λ² + …, where λⁿ = 1/w.
///
/// It converges when |w| exceeds every principal modulus. Series (10), for 1/x, needs
/// |w| > |f(0)| as well, so it is not used.
#[derive(Debug, Clone)]
pub(crate) struct Lagrange {
    a: Vec<Float>,
    b: Vec<Float>,
    precision: u32,
}

impl Lagrange {
    /// The series as far as b₀, for an f that is not constant.
    pub(crate) fn new(f: &IntPoly, precision: u32) -> Self {
        let a = monic(f, precision);
        let b = vec![-a[0].clone() / a.len()];
        Self { a, b, precision }
    }

    /// b₀, b₁, … as far as they have been computed.
    pub(crate) fn coefficients(&self) -> &[Float] {
        &self.b
    }

    /// Computes the first `terms` coefficients, at a cost of n · terms² products.
    ///
    /// By (11), bₘ is −1/m times the coefficient of zᵐ⁺¹ in ϖᵐ = (1 + a₁z + …)^(m/n).
    pub(crate) fn extend(&mut self, terms: usize, budget: &mut Budget) -> Result<(), Exhausted> {
        let (n, precision) = (self.a.len(), self.precision);
        let present: Vec<(usize, &Float, Float)> = (1..)
            .zip(&self.a)
            .filter(|(_, a)| !a.is_zero())
            .map(|(j, a)| (j, a, a.clone() * j))
            .collect();
        let products = terms.saturating_mul(terms.saturating_sub(self.b.len()));
        pay(
            budget,
            products.saturating_mul(present.len() + 2) / 4,
            precision,
        )?;
        for m in self.b.len()..terms {
            // y = P^α satisfies P y′ = α P′ y, which gives each coefficient from the last n.
            let mut power = vec![Float::with_val(precision, 1)];
            for order in 1..=m + 1 {
                let (mut plain, mut weighted) = (Float::new(precision), Float::new(precision));
                for (j, a, ja) in present.iter().take_while(|(j, ..)| *j <= order) {
                    plain += *a * &power[order - j];
                    weighted += ja * &power[order - j];
                }
                power.push(weighted * (m + n) / (n * order) - plain);
            }
            self.b.push(-power.swap_remove(m + 1) / m);
        }
        Ok(())
    }

    /// The n roots of f(x) = `w`, one for each root λ of the binomial equation (9).
    pub(crate) fn roots(
        &self,
        w: &Complex,
        budget: &mut Budget,
    ) -> Result<Vec<Complex>, Exhausted> {
        let (n, precision) = (self.a.len(), self.precision);
        pay(budget, n * (self.b.len() + 100), precision)?;
        let first = (-Complex::with_val(precision, w).ln() / n).exp();
        let sum = |turn: usize| {
            let unit = Complex::with_val(precision, Complex::root_of_unity(n as u32, turn as u32));
            let lambda = unit * &first;
            let horner = |sum: Complex, b: &Float| sum * &lambda + b;
            self.b.iter().rev().fold(Complex::new(precision), horner) + lambda.recip()
        };
        Ok((0..n).map(sum).collect())
    }
}
