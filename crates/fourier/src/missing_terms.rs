//! The imaginary roots that missing terms betray (art. 16).

use poly_core::{IntPoly, Sign};

/// A run of missing terms between two terms that are present.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gap {
    /// The exponent of the term before the gap.
    pub higher: usize,
    /// The exponent of the term after it.
    pub lower: usize,
    /// The imaginary roots that the equation has for this cause alone.
    pub imaginary: usize,
}

/// The gaps of `f`, highest first (art. 16). A binomial has one, which accounts for all its
/// imaginary roots.
///
/// A gap of g terms gives g imaginary roots if g is even. If g is odd it gives g + 1 between
/// like signs and g − 1 between unlike ones. This is what the double sign yields at 0, and what
/// Fourier's example needs; the statement in our copy has the two odd cases exchanged.
pub fn gaps(f: &IntPoly) -> Vec<Gap> {
    let terms = f.coefficients().iter().map(Sign::of).enumerate().rev();
    let present: Vec<_> = terms.filter(|&(_, sign)| sign != Sign::Zero).collect();
    let gap = |pair: &[(usize, Sign)]| {
        let ((higher, before), (lower, after)) = (pair[0], pair[1]);
        let missing = higher - lower - 1;
        let imaginary = match (missing % 2, before == after) {
            (0, _) => missing,
            (_, true) => missing + 1,
            (_, false) => missing - 1,
        };
        (missing > 0).then_some(Gap {
            higher,
            lower,
            imaginary,
        })
    };
    present.windows(2).filter_map(gap).collect()
}
