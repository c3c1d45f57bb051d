//! The rule of the double sign (arts. 2–5 and 11).

use poly_core::Sign;

use crate::SignRow;

/// The changes of sign that a row loses as x passes through its point (arts. 4–6).
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Loss {
    /// The multiplicity of the point as a root: the zeros that end the row.
    pub real: usize,
    /// The rest of the loss, always even: imaginary roots that go missing at the point.
    pub imaginary: usize,
}

impl SignRow {
    /// The row (< a): each zero takes the sign contrary to the one on its left (art. 11).
    #[must_use]
    pub fn below(&self) -> Self {
        self.filled(|left| -left)
    }

    /// The row (> a): each zero takes the sign on its left (art. 11).
    #[must_use]
    pub fn above(&self) -> Self {
        self.filled(|left| left)
    }

    /// What is lost between (< a) and (> a).
    ///
    /// Art. 11 calls the whole loss imaginary, which supposes that a is no root. Arts. 4–6 set
    /// the roots apart, and so do we.
    pub fn loss(&self) -> Loss {
        let zeros = self.0.iter().rev().take_while(|&&sign| sign == Sign::Zero);
        let real = zeros.count();
        Loss {
            real,
            imaginary: self.below().changes() - self.changes() - real,
        }
    }

    fn filled(&self, from_left: impl Fn(Sign) -> Sign) -> Self {
        let mut signs = self.0.clone();
        for place in 1..signs.len() {
            if signs[place] == Sign::Zero {
                signs[place] = from_left(signs[place - 1]);
            }
        }
        Self(signs)
    }
}
