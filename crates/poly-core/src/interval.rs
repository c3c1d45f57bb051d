//! Intervals with rational ends, and the answer that every solver gives.

use std::fmt;

use rug::Rational;

/// An open interval with rational ends, or a single rational number when the ends are equal.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Interval {
    lower: Rational,
    upper: Rational,
}

impl Interval {
    /// The interval between two numbers, given in either order.
    pub fn new(a: impl Into<Rational>, b: impl Into<Rational>) -> Self {
        let (a, b) = (a.into(), b.into());
        if a <= b {
            Self { lower: a, upper: b }
        } else {
            Self { lower: b, upper: a }
        }
    }

    /// As [`new`](Self::new) for ends known to ascend, since comparing long ones takes two products.
    pub(crate) fn ascending(lower: Rational, upper: Rational) -> Self {
        Self { lower, upper }
    }

    /// The single number `x`.
    pub fn exact(x: impl Into<Rational>) -> Self {
        let x = x.into();
        Self {
            lower: x.clone(),
            upper: x,
        }
    }

    /// The lower end.
    pub fn lower(&self) -> &Rational {
        &self.lower
    }

    /// The upper end.
    pub fn upper(&self) -> &Rational {
        &self.upper
    }

    /// Whether this is a single number.
    pub fn is_exact(&self) -> bool {
        self.lower == self.upper
    }

    /// The distance between the ends.
    pub fn width(&self) -> Rational {
        Rational::from(&self.upper - &self.lower)
    }

    /// The point half-way between the ends.
    pub fn midpoint(&self) -> Rational {
        Rational::from(&self.upper + &self.lower) >> 1u32
    }

    /// Whether `x` is the single number, or lies strictly between the ends.
    pub fn contains(&self, x: &Rational) -> bool {
        if self.is_exact() {
            *x == self.lower
        } else {
            self.lower < *x && *x < self.upper
        }
    }

    /// Whether every number in this interval is less than every number in `other`.
    pub fn precedes(&self, other: &Self) -> bool {
        self.upper < other.lower || (self.upper == other.lower && self != other)
    }

    /// The image under x → −x.
    #[must_use]
    pub fn reflected(&self) -> Self {
        Self {
            lower: -self.upper.clone(),
            upper: -self.lower.clone(),
        }
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_exact() {
            write!(out, "{}", self.lower)
        } else {
            write!(out, "({}, {})", self.lower, self.upper)
        }
    }
}

/// A real root, set apart from all the others. Roots sort in ascending order.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct IsolatedRoot {
    /// The root itself, or an open interval that holds it and no other. An end of an open
    /// interval may be another root.
    pub interval: Interval,
    /// How many times the root counts.
    pub multiplicity: usize,
}

impl IsolatedRoot {
    /// A root of the given multiplicity in `interval`.
    pub fn new(interval: Interval, multiplicity: usize) -> Self {
        Self {
            interval,
            multiplicity,
        }
    }
}
