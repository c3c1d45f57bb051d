//! Exact values and signs at a point.

use rug::{Integer, Rational, ops::Pow};

use crate::{Coefficient, IntPoly, Point, RatPoly, Sign};

impl IntPoly {
    /// qⁿ f(p/q), an integer with the sign of f(p/q).
    fn homogeneous(&self, x: &Rational) -> Integer {
        let mut value = Integer::new();
        let mut scale = Integer::from(1);
        for (step, c) in self.coefficients().iter().rev().enumerate() {
            if step > 0 {
                scale *= x.denom();
            }
            value *= x.numer();
            value += c * &scale;
        }
        value
    }

    /// f(x).
    pub fn value_at(&self, x: &Rational) -> Rational {
        let degree = u32::try_from(self.degree()).expect("a degree fits in 32 bits");
        Rational::from((self.homogeneous(x), Integer::from(x.denom().pow(degree))))
    }

    /// The sign of f(x).
    pub fn sign_at(&self, x: &Rational) -> Sign {
        self.homogeneous(x).sign()
    }

    /// The sign of f at a point, or its limit at infinity.
    pub fn sign_at_point(&self, point: &Point) -> Sign {
        let leading = self.leading().map_or(Sign::Zero, Sign::of);
        match point {
            Point::NegInfinity => leading.alternated(self.degree()),
            Point::Finite(x) => self.sign_at(x),
            Point::PosInfinity => leading,
        }
    }

    /// The order of the first derivative that does not vanish at `x`, and its sign there.
    fn first_nonzero_derivative(&self, x: &Rational) -> (usize, Sign) {
        let (mut order, mut sign) = (0, self.sign_at(x));
        let mut derivative: Option<Self> = None;
        while sign == Sign::Zero && order < self.degree() {
            let next = derivative.as_ref().unwrap_or(self).derivative();
            (order, sign) = (order + 1, next.sign_at(x));
            derivative = Some(next);
        }
        (order, sign)
    }

    /// The multiplicity of `x` as a root: 0 when it is none, or for the zero polynomial.
    pub fn multiplicity_at(&self, x: &Rational) -> usize {
        self.first_nonzero_derivative(x).0
    }

    /// The sign of f just above `x`.
    pub fn sign_above(&self, x: &Rational) -> Sign {
        self.first_nonzero_derivative(x).1
    }

    /// The sign of f just below `x`.
    pub fn sign_below(&self, x: &Rational) -> Sign {
        let (order, sign) = self.first_nonzero_derivative(x);
        sign.alternated(order)
    }
}

impl RatPoly {
    /// f(x).
    pub fn value_at(&self, x: &Rational) -> Rational {
        self.cleared().value_at(x) / self.denominator()
    }
}
