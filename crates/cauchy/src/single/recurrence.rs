//! The terms of the series in i for x, x², …, xⁿ, each order from the one before.
//!
//! They are the terms of Lagrange's formula, found in n² products each instead of by repeated
//! differentiation. Along f(x) = w we have xᵐ f′(x) dx = xᵐ dw. Dividing xᵐ f′ by f gives
//! Q f + R, which is Q w + R on the path, so the derivatives of x, …, xⁿ are tied to 1, …, xⁿ⁻¹
//! by linear equations. Being linear, these hold for the sums over any set of roots as well.

use poly_core::rug::Complex;
use poly_core::{IntPoly, RatPoly};

use crate::Error;
use crate::complex_poly::solve_linear;

/// How many of the first terms are kept for show.
const SHOWN: usize = 8;

/// The linear equations, solved once for the path w = w₀ (1 − i/k).
pub(super) struct Recurrence {
    /// Row m holds the quotient Q, its coefficient of xˡ divided by l + 1.
    quotients: Vec<Vec<Complex>>,
    /// w₀ times the inverse of the matrix of R + w₀Q, likewise divided.
    inverse: Vec<Vec<Complex>>,
}

/// The series for one set of roots, summed at i = k.
pub(super) struct Summed {
    /// The sums of the first, second, … n-th powers.
    pub(super) power_sums: Vec<Complex>,
    /// The first terms of the series for the sum of first powers.
    pub(super) first_terms: Vec<Complex>,
}

fn dot(row: &[Complex], column: &[Complex]) -> Complex {
    let zero = Complex::new(column[0].prec());
    row.iter()
        .zip(column)
        .fold(zero, |sum, (a, b)| sum + a.clone() * b)
}

impl Recurrence {
    /// The recurrence for `f`, made monic, from the value `first` = w₀.
    pub(super) fn new(f: &IntPoly, first: &Complex) -> Result<Self, Error> {
        let (n, precision) = (f.degree(), first.prec());
        let monic = f.to_rational().times(&(1, f.coefficient(n)).into());
        let row = |p: &RatPoly, count: usize| -> Vec<Complex> {
            let cell = |l: usize| Complex::with_val(precision, p.coefficient(l) / (l + 1));
            (0..count).map(cell).collect()
        };
        let (mut quotients, mut rows) = (Vec::new(), Vec::new());
        for m in 0..n {
            let product = &monic.derivative() * &RatPoly::monomial(1, m);
            let (quotient, remainder) = product.div_rem(&monic).ok_or(Error::ZeroPolynomial)?;
            let left = row(&quotient, n).into_iter().zip(row(&remainder, n));
            let right = (0..n).map(|l| first.clone() * u32::from(l == m));
            rows.push(left.map(|(q, r)| q * first + r).chain(right).collect());
            quotients.push(row(&quotient, m));
        }
        let inverse = solve_linear(rows, n).ok_or(Error::Precision)?;
        Ok(Self { quotients, inverse })
    }

    /// Sums `terms` terms for `count` roots whose powers have the sums `first` when i is 0.
    pub(super) fn sum(&self, count: usize, first: Vec<Complex>, terms: usize) -> Summed {
        let mut power_sums = first.clone();
        let mut first_terms = vec![first[0].clone()];
        let mut term = first;
        for order in 1..terms {
            let side = |(m, quotient): (usize, &Vec<Complex>)| {
                let sum = dot(quotient, &term) * (order - 1);
                match m {
                    0 if order == 1 => sum - count,
                    0 => sum,
                    _ => sum - &term[m - 1],
                }
            };
            let sides: Vec<Complex> = self.quotients.iter().enumerate().map(side).collect();
            term = self
                .inverse
                .iter()
                .map(|row| dot(row, &sides) / order)
                .collect();
            for (sum, term) in power_sums.iter_mut().zip(&term) {
                *sum += term;
            }
            if order < SHOWN {
                first_terms.push(term[0].clone());
            }
        }
        Summed {
            power_sums,
            first_terms,
        }
    }
}
