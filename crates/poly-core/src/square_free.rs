//! The square-free decomposition, by Yun's algorithm.

use std::sync::Arc;

use crate::budget::unmetered;
use crate::gcd::Common;
use crate::{Algebraic, Budget, Exhausted, IntPoly, Interval};

/// The product of all the irreducible factors that have one multiplicity.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Factor {
    poly: Arc<IntPoly>,
    multiplicity: usize,
}

impl Factor {
    /// The factor: square-free, primitive, not constant, with a positive leading coefficient.
    pub fn poly(&self) -> &IntPoly {
        &self.poly
    }

    /// How many times it divides the polynomial.
    pub fn multiplicity(&self) -> usize {
        self.multiplicity
    }

    /// The root in an interval that holds at most one root of this factor, if it holds one.
    pub fn root_in(&self, interval: &Interval) -> Option<Algebraic> {
        Algebraic::bracketed(Arc::clone(&self.poly), interval.clone())
    }

    /// As [`root_in`](Self::root_in), giving up when the budget is spent.
    pub fn root_within(
        &self,
        interval: &Interval,
        budget: &mut Budget,
    ) -> Result<Option<Algebraic>, Exhausted> {
        Algebraic::bracketed_within(Arc::clone(&self.poly), interval.clone(), budget)
    }
}

/// A polynomial as a product of powers of coprime square-free factors, up to a constant.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SquareFree {
    factors: Vec<Factor>,
}

impl SquareFree {
    /// Decomposes `f`. A constant, even zero, has no factors.
    pub fn new(f: &IntPoly) -> Self {
        unmetered(|budget| Self::within(f, budget))
    }

    /// As [`new`](Self::new), giving up when the budget is spent.
    pub fn within(f: &IntPoly, budget: &mut Budget) -> Result<Self, Exhausted> {
        let mut factors = Vec::new();
        if f.degree() > 0 {
            let [mut rest, mut slope] = Common::of(f.clone(), f.derivative(), budget)?.cofactors;
            let mut multiplicity = 1;
            while rest.degree() > 0 {
                let excess = &slope - &rest.derivative();
                let Common { divisor, cofactors } = Common::of(rest, excess, budget)?;
                [rest, slope] = cofactors;
                if divisor.degree() > 0 {
                    factors.push(Factor {
                        poly: Arc::new(divisor),
                        multiplicity,
                    });
                }
                multiplicity += 1;
            }
        }
        Ok(Self { factors })
    }

    /// The factors, by rising multiplicity.
    pub fn factors(&self) -> &[Factor] {
        &self.factors
    }

    /// The product of the factors, each taken once: the same roots, all simple.
    pub fn radical(&self) -> IntPoly {
        self.factors
            .iter()
            .fold(IntPoly::monomial(1, 0), |product, factor| {
                &product * factor.poly()
            })
    }

    /// The root in an interval that holds at most one distinct root, if it holds one.
    pub fn root_in(&self, interval: &Interval) -> Option<Algebraic> {
        self.factors
            .iter()
            .find_map(|factor| factor.root_in(interval))
    }
}
