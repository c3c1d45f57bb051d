//! § II, formula (14): the radius r and the constant k = 2rⁿ.

use poly_core::IntPoly;
use poly_core::rug::Float;
use poly_core::rug::ops::Pow;

use crate::Error;
use crate::error::check_degree;
use crate::floats::ROUGH;

/// The bits kept of r and k. Any k above rⁿ serves, so nothing depends on the last of them.
const KEPT: u32 = 48;

/// Where § II starts: a constant k whose modulus exceeds every principal value of f.
///
/// As in the memoir, f is first divided by its leading coefficient.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Start {
    /// The positive root of (14), rⁿ = A₁rⁿ⁻¹ + … + Aₙ, the A being the moduli of the
    /// coefficients.
    pub r: Float,
    /// 2rⁿ; but 1 for xⁿ, where r is 0.
    pub k: Float,
}

impl Start {
    /// Finds r by halving, to some fourteen figures.
    pub fn new(f: &IntPoly) -> Result<Self, Error> {
        check_degree(f, crate::MAX_DEGREE)?;
        let moduli: Vec<Float> = monic(f, ROUGH).into_iter().map(Float::abs).collect();
        // r lies between the greatest Aₘ^(1/m) and its double.
        let mut r = Float::new(ROUGH);
        for (a, m) in moduli.iter().zip(1..) {
            r.max_mut(&a.clone().root(m));
        }
        if r.is_zero() {
            let k = Float::with_val(KEPT, 1);
            return Ok(Self { r, k });
        }
        let mut step = r.clone();
        for _ in 1..ROUGH {
            step >>= 1;
            let trial = r.clone() + &step;
            let divide = |sum: Float, a: &Float| (sum + a) / &trial;
            if moduli.iter().rev().fold(Float::new(ROUGH), divide) >= 1 {
                r = trial;
            }
        }
        Ok(Self {
            k: Float::with_val(KEPT, r.clone().pow(f.degree()) << 1),
            r: Float::with_val(KEPT, r),
        })
    }
}

/// The a₁, …, aₙ of formula (2): the coefficients after the first, divided by the first.
pub(crate) fn monic(f: &IntPoly, precision: u32) -> Vec<Float> {
    let mut descending = f
        .coefficients()
        .iter()
        .rev()
        .map(|a| Float::with_val(precision, a));
    let leading = descending.next();
    leading.map_or_else(Vec::new, |top| descending.map(|a| a / &top).collect())
}
