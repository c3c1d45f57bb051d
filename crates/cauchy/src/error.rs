//! Why a rule of the memoir gives no answer.

use poly_core::Exhausted;

/// Why a rule of the memoir gives no answer.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The polynomial is zero.
    #[error("every number is a root of the zero polynomial")]
    ZeroPolynomial,
    /// The degree is beyond the stated limit.
    #[error("Cauchy's method is limited to degree {limit} here, and this is of degree {degree}")]
    Degree {
        /// The degree given.
        degree: usize,
        /// The greatest allowed.
        limit: usize,
    },
    /// More decimal places were asked for than the stated limit.
    #[error("Cauchy's method is limited to {limit} decimal places here")]
    Places {
        /// The most allowed.
        limit: u32,
    },
    /// The allowance of work was spent.
    #[error("Cauchy's method reached its work limit on this equation")]
    Exhausted,
}

impl From<Exhausted> for Error {
    fn from(_: Exhausted) -> Self {
        Self::Exhausted
    }
}

/// Refuses the zero polynomial and any degree above `limit`.
pub(crate) fn check_degree(f: &poly_core::IntPoly, limit: usize) -> Result<(), Error> {
    match f.degree() {
        _ if f.is_zero() => Err(Error::ZeroPolynomial),
        degree if degree > limit => Err(Error::Degree { degree, limit }),
        _ => Ok(()),
    }
}
