//! Real algebraic numbers, with exact comparison and sign.

use std::cmp::Ordering;
use std::sync::Arc;

use rug::Rational;

use crate::budget::unmetered;
use crate::{Budget, Exhausted, IntPoly, Interval, Sign};

/// A real root of a square-free integer polynomial, held in an interval that has no other.
///
/// Get one from [`SquareFree::root_in`](crate::SquareFree::root_in) or
/// [`Census::roots`](crate::sturm::Census::roots). The methods that take `&mut self` narrow the
/// interval as far as they must, which makes later questions cheaper.
#[derive(Debug, Clone)]
pub struct Algebraic {
    poly: Arc<IntPoly>,
    interval: Interval,
    /// The sign of `poly` between the lower end and the root.
    sign_below: Sign,
}

impl Algebraic {
    /// The root of a square-free `poly` in an interval that holds at most one.
    pub(crate) fn bracketed(poly: Arc<IntPoly>, interval: Interval) -> Option<Self> {
        unmetered(|budget| Self::bracketed_within(poly, interval, budget))
    }

    pub(crate) fn bracketed_within(
        poly: Arc<IntPoly>,
        interval: Interval,
        budget: &mut Budget,
    ) -> Result<Option<Self>, Exhausted> {
        let at_lower = poly.sign_within(interval.lower(), budget)?;
        // Beside a simple root the derivative gives the sign.
        let sign_below = match at_lower {
            Sign::Zero => poly.derivative().sign_within(interval.lower(), budget)?,
            sign => sign,
        };
        let found = if interval.is_exact() {
            at_lower == Sign::Zero
        } else {
            sign_below
                != match poly.sign_within(interval.upper(), budget)? {
                    Sign::Zero => -poly.derivative().sign_within(interval.upper(), budget)?,
                    sign => sign,
                }
        };
        Ok(found.then_some(Self {
            poly,
            interval,
            sign_below,
        }))
    }

    /// A square-free polynomial of which this is a root; not always the least.
    pub fn poly(&self) -> &IntPoly {
        &self.poly
    }

    /// The narrowest interval known so far.
    pub fn interval(&self) -> &Interval {
        &self.interval
    }

    /// Takes an interval that holds some root of the polynomial, if it lies inside the present one.
    pub(crate) fn adopt(&mut self, inner: Interval) -> bool {
        let inside =
            self.interval.lower() <= inner.lower() && inner.upper() <= self.interval.upper();
        if inside {
            self.interval = inner;
        }
        inside
    }

    /// Compares this number with a fraction.
    pub fn compare_rational(&mut self, x: &Rational) -> Ordering {
        unmetered(|budget| self.compare_rational_within(x, budget))
    }

    /// As [`compare_rational`](Self::compare_rational), giving up when the budget is spent.
    pub fn compare_rational_within(
        &mut self,
        x: &Rational,
        budget: &mut Budget,
    ) -> Result<Ordering, Exhausted> {
        if self.interval.is_exact() {
            return Ok(self.interval.lower().cmp(x));
        }
        if !self.interval.contains(x) {
            return Ok(if x <= self.interval.lower() {
                Ordering::Greater
            } else {
                Ordering::Less
            });
        }
        let (order, narrowed) = match self.poly.sign_within(x, budget)? {
            Sign::Zero => (Ordering::Equal, Interval::exact(x)),
            sign if sign == self.sign_below => {
                (Ordering::Greater, Interval::new(x, self.interval.upper()))
            }
            _ => (Ordering::Less, Interval::new(self.interval.lower(), x)),
        };
        self.interval = narrowed;
        Ok(order)
    }

    /// Halves the interval.
    pub fn bisect(&mut self) {
        self.compare_rational(&self.interval.midpoint());
    }

    /// Whether `g` vanishes at this number, by a gcd.
    pub fn is_root_of(&self, g: &IntPoly) -> bool {
        if self.interval.is_exact() {
            return g.sign_at(self.interval.lower()) == Sign::Zero;
        }
        Self::bracketed(Arc::new(self.poly.gcd(g)), self.interval.clone()).is_some()
    }

    /// Compares two numbers. Equality is decided by a gcd, never by closeness.
    pub fn compare(&mut self, other: &mut Self) -> Ordering {
        let mut known_distinct = false;
        loop {
            if other.interval.is_exact() {
                return self.compare_rational(other.interval.lower());
            } else if self.interval.is_exact() {
                return other.compare_rational(self.interval.lower()).reverse();
            } else if self.interval.precedes(&other.interval) {
                return Ordering::Less;
            } else if other.interval.precedes(&self.interval) {
                return Ordering::Greater;
            }
            if !known_distinct {
                let overlap = Interval::new(
                    self.interval.lower().max(other.interval.lower()),
                    self.interval.upper().min(other.interval.upper()),
                );
                if Self::bracketed(Arc::new(self.poly.gcd(&other.poly)), overlap).is_some() {
                    return Ordering::Equal;
                }
                known_distinct = true;
            }
            self.bisect();
            other.bisect();
        }
    }

    /// The sign of `g` at this number.
    pub fn sign_of(&mut self, g: &IntPoly) -> Sign {
        if self.is_root_of(g) {
            return Sign::Zero;
        }
        // By the mean value theorem g keeps its sign once |g(mid)| exceeds radius · max |g′|.
        let steepest = IntPoly::from_coefficients(
            g.derivative()
                .into_coefficients()
                .into_iter()
                .map(rug::Integer::abs),
        );
        let reach = self
            .interval
            .lower()
            .clone()
            .abs()
            .max(self.interval.upper().clone().abs());
        let slope = steepest.value_at(&reach);
        let mut shrink = 2u32;
        loop {
            let value = g.value_at(&self.interval.midpoint());
            if *value.as_abs() > self.interval.width() * &slope {
                return Sign::of(&value);
            }
            self.refine_to(&(self.interval.width() >> shrink));
            shrink = shrink.saturating_mul(2);
        }
    }
}

impl From<Rational> for Algebraic {
    fn from(x: Rational) -> Self {
        let poly = IntPoly::new(vec![-x.numer().clone(), x.denom().clone()]);
        Self {
            poly: Arc::new(poly),
            interval: Interval::exact(x),
            sign_below: Sign::Negative,
        }
    }
}
