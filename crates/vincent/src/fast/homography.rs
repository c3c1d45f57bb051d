//! The change of unknown that a branch of the tree has made.

use poly_core::{Coefficient, Integer, Interval, Rational};

/// A fraction that is not reduced, and may be 1/0.
#[derive(Debug, Clone)]
pub(super) struct Convergent {
    pub(super) numerator: Integer,
    pub(super) denominator: Integer,
}

impl Convergent {
    pub(super) fn new(numerator: impl Into<Integer>, denominator: impl Into<Integer>) -> Self {
        Self {
            numerator: numerator.into(),
            denominator: denominator.into(),
        }
    }

    /// The length of the longer term.
    pub(super) fn bits(&self) -> u64 {
        self.numerator.bits().max(self.denominator.bits())
    }

    /// Its value, unless that is infinite.
    pub(super) fn value(&self) -> Option<Rational> {
        (self.denominator != 0).then(|| Rational::from((&self.numerator, &self.denominator)))
    }
}

/// x = (p + p′y)/(q + q′y), which takes y = 0 to `near` = p/q and y = ∞ to `far` = p′/q′.
#[derive(Debug, Clone)]
pub(super) struct Homography {
    pub(super) near: Convergent,
    pub(super) far: Convergent,
}

/// A homography as x = `origin` + `step` · u. Where x is unbounded u is y; elsewhere it is
/// ry/(1 + ry), with r = `rate`.
pub(super) struct Frame {
    pub(super) origin: Rational,
    pub(super) step: Rational,
    pub(super) rate: Option<Rational>,
}

impl Homography {
    /// x = y.
    pub(super) fn identity() -> Self {
        Self {
            near: Convergent::new(0, 1),
            far: Convergent::new(1, 0),
        }
    }

    /// With 1/y in place of y.
    pub(super) fn inverted(self) -> Self {
        Self {
            near: self.far,
            far: self.near,
        }
    }

    /// The image of y = 2^`exponent`.
    pub(super) fn at_power(&self, exponent: usize) -> Convergent {
        Convergent {
            numerator: Integer::from(&self.far.numerator << exponent) + &self.near.numerator,
            denominator: Integer::from(&self.far.denominator << exponent) + &self.near.denominator,
        }
    }

    /// The length of the longest term.
    pub(super) fn bits(&self) -> u64 {
        self.near.bits().max(self.far.bits())
    }

    /// Its parts, where `near` is finite.
    pub(super) fn frame(&self) -> Frame {
        let origin = self
            .near
            .value()
            .expect("a branch begins at a finite point");
        let over_near = |term: &Integer| Rational::from((term, &self.near.denominator));
        let (step, rate) = match self.far.value() {
            Some(far) => (far - &origin, Some(over_near(&self.far.denominator))),
            None => (over_near(&self.far.numerator), None),
        };
        Frame { origin, step, rate }
    }

    /// The image of the positive numbers. An infinite end gives way to `bound`, which exceeds
    /// every root, or to a number beyond the other end if that is greater.
    pub(super) fn interval(&self, bound: &Integer) -> Interval {
        match (self.near.value(), self.far.value()) {
            (Some(near), Some(far)) => Interval::new(near, far),
            (near, far) => {
                let lower = near.or(far).expect("the ends differ");
                let upper = (Integer::from(lower.floor_ref()) + 1u32).max(bound.clone());
                Interval::new(lower, upper)
            }
        }
    }
}
