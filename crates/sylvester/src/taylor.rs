//! The derivatives at a fraction, up to positive factors, in integers.

use poly_core::{Budget, Coefficient, Exhausted, IntPoly, Integer, Rational};

/// vⁿ f((u + y)/v) for x = u/v, whose coefficient of yᵖ is vⁿ⁻ᵖ fₚ(x)/p!.
pub(crate) fn row(f: &IntPoly, x: &Rational, budget: &mut Budget) -> Result<IntPoly, Exhausted> {
    if *x == 0 {
        return Ok(f.clone());
    }
    let n = f.degree() as u64;
    let terms = f.coefficients().iter().filter(|c| **c != 0).count() as u64;
    // Expanding one term takes four operations for each power, and a whole shift n/2.
    let (by_terms, by_shift) = (4 * terms * n, n * (n + 3) / 2);
    // The numbers grow steadily, so their mean length is charged.
    let bits = f.bits() + n * x.bits() / 2;
    budget.spend_products(by_terms.min(by_shift), bits, x.bits())?;

    let scaled = f.with_roots_times(x.denom(), budget)?;
    Ok(if by_terms < by_shift {
        by_the_binomial_theorem(scaled.into_coefficients(), x.numer())
    } else {
        scaled.shifted(x.numer())
    })
}

fn by_the_binomial_theorem(coefficients: Vec<Integer>, by: &Integer) -> IntPoly {
    let mut row = vec![Integer::new(); coefficients.len()];
    for (k, mut term) in coefficients
        .into_iter()
        .enumerate()
        .filter(|(_, c)| *c != 0)
    {
        for p in (0..=k).rev() {
            row[p] += &term;
            term *= by;
            term *= p;
            term /= k - p + 1;
        }
    }
    IntPoly::new(row)
}
