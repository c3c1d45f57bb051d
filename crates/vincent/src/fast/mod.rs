//! The modern descendant of Vincent's method: continued fractions with bounds on the roots.
//!
//! ```
//! use poly_core::IntPoly;
//! use vincent::fast;
//!
//! let roots = fast::roots(&IntPoly::from_coefficients([7, -7, 0, 1]))?;
//! assert_eq!(roots.len(), 3);
//! assert_eq!(fast::digits(&roots, 4)?[0].to_string(), "-3.0489");
//! # Ok::<(), fast::Error>(())
//! ```

use poly_core::{
    Algebraic, Budget, Decimal, Exhausted, IntPoly, Integer, Interval, IsolatedRoot, Rational,
    SquareFree,
};

/// Why the roots were not found.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Every number is a root of the zero polynomial.
    #[error("every number is a root of the zero polynomial")]
    ZeroPolynomial,
    /// The work allowed was used up.
    #[error("the equation is too large: isolating its roots passed the limit on work")]
    WorkLimit,
}

impl From<Exhausted> for Error {
    fn from(_: Exhausted) -> Self {
        Self::WorkLimit
    }
}

/// A real root.
#[derive(Debug, Clone)]
pub struct Root {
    isolated: IsolatedRoot,
    number: Algebraic,
}

impl Root {
    /// Its isolating interval and multiplicity.
    pub fn isolated(&self) -> &IsolatedRoot {
        &self.isolated
    }

    /// The root as a number that can be compared and refined.
    pub fn algebraic(&self) -> Algebraic {
        self.number.clone()
    }
}

/// Isolates the real roots of `f`, in ascending order.
pub fn isolate(f: &IntPoly) -> Result<Vec<IsolatedRoot>, Error> {
    Ok(roots(f)?.into_iter().map(|root| root.isolated).collect())
}

/// As [`isolate`], keeping what is needed to go on to the digits.
pub fn roots(f: &IntPoly) -> Result<Vec<Root>, Error> {
    if f.is_zero() {
        return Err(Error::ZeroPolynomial);
    }
    let parts = SquareFree::new(f);
    let radical = parts.radical();
    let mut budget = Budget::new(30_000_000_000);
    let mut intervals = positive(&radical.reflected().without_zero_roots(), &mut budget)?;
    intervals
        .iter_mut()
        .for_each(|i| *i = Interval::new(-i.upper().clone(), -i.lower().clone()));
    if radical.zero_roots() > 0 {
        intervals.push(Interval::exact(0));
    }
    intervals.extend(positive(&radical.without_zero_roots(), &mut budget)?);
    intervals.sort_by(|a, b| (a.lower(), a.upper()).cmp(&(b.lower(), b.upper())));
    let root = |interval: Interval| {
        let (number, multiplicity) = parts
            .factors()
            .iter()
            .find_map(|factor| Some((factor.root_in(&interval)?, factor.multiplicity())))?;
        Some(Root {
            isolated: IsolatedRoot::new(interval, multiplicity),
            number,
        })
    };
    Ok(intervals.into_iter().filter_map(root).collect())
}

/// Each root cut toward zero at `places` decimals, every digit proved.
pub fn digits(roots: &[Root], places: u32) -> Result<Vec<Decimal>, Error> {
    Ok(roots
        .iter()
        .map(|root| root.algebraic().cut(places))
        .collect())
}

/// The positive roots of a square-free `f`. Each node carries x = (ay + b)/(cy + d).
fn positive(f: &IntPoly, budget: &mut Budget) -> Result<Vec<Interval>, Error> {
    let mut found = Vec::new();
    let mut pending = vec![(f.clone(), [1, 0, 0, 1].map(Integer::from))];
    while let Some((g, [a, b, c, d])) = pending.pop() {
        match g.variations() {
            0 => {}
            1 => {
                let near = Rational::from((b, d));
                let far = if c == 0 {
                    Rational::from(&near + g.root_bound())
                } else {
                    Rational::from((a, c))
                };
                found.push(Interval::new(near.clone().min(far.clone()), near.max(far)));
            }
            _ => {
                budget.spend_products((g.degree() as u64).pow(2), g.bits(), 1)?;
                let one = Integer::from(1);
                let (sum, under) = (Integer::from(&a + &b), Integer::from(&c + &d));
                let above = g.shifted(&one);
                if above.zero_roots() > 0 {
                    found.push(Interval::exact(Rational::from((&sum, &under))));
                }
                let below = g.reversed().shifted(&one).without_zero_roots();
                pending.push((
                    above.without_zero_roots(),
                    [a, sum.clone(), c, under.clone()],
                ));
                pending.push((below, [b, sum, d, under]));
            }
        }
    }
    Ok(found)
}
