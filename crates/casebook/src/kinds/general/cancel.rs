//! A formula with its denominator divided out where that is possible, for showing to a reader.

use notation::Formula;
use poly_core::{Coefficient, MultiPoly};

/// Longer formulas are shown as they are, which bounds the work.
const MOST_TERMS: usize = 60;
const MOST_STEPS: usize = 200;

/// The formula as a polynomial if it is one, and else as it is.
pub(super) fn cancelled(formula: &Formula) -> Formula {
    let mut steps = MOST_STEPS;
    let quotient = exact_quotient(formula.numerator(), formula.denominator(), &mut steps);
    quotient.map_or_else(|| formula.clone(), Formula::from)
}

fn is_short(poly: &MultiPoly) -> bool {
    poly.terms().len() <= MOST_TERMS && poly.terms().all(|(_, c)| c.bits() <= 256)
}

/// Long division in the divisor's first letter, whose coefficients are divided in the same way.
fn exact_quotient(
    dividend: &MultiPoly,
    divisor: &MultiPoly,
    steps: &mut usize,
) -> Option<MultiPoly> {
    let Some((letter, _)) = divisor
        .terms()
        .find_map(|(monomial, _)| monomial.powers().next())
    else {
        return Some(dividend * &MultiPoly::constant(divisor.as_constant()?.recip()));
    };
    let below = divisor.coefficients_in(letter);
    let (mut quotient, mut rest) = (MultiPoly::default(), dividend.clone());
    while !rest.is_zero() {
        *steps = steps
            .checked_sub(1)
            .filter(|_| is_short(&rest) && is_short(divisor))?;
        let above = rest.coefficients_in(letter);
        let exponent = above
            .len()
            .checked_sub(below.len())
            .filter(|&e| e <= MOST_TERMS)?;
        let top = exact_quotient(above.last()?, below.last()?, steps)?;
        let term = &top * &MultiPoly::letter(letter).pow(exponent as u32);
        rest = &rest - &(&term * divisor);
        quotient = &quotient + &term;
    }
    Some(quotient)
}
