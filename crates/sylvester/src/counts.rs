//! Variations and permanences of two rows taken together (part I, ch. 1, § 2; part III, § 1).

use crate::{DoubleSeries, Mark, Pair};

/// How often each of the four kinds of succession occurs in two rows. The first word of a name
/// is for the upper row, the second for the lower.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Counts {
    /// pP, or pπ with the series G.
    pub permanence_permanence: usize,
    /// vP, or vπ with the series G.
    pub variation_permanence: usize,
    /// pV, or pφ with the series G.
    pub permanence_variation: usize,
    /// vV, or vφ with the series G.
    pub variation_variation: usize,
}

impl Counts {
    fn of(pairs: &[Pair], lower: impl Fn(Pair) -> Mark) -> Self {
        let mut counts = Self::default();
        for (&left, &right) in pairs.iter().zip(&pairs[1..]) {
            let above = left.upper.sign() == right.upper.sign();
            let below = lower(left).sign() == lower(right).sign();
            *match (above, below) {
                (true, true) => &mut counts.permanence_permanence,
                (false, true) => &mut counts.variation_permanence,
                (true, false) => &mut counts.permanence_variation,
                (false, false) => &mut counts.variation_variation,
            } += 1;
        }
        counts
    }

    /// v, the variations of the upper row: the count of Budan and Fourier.
    pub fn upper_variations(self) -> usize {
        self.variation_permanence + self.variation_variation
    }

    /// V, the variations of the lower row, or φ with the series G.
    pub fn lower_variations(self) -> usize {
        self.permanence_variation + self.variation_variation
    }
}

impl DoubleSeries {
    /// The four counts of the series f over the series F (part I, ch. 1, § 2).
    pub fn counts(&self) -> Counts {
        Counts::of(self.pairs(), |pair| pair.lower)
    }

    /// The four counts of the series f over the series G (part III, § 1).
    pub fn counts_with_g(&self) -> Counts {
        Counts::of(self.pairs(), Pair::product)
    }
}
