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
    /// The constants with r₀ = `first` and α = `step`.
    ///
    /// # Errors
    /// Unless r₀ > 0 and α ≥ −r₀/n. Marchand only sets a smaller α aside, but the theorems are
    /// false there.
    pub fn new(first: Rational, step: Rational, degree: usize) -> Result<Self, Error> {
        if first <= 0 {
            return Err(Error::FirstConstant);
        }
        let constants = Self {
            first,
            step,
            degree,
        };
        if constants.r(degree) < 0 {
            let least = Box::new(-constants.first / Rational::from(degree));
            return Err(Error::Step { least });
        }
        Ok(constants)
    }

    /// rₚ = n − p, which gives Newton's rule and serves in all Marchand's examples.
    pub fn newton(degree: usize) -> Self {
        Self {
            // A constant has no Fₚ to weight, but r₀ must still be positive.
            first: degree.max(1).into(),
            step: (-1).into(),
            degree,
        }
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
