//! The cubic and its criterion of reality (II).

use poly_core::rug::ops::Pow;
use poly_core::{IntPoly, Rational};

/// The cubic x³ + 3px² + 3qx + r (II).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Cubic {
    /// A third of the coefficient of x².
    pub p: Rational,
    /// A third of the coefficient of x.
    pub q: Rational,
    /// The constant term.
    pub r: Rational,
}

impl Cubic {
    /// The letters of an equation, once made monic; `None` unless its degree is 3.
    pub fn new(f: &IntPoly) -> Option<Self> {
        let [r, q, p, top] = f.coefficients() else {
            return None;
        };
        Some(Self {
            p: Rational::from((p, top)) / 3u32,
            q: Rational::from((q, top)) / 3u32,
            r: Rational::from((r, top)),
        })
    }

    /// The separator −p, the root of (β).
    pub fn first_separator(&self) -> Rational {
        -self.p.clone()
    }

    /// The separator (r − pq)/(2(p² − q)), the root of (γ); `None` when p² = q.
    pub fn second_separator(&self) -> Option<Rational> {
        let spread = self.spread();
        (spread != 0).then(|| (&self.r - self.p.clone() * &self.q) / spread / 2u32)
    }

    /// (r − 3pq + 2p³)² − 4(p² − q)³, which is the discriminant over −27.
    pub fn criterion(&self) -> Rational {
        let at_first = &self.r - self.p.clone() * &self.q * 3u32 + self.p.clone().pow(3u32) * 2u32;
        at_first.square() - self.spread().pow(3u32) * 4u32
    }

    /// Whether the criterion is negative. Maleyx says that the three roots are then real, and
    /// only then; that is so of three distinct roots. At zero they are real and one is multiple.
    pub fn has_three_distinct_real_roots(&self) -> bool {
        self.criterion() < 0
    }

    fn spread(&self) -> Rational {
        self.p.clone().square() - &self.q
    }
}
