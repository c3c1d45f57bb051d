//! Points of the real line with its two ends.

use std::fmt;

use rug::Rational;

/// A rational number, or one of the two infinities.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Point {
    /// −∞.
    NegInfinity,
    /// A rational number.
    Finite(Rational),
    /// +∞.
    PosInfinity,
}

impl Point {
    /// The number, unless the point is at infinity.
    pub fn finite(&self) -> Option<&Rational> {
        match self {
            Self::Finite(number) => Some(number),
            Self::NegInfinity | Self::PosInfinity => None,
        }
    }
}

impl From<Rational> for Point {
    fn from(number: Rational) -> Self {
        Self::Finite(number)
    }
}

impl From<i32> for Point {
    fn from(number: i32) -> Self {
        Self::Finite(number.into())
    }
}

impl fmt::Display for Point {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NegInfinity => out.pad("-inf"),
            Self::Finite(number) => number.fmt(out),
            Self::PosInfinity => out.pad("inf"),
        }
    }
}
