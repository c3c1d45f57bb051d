//! The quartic (III).

use poly_core::{IntPoly, RatPoly, Rational};

/// The quartic x⁴ + 4px³ + 6qx² + 4rx + s (III).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Quartic {
    /// A quarter of the coefficient of x³.
    pub p: Rational,
    /// A sixth of the coefficient of x².
    pub q: Rational,
    /// A quarter of the coefficient of x.
    pub r: Rational,
    /// The constant term.
    pub s: Rational,
}

impl Quartic {
    /// The letters of an equation, once made monic; `None` unless its degree is 4.
    pub fn new(f: &IntPoly) -> Option<Self> {
        let [s, r, q, p, top] = f.coefficients() else {
            return None;
        };
        Some(Self {
            p: Rational::from((p, top)) / 4u32,
            q: Rational::from((q, top)) / 6u32,
            r: Rational::from((r, top)) / 4u32,
            s: Rational::from((s, top)),
        })
    }

    /// x + p, whose root is a separator.
    pub fn linear(&self) -> RatPoly {
        RatPoly::new(vec![self.p.clone(), 1.into()])
    }

    /// ax² + bx + c = 3(q − p²)x² + 3(r − pq)x + s − pr, whose real roots are the other
    /// separators.
    pub fn quadratic(&self) -> RatPoly {
        let less_p_times = |a: &Rational, b: &Rational| a - self.p.clone() * b;
        RatPoly::new(vec![
            less_p_times(&self.s, &self.r),
            less_p_times(&self.r, &self.q) * 3u32,
            less_p_times(&self.q, &self.p) * 3u32,
        ])
    }

    /// αx + β, the remainder of x³ + 3px² + 3qx + r by the [`quadratic`](Self::quadratic), unless
    /// that is zero. Its root, ranked among the separators, gives the signs there.
    pub fn second_remainder(&self) -> Option<RatPoly> {
        let (linear, square) = (self.q.clone() * 3u32, self.p.clone() * 3u32);
        let divisor = RatPoly::new(vec![self.r.clone(), linear, square, 1.into()]);
        Some(divisor.div_rem(&self.quadratic())?.1)
    }
}
