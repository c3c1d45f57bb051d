//! The three theorems (part I, ch. 1, § 4; part III).

use poly_core::{Budget, Point};

use crate::{DoubleSeries, Error, Series, WORK_LIMIT};

/// What the theorems say of the roots from a to b. Every figure is an upper bound on the real
/// roots of a half-open interval, each counted as often as it is repeated.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Bounds {
    from: DoubleSeries,
    to: DoubleSeries,
}

impl Series {
    /// Applies the theorems from a = `from` to b = `to`. Either may be a root, or infinite.
    ///
    /// # Errors
    /// Unless a < b, and at the work limit.
    pub fn bounds(&self, from: &Point, to: &Point) -> Result<Bounds, Error> {
        if from >= to {
            return Err(Error::EmptyInterval);
        }
        let budget = &mut Budget::new(WORK_LIMIT);
        Ok(Bounds {
            from: self.signs_within(from, budget)?,
            to: self.signs_within(to, budget)?,
        })
    }
}

impl Bounds {
    /// The double series at a.
    pub fn at_from(&self) -> &DoubleSeries {
        &self.from
    }

    /// The double series at b.
    pub fn at_to(&self) -> &DoubleSeries {
        &self.to
    }

    /// v(a) − v(b), for a < x ≤ b. Any excess is even (part III, § 2).
    pub fn budan_fourier(&self) -> usize {
        self.from.counts().upper_variations() - self.to.counts().upper_variations()
    }

    /// The first theorem: vP(a) − vP(b), for a < x ≤ b. Any excess is even.
    pub fn first(&self) -> usize {
        self.from.counts().variation_permanence - self.to.counts().variation_permanence
    }

    /// The second theorem: pP(b) − pP(a), for a ≤ x < b. Any excess is even.
    pub fn second(&self) -> usize {
        self.to.counts().permanence_permanence - self.from.counts().permanence_permanence
    }

    /// The first theorem restated with G: vφ(a) − vφ(b) (part III, § 1).
    pub fn first_with_g(&self) -> usize {
        self.from.counts_with_g().variation_variation - self.to.counts_with_g().variation_variation
    }

    /// The second theorem restated with G: pπ(b) − pπ(a) (part III, § 1).
    pub fn second_with_g(&self) -> usize {
        let count = |series: &DoubleSeries| series.counts_with_g().permanence_permanence;
        count(&self.to) - count(&self.from)
    }

    /// The third theorem: (v(a) + φ(a) − v(b) − φ(b))/2 (part III, § 2). The excess may be odd.
    ///
    /// The text names no interval. The bound holds for a < x ≤ b, and can fail for a ≤ x < b.
    pub fn third(&self) -> usize {
        let sum = |series: &DoubleSeries| {
            let counts = series.counts_with_g();
            counts.upper_variations() + counts.lower_variations()
        };
        (sum(&self.from) - sum(&self.to)) / 2
    }

    /// The least bound that these theorems give for a < x < b, a root at either end being taken
    /// off the figures that count it. Any excess is even.
    pub fn least(&self) -> usize {
        let above = self.budan_fourier().min(self.first()) - self.to.dropped();
        above.min(self.second() - self.from.dropped())
    }
}
