//! The real roots of one square-free factor: x → xʰ, then rational roots, then the search.

use poly_core::rug::ops::Pow;
use poly_core::{
    Algebraic, Budget, Coefficient, Exhausted, Factor, IntPoly, Integer, Interval, Rational,
    SquareFree,
};

use super::{Root, Tuning, rational, search};

/// The real roots of a factor that does not vanish at 0, in any order. Intervals may overlap.
pub(super) fn roots(
    factor: &Factor,
    tuning: Tuning,
    budget: &mut Budget,
) -> Result<Vec<Root>, Exhausted> {
    let f = factor.poly();
    let stride = if f.degree() >= tuning.deflation_degree {
        stride(f)
    } else {
        1
    };
    let mut rest = IntPoly::from_coefficients(f.coefficients().iter().step_by(stride));
    let mut powers = Vec::new();
    if tuning.rational_roots {
        powers.extend(
            rational::divide_out(&mut rest, budget)?
                .into_iter()
                .map(Interval::exact),
        );
    }
    let piece = match powers.is_empty() || rest.degree() == 0 {
        true => factor.clone(),
        false => inflated(&rest, stride, budget)?,
    };
    let even = stride % 2 == 0;
    if !even {
        powers.extend(
            search::positive_roots(&rest.reflected(), tuning, budget)?
                .iter()
                .map(Interval::reflected),
        );
    }
    powers.extend(search::positive_roots(&rest, tuning, budget)?);

    let multiplicity = factor.multiplicity();
    let mut roots = Vec::new();
    for z in powers.into_iter().filter(|z| !even || *z.upper() > 0) {
        if stride == 1 {
            roots.push(Root::within(&piece, z, multiplicity));
            continue;
        }
        // An exact power has no room about it, so it gets a polynomial without other roots there.
        let piece = if z.is_exact() {
            let linear = IntPoly::new(vec![-z.lower().numer().clone(), z.lower().denom().clone()]);
            &inflated(&linear, stride, budget)?
        } else {
            &piece
        };
        let x = extract_root(piece, &z, stride as u32, budget)?;
        if even {
            roots.push(Root::within(piece, x.interval().reflected(), multiplicity));
        }
        roots.push(Root::of(x, multiplicity));
    }
    Ok(roots)
}

/// The greatest h such that f(x) = g(xʰ).
fn stride(f: &IntPoly) -> usize {
    let mut common = 0;
    for (mut exponent, _) in f
        .coefficients()
        .iter()
        .enumerate()
        .filter(|(_, c)| **c != 0)
    {
        while common != 0 {
            (exponent, common) = (common, exponent % common);
        }
        common = exponent;
    }
    common
}

/// g(x^`stride`), for a square-free `g` that is not constant and does not vanish at 0.
fn inflated(g: &IntPoly, stride: usize, budget: &mut Budget) -> Result<Factor, Exhausted> {
    let mut row = vec![Integer::new(); g.degree() * stride + 1];
    row.iter_mut()
        .step_by(stride)
        .zip(g.coefficients())
        .for_each(|(place, c)| place.clone_from(c));
    Ok(SquareFree::within(&IntPoly::new(row), budget)?.factors()[0].clone())
}

/// The root x of `piece` with xʰ in `z` and of the same sign, where `z` holds only one such power.
/// If `z` is exact, `piece` has no other root of that sign.
fn extract_root(
    piece: &Factor,
    z: &Interval,
    h: u32,
    budget: &mut Budget,
) -> Result<Algebraic, Exhausted> {
    let negative = *z.upper() <= 0;
    let signed = |x: Interval| if negative { x.reflected() } else { x };
    let z = signed(z.clone());
    let magnitude = |x: &Rational| x.numer().bits() as i64 - x.denom().bits() as i64;
    // x is some 2^size, and its interval some 2^(size − detail) wide.
    let size = magnitude(z.upper()).div_euclid(h.into());
    let detail = match z.is_exact() {
        true => 0,
        false => magnitude(z.upper()) - magnitude(&z.width()) + i64::from(h.ilog2()),
    };
    if z.is_exact() {
        let (numerator, denominator) = (z.lower().numer(), z.lower().denom());
        let x = Rational::from((numerator.root_ref(h), denominator.root_ref(h)));
        if Rational::from((&x).pow(h)) == *z.lower() {
            return Ok(if negative { -x } else { x }.into());
        }
    }
    let mut guard = 6;
    loop {
        let places = (detail - size + guard) as isize;
        let bits = z.lower().bits() + z.upper().bits() + (detail + guard) as u64 * u64::from(h);
        budget.spend_products(20, bits, bits)?;
        let [below, upper] = [z.lower(), z.upper()].map(|end| {
            let scaled = Rational::from(end << (places * h as isize));
            Integer::from(scaled.floor_ref()).root(h)
        });
        // The ends are rounded inward, so that no other root gets in; signs then tell whether
        // this one has been left out.
        let lower = below + u32::from(*z.lower() != 0);
        if lower < upper || z.is_exact() {
            let x = Interval::new(
                Rational::from(lower) >> places,
                Rational::from(upper) >> places,
            );
            if let Some(number) = piece.root_within(&signed(x), budget)? {
                return Ok(number);
            }
        }
        guard *= 2;
    }
}
