//! From the signs at the separators to intervals with rational ends.
//!
//! An open gap between separators holds one simple root if the signs at its ends differ, and none
//! otherwise. Maleyx stops there. To give fractions, an irrational end is replaced by a short
//! number just inside the gap at which F still has the same sign.

use poly_core::{
    Algebraic, Budget, Coefficient, IntPoly, Interval, IsolatedRoot, Point, Rational, Sign,
};

use crate::{Error, Separator};

/// A rational separator longer than this is not used as an end, since all later arithmetic would
/// carry its digits.
const SHORT_BITS: u64 = 64;

/// The real roots of `f`, ascending.
pub(crate) fn roots(
    f: &IntPoly,
    separators: &[Separator],
    budget: &mut Budget,
) -> Result<Vec<IsolatedRoot>, Error> {
    let bound = Rational::from(f.root_bound());
    let mut roots: Vec<IsolatedRoot> = Vec::new();
    let mut left = Algebraic::from(-bound.clone());
    let mut sign = f.sign_at_point(&Point::NegInfinity);
    let mut left_root = None;
    for next in separators.iter().map(Some).chain([None]) {
        let mut right = next.map_or_else(|| bound.clone().into(), |s| s.value.clone());
        let next_sign = next.map_or_else(|| f.sign_at_point(&Point::PosInfinity), Separator::below);
        let mut inside = None;
        if sign != next_sign {
            let mut gap = Gap { f, budget };
            let lower = gap.end(&mut left, &mut right, Sign::Positive, sign)?;
            let upper = gap.end(&mut right, &mut left, Sign::Negative, next_sign)?;
            inside = Some(match (lower, upper) {
                (End::Root(x), _) | (_, End::Root(x)) => Interval::exact(x),
                (End::Beside(lower), End::Beside(upper)) => Interval::new(lower, upper),
            });
        } else if next.is_some() {
            // The interval of a separator that is a root must not reach across this gap.
            left.compare_within(&mut right, budget)?;
        }
        if let Some(multiplicity) = left_root {
            roots.push(IsolatedRoot::new(left.interval().clone(), multiplicity));
        }
        roots.extend(inside.map(|interval| IsolatedRoot::new(interval, 1)));
        if let Some(separator) = next {
            left_root = Some(separator.multiplicity).filter(|&count| count > 0);
            (left, sign) = (right, separator.above);
        }
    }
    Ok(roots)
}

enum End {
    /// A number between the separator and the root, or the separator itself.
    Beside(Rational),
    /// The root, met by chance.
    Root(Rational),
}

/// A gap known to hold a root.
struct Gap<'a> {
    f: &'a IntPoly,
    budget: &'a mut Budget,
}

impl Gap<'_> {
    /// An end for the root's interval, on the side of `near`, where F has the given sign. The
    /// interval of `near` is left clear of it.
    fn end(
        &mut self,
        near: &mut Algebraic,
        far: &mut Algebraic,
        inward: Sign,
        sign: Sign,
    ) -> Result<End, Error> {
        let mut places = 0u32;
        loop {
            let unit = Rational::from(1) >> places;
            while near.interval().width() > unit {
                near.split_within(self.budget)?;
            }
            let known = near.interval();
            if known.is_exact() && known.lower().bits() <= SHORT_BITS {
                return Ok(End::Beside(known.lower().clone()));
            }
            let trial = match inward {
                Sign::Positive => (known.upper().clone() << places).ceil(),
                _ => (known.lower().clone() << places).floor(),
            } >> places;
            if *known == Interval::exact(&trial) {
                return Ok(End::Beside(trial));
            }
            self.budget.spend_value(self.f, &trial)?;
            if Sign::from(far.compare_rational_within(&trial, self.budget)?) == inward {
                match self.f.sign_at(&trial) {
                    Sign::Zero => return Ok(End::Root(trial)),
                    found if found == sign => return Ok(End::Beside(trial)),
                    _ => {}
                }
            }
            places = places.checked_add(1 + places / 2).ok_or(Error::WorkLimit)?;
        }
    }
}
