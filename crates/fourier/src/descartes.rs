//! Descartes' rule, as a corollary of the theorem (art. 9).

use poly_core::{IntPoly, Point};

use crate::{Error, indicated};

/// The most real roots that an equation can have on each side of zero, with multiplicity.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Descartes {
    /// The changes of sign among the coefficients.
    pub positive: usize,
    /// Their permanences, missing terms being given their signs in the row (< 0).
    pub negative: usize,
}

/// The theorem applied from −∞ to 0 and from 0 to +∞ (art. 9).
pub fn descartes(f: &IntPoly) -> Result<Descartes, Error> {
    let zero = Point::from(0);
    Ok(Descartes {
        positive: indicated(f, &zero, &Point::PosInfinity)?,
        negative: indicated(f, &Point::NegInfinity, &zero)?,
    })
}
