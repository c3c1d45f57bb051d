//! A run of substitutions given in advance, for replaying a printed calculation.

use poly_core::{Budget, IntPoly, Integer, Rational};

use crate::work::{led_positive, shift};
use crate::{Error, Homography};

/// Which roots are sought. The negative ones are the positive roots of f(−x) (no. 5, footnote).
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// The continued fraction is that of x.
    Positive,
    /// The continued fraction is that of −x.
    Negative,
}

/// ±x = a + 1/x′, x′ = b + 1/x″, … (no. 5), with the quotients a, b, … chosen by the caller.
///
/// His printed tables do not stop where his rule does, so a replay follows a path and not the
/// [`Tree`](crate::Tree).
///
/// ```
/// use poly_core::IntPoly;
/// use vincent::{Path, Side};
///
/// let f = IntPoly::from_coefficients([7, -7, 0, 1]);
/// let path = Path::new(Side::Positive, [1, 1, 2, 4])?;
/// let in_y = path.equation(&f, &mut vincent::budget())?;
/// assert_eq!(in_y, IntPoly::from_coefficients([-1, -9, -20, 1]));
/// assert_eq!(path.convergents()[3].to_string(), "22/13");
/// # Ok::<(), vincent::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Path {
    pub(crate) side: Side,
    pub(crate) quotients: Vec<Integer>,
}

impl Path {
    /// The path with these quotients: the first is 0 or more, and each later one 1 or more.
    pub fn new(
        side: Side,
        quotients: impl IntoIterator<Item = impl Into<Integer>>,
    ) -> Result<Self, Error> {
        let quotients: Vec<Integer> = quotients.into_iter().map(Into::into).collect();
        let allowed = |(depth, a): (usize, &Integer)| *a >= u32::from(depth > 0);
        if quotients.iter().enumerate().all(allowed) {
            Ok(Self { side, quotients })
        } else {
            Err(Error::Quotient)
        }
    }

    /// Whether the fraction is that of x or of −x.
    pub fn side(&self) -> Side {
        self.side
    }

    /// The quotients a, b, c, ….
    pub fn quotients(&self) -> &[Integer] {
        &self.quotients
    }

    /// The path without its last quotient, and that quotient.
    pub fn split_last(&self) -> Option<(Self, &Integer)> {
        let (last, earlier) = self.quotients.split_last()?;
        let parent = Self {
            side: self.side,
            quotients: earlier.to_vec(),
        };
        Some((parent, last))
    }

    /// x in terms of the last unknown.
    pub fn homography(&self) -> Homography {
        let start = Homography::start(self.side);
        self.quotients.iter().fold(start, |map, a| map.then(a))
    }

    /// The convergents of x, one for each quotient.
    pub fn convergents(&self) -> Vec<Rational> {
        let mut map = Homography::start(self.side);
        let convergent = |a| {
            map = map.then(a);
            map.convergent()
        };
        self.quotients.iter().filter_map(convergent).collect()
    }

    /// The equation in the last unknown, with its highest term positive: each quotient shifts
    /// the coefficients and reverses their order.
    pub fn equation(&self, f: &IntPoly, budget: &mut Budget) -> Result<IntPoly, Error> {
        if f.is_zero() {
            return Err(Error::ZeroPolynomial);
        }
        let mut equation = match self.side {
            Side::Positive => f.clone(),
            Side::Negative => f.reflected(),
        };
        for quotient in &self.quotients {
            equation = shift(&equation, quotient, budget)?.reversed();
        }
        Ok(led_positive(equation))
    }
}
