//! The constants rₚ = r₀ + αp (part I, ch. 1, § 1).

use poly_core::Rational;

use crate::Error;

/// The constants rₚ = r₀ + αp of the second series, admissible for one degree
/// (part I, ch. 1, § 1).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Constants {
    first: Rational,
    step: Rational,
    degree: usize,
}

impl Constants {
    /// Checks r₀ = `first` and α = `step`, which default to n and −r₀/n.
    pub(crate) fn new(
        first: Option<Rational>,
        step: Option<Rational>,
        degree: usize,
    ) -> Result<Self, Error> {
        // A constant has no Fₚ to weight, but r₀ must still be positive.
        let n = Rational::from(degree.max(1));
        let first = first.unwrap_or_else(|| n.clone());
        if first <= 0 {
            return Err(Error::FirstConstant);
        }
        let least = -first.clone() / n;
        let step = step.unwrap_or_else(|| least.clone());
        if step < least {
            let least = Box::new(least);
            return Err(Error::Step { least });
        }
        Ok(Self {
            first,
            step,
            degree,
        })
    }

    /// rₚ.
    pub fn r(&self, p: usize) -> Rational {
        Rational::from(p) * &self.step + &self.first
    }

    /// α.
    pub fn alpha(&self) -> &Rational {
        &self.step
    }

    /// Whether α = −r₀/n, the case of ch. 3, where the top terms of each Fₚ cancel.
    pub fn is_extreme(&self) -> bool {
        self.r(self.degree) == 0
    }
}
