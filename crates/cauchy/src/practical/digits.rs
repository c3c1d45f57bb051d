//! Decimal places read off a disc, with exact tests where a disc cannot decide.

use poly_core::{Budget, Coefficient, Decimal, Exhausted, IntPoly, Integer, Interval, RatPoly};
use poly_core::{Rational, Sign};

use crate::Disc;

/// The real or the imaginary part.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Axis {
    Real,
    Imaginary,
}

fn holds(span: &Interval, x: &Rational) -> bool {
    span.lower() <= x && x <= span.upper()
}

/// The one multiple of 1/(2a) that a rational part of a root could be, a being the leading
/// coefficient: 2a times either part is an algebraic integer.
fn candidate(f: &IntPoly, span: &Interval) -> Option<Rational> {
    let denominator: Integer = f.leading()?.clone() << 1u32;
    let nearest = (span.midpoint() * &denominator).round() / denominator;
    holds(span, &nearest).then_some(nearest)
}

/// The root of `f` in a disc with a real centre, if it is seen to be rational.
pub(super) fn rational_root(
    f: &IntPoly,
    disc: &Disc,
    budget: &mut Budget,
) -> Result<Option<Rational>, Exhausted> {
    let Some(x) = candidate(f, &disc.real_span()) else {
        return Ok(None);
    };
    Ok((sign_at(f, &x, budget)? == Sign::Zero).then_some(x))
}

fn sign_at(f: &IntPoly, x: &Rational, budget: &mut Budget) -> Result<Sign, Exhausted> {
    let n = f.degree() as u64;
    budget.spend_products(n + 1, f.bits() + n * x.bits(), x.bits())?;
    Ok(f.sign_at(x))
}

/// One part of the root of `f` in `disc`, cut toward zero; `None` if the disc is too wide.
pub(super) fn cut(
    f: &IntPoly,
    disc: &Disc,
    axis: Axis,
    places: u32,
    budget: &mut Budget,
) -> Result<Option<Decimal>, Exhausted> {
    let (span, across) = match axis {
        Axis::Real => (disc.real_span(), disc.imaginary_span()),
        Axis::Imaginary => (disc.imaginary_span(), disc.real_span()),
    };

    let lower = Decimal::cut(span.lower(), places);
    if lower == Decimal::cut(span.upper(), places) {
        return Ok(Some(lower));
    }
    // The disc lies across a terminating decimal, and always will if the part is that decimal.
    Ok(match candidate(f, &span) {
        Some(part) if has_root_on_line(f, axis, &part, &across, budget)? => {
            Some(Decimal::cut(&part, places))
        }
        _ => None,
    })
}

/// Whether a square-free `f` has a root with one part equal to `part` and the other in `across`,
/// given that it has at most one.
fn has_root_on_line(
    f: &IntPoly,
    axis: Axis,
    part: &Rational,
    across: &Interval,
    budget: &mut Budget,
) -> Result<bool, Exhausted> {
    let n = f.degree() as u64;
    budget.spend_products(16 * n * n, f.bits() + n * (part.bits() + 1), part.bits())?;
    let (fixed, free) = (RatPoly::monomial(part, 0), RatPoly::monomial(1, 1));
    let (x, y) = match axis {
        Axis::Real => (fixed, free),
        Axis::Imaginary => (free, fixed),
    };
    let (mut re, mut im) = (RatPoly::zero(), RatPoly::zero());
    for a in f.coefficients().iter().rev() {
        let product = &(&re * &x) - &(&im * &y);
        im = &(&re * &y) + &(&im * &x);
        re = &product + &RatPoly::monomial(a, 0);
    }
    let common = re.cleared().gcd_within(&im.cleared(), budget)?;
    let ends =
        sign_at(&common, across.lower(), budget)? * sign_at(&common, across.upper(), budget)?;
    Ok(ends != Sign::Positive)
}
