//! Discs that are proved to hold a number.

use poly_core::rug::float::Round;
use poly_core::rug::ops::{AddAssignRound, DivAssignRound, MulAssignRound, SubAssignRound};
use poly_core::rug::{Complex, Float};
use poly_core::{IntPoly, Interval, Rational};

use crate::floats::{ROUGH, modulus, modulus_rounded, rounding, value};

/// A closed disc of the complex plane. Its centre and radius are exact binary fractions.
#[derive(Debug, Clone, PartialEq)]
pub struct Disc {
    centre: Complex,
    radius: Float,
}

fn exactly(x: &Float) -> Rational {
    x.to_rational().expect("a disc is finite")
}

impl Disc {
    /// The disc of radius n |f/f′| about `x`, which holds a root of f because f′/f is the sum
    /// of the n fractions 1/(x − root). There is none if f′(x) cannot be told from zero.
    pub(crate) fn about_root(f: &IntPoly, x: &Complex) -> Option<Self> {
        let (derivative, reach, precision) = (f.derivative(), modulus(x), x.prec().0);
        let mut radius = modulus(&value(f, x));
        radius.add_assign_round(rounding(f, &reach, precision), Round::Up);
        let mut slope = modulus_rounded(&value(&derivative, x), Round::Down);
        slope.sub_assign_round(rounding(&derivative, &reach, precision), Round::Down);
        radius.mul_assign_round(f.degree(), Round::Up);
        radius.div_assign_round(&slope, Round::Up);
        (slope > 0 && radius.is_finite()).then(|| Self {
            centre: x.clone(),
            radius,
        })
    }

    /// The centre.
    pub fn centre(&self) -> &Complex {
        &self.centre
    }

    /// The radius.
    pub fn radius(&self) -> &Float {
        &self.radius
    }

    /// Whether the centre is real. The one root in such a disc is its own conjugate.
    pub(crate) fn is_on_axis(&self) -> bool {
        self.centre.imag().is_zero()
    }

    /// If the disc meets the real axis, a disc with a real centre that covers it.
    pub(crate) fn centred_on_axis(mut self) -> Self {
        if *self.centre.imag().as_abs() <= self.radius {
            self.radius <<= 1;
            *self.centre.mut_imag() = Float::new(self.centre.prec().0);
        }
        self
    }

    /// Whether the discs would be disjoint even with their radii doubled, so that the squares
    /// about them are disjoint too.
    pub(crate) fn is_far_from(&self, other: &Self) -> bool {
        let toward_zero = (Round::Zero, Round::Zero);
        let gap = Complex::with_val_round(ROUGH, &self.centre - &other.centre, toward_zero).0;
        let radii = Float::with_val_round(ROUGH, &self.radius + &other.radius, Round::Up).0;
        modulus_rounded(&gap, Round::Down) > radii << 1
    }

    fn span(&self, middle: &Float) -> Interval {
        let (middle, radius) = (exactly(middle), exactly(&self.radius));
        Interval::new(Rational::from(&middle - &radius), middle + radius)
    }

    /// The least and the greatest real part, both included.
    pub(crate) fn real_span(&self) -> Interval {
        self.span(self.centre.real())
    }

    /// The least and the greatest imaginary part, both included.
    pub(crate) fn imaginary_span(&self) -> Interval {
        self.span(self.centre.imag())
    }
}

/// Whether every disc is far from every other.
pub(crate) fn are_apart(discs: &[Disc]) -> bool {
    (0..discs.len()).all(|at| discs[..at].iter().all(|disc| disc.is_far_from(&discs[at])))
}
