//! Polynomials, power series and linear systems in complex floats. Constant terms come first.

use poly_core::rug::Complex;

use crate::floats::modulus;

/// Solves the linear equations whose rows hold the coefficients of the `unknowns` and then any
/// number of right sides. Rows beyond the number of unknowns are taken to be consistent.
pub(crate) fn solve_linear(
    mut rows: Vec<Vec<Complex>>,
    unknowns: usize,
) -> Option<Vec<Vec<Complex>>> {
    for column in 0..unknowns {
        let size = |row: &usize| modulus(&rows[*row][column]);
        let best = (column..rows.len()).max_by(|a, b| size(a).total_cmp(&size(b)))?;
        rows.swap(column, best);
        if rows[column][column].is_zero() {
            return None;
        }
        let inverse = rows[column][column].clone().recip();
        let pivot: Vec<Complex> = rows[column].iter().map(|c| c.clone() * &inverse).collect();
        for row in &mut rows {
            let factor = row[column].clone();
            for (cell, above) in row.iter_mut().zip(&pivot).skip(column) {
                *cell -= factor.clone() * above;
            }
        }
        rows[column] = pivot;
    }
    rows.truncate(unknowns);
    Some(
        rows.into_iter()
            .map(|mut row| row.split_off(unknowns))
            .collect(),
    )
}

/// The first `terms` coefficients of a quotient of power series.
pub(crate) fn series_quotient(top: &[Complex], bottom: &[Complex], terms: usize) -> Vec<Complex> {
    let mut quotient: Vec<Complex> = Vec::new();
    for order in 0..terms {
        let zero = || Complex::new(bottom[0].prec());
        let mut rest = top.get(order).cloned().unwrap_or_else(zero);
        for (b, q) in bottom[1..].iter().zip(quotient.iter().rev()) {
            rest -= b.clone() * q;
        }
        quotient.push(rest / &bottom[0]);
    }
    quotient
}

/// The quotient of a polynomial by one of its factors.
pub(crate) fn exact_quotient(product: &[Complex], factor: &[Complex]) -> Vec<Complex> {
    let reversed = |p: &[Complex]| p.iter().rev().cloned().collect::<Vec<_>>();
    let terms = product.len() + 1 - factor.len();
    reversed(&series_quotient(
        &reversed(product),
        &reversed(factor),
        terms,
    ))
}

/// The monic polynomial whose roots have these sums of first, second, … powers, one sum for each
/// root. This is the logarithm of § I, corollary to theorem 2, turned back into its product.
pub(crate) fn from_power_sums(sums: &[Complex], precision: u32) -> Vec<Complex> {
    let mut descending = vec![Complex::with_val(precision, 1)];
    for order in 1..=sums.len() {
        let products = descending.iter().rev().zip(sums);
        let sum = products.fold(Complex::new(precision), |sum, (a, s)| sum - a.clone() * s);
        descending.push(sum / order);
    }
    descending.reverse();
    descending
}

/// The sums of the first `count` powers of some numbers.
pub(crate) fn power_sums<'a>(
    numbers: impl IntoIterator<Item = &'a Complex>,
    count: usize,
    precision: u32,
) -> Vec<Complex> {
    let mut sums = vec![Complex::new(precision); count];
    for x in numbers {
        let mut power = Complex::with_val(precision, 1);
        for sum in &mut sums {
            power *= x;
            *sum += &power;
        }
    }
    sums
}
