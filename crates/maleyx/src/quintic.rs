//! The quintic, multiplied by x − α (IV).

use poly_core::{Budget, IntPoly, RatPoly, Rational};

use crate::division::divide;
use crate::{Division, Error, Route, WORK_LIMIT};

/// An equation of the fifth degree (IV).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Quintic(IntPoly);

impl Quintic {
    /// `None` unless the degree is 5.
    pub fn new(f: &IntPoly) -> Option<Self> {
        (f.degree() == 5).then(|| Self(f.clone()))
    }

    /// The division of (x − α)F by F′ whose remainder has no term in x^`power`. He takes 3, and
    /// in remark II any other.
    ///
    /// `None` when α does not enter that term. The plain remainder then lacks it already
    /// (remark I).
    ///
    /// # Errors
    /// At the work limit.
    pub fn without_term(&self, power: usize) -> Result<Option<Division>, Error> {
        let budget = &mut Budget::new(WORK_LIMIT);
        let plain = Division::within(&self.0, Route::Plain, budget)?;
        let weight = plain.remainder().coefficient(power);
        if weight == 0 {
            return Ok(None);
        }
        let raised = &RatPoly::monomial(1, 1) * &self.0.to_rational();
        let (quotient, remainder) = divide(&raised, &self.0.derivative().to_rational(), budget)?;
        let alpha = remainder.coefficient(power) / weight;
        let quotient = &quotient - &plain.quotient().times(&alpha);
        let multiplier = RatPoly::new(vec![-alpha, Rational::from(1)]);
        Division::given(&self.0, multiplier, quotient).map(Some)
    }
}
