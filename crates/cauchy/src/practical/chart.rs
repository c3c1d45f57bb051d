//! One step along a path: the series in i, expanded about the point last reached.
//!
//! Ten terms at half the radius give three figures, so machine floats are ample for a step.
//! What they cannot hold is f itself, whose terms cancel near a cluster of roots. A [`Chart`]
//! therefore expands f about an anchor in full precision, and serves until its own rounding
//! begins to tell. Nothing here is relied on for proof.

use std::ops::{Add, Mul, Sub};

use poly_core::rug::{Complex, Float};
use poly_core::{Budget, Exhausted, IntPoly};

use crate::floats::{ROUGH, modulus, pay, rounding, taylor};

/// The terms summed at each step.
pub(super) const TERMS: usize = 10;
/// How far from its anchor a chart is used, in its own unit; beyond, powers could overflow.
const REACH: f64 = 16.0;
/// The bits to which a new chart's coefficients are right.
const ACCURACY: u32 = 60;

/// A complex number in machine floats.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Short(pub f64, pub f64);

impl Short {
    pub(super) fn of(z: &Complex) -> Self {
        Self(z.real().to_f64(), z.imag().to_f64())
    }

    pub(super) fn times(self, factor: f64) -> Self {
        Self(self.0 * factor, self.1 * factor)
    }

    fn norm(self) -> f64 {
        self.0 * self.0 + self.1 * self.1
    }

    fn abs(self) -> f64 {
        self.norm().sqrt()
    }

    fn recip(self) -> Self {
        Self(self.0, -self.1).times(self.norm().recip())
    }
}

impl Add for Short {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1 + other.1)
    }
}

impl Sub for Short {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0, self.1 - other.1)
    }
}

impl Mul for Short {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self(
            self.0 * other.0 - self.1 * other.1,
            self.0 * other.1 + self.1 * other.0,
        )
    }
}

/// f near an anchor, scaled: f(anchor + unit · y) = height · g(y), where |g′(0)| = 1 and no
/// later coefficient of g is greater.
pub(super) struct Chart {
    anchor: Complex,
    unit: Float,
    pub(super) height: Float,
    g: Vec<Short>,
    moduli: Vec<f64>,
}

impl Chart {
    /// The chart about `anchor`, where |f| is about `level`. Raises the precision as needed.
    pub(super) fn new(
        f: &IntPoly,
        mut anchor: Complex,
        level: &Float,
        budget: &mut Budget,
    ) -> Result<Self, Exhausted> {
        let n = f.degree();
        loop {
            let precision = anchor.prec().0;
            pay(budget, (n + 1) * (n + 2) / 2, precision)?;
            pay(budget, 10 * n, ROUGH)?;
            let c = taylor(f, &anchor, n + 1);
            let slope = modulus(&c[1]);
            let mut unit = Float::with_val(ROUGH, level / &slope) << 2u32;
            for (c, order) in c[2..].iter().zip(1..) {
                unit.min_mut(&(slope.clone() / modulus(c)).root(order));
            }
            let height = slope * &unit;
            if rounding(f, &(modulus(&anchor) + &unit), precision) << ACCURACY < height {
                let mut scale = height.clone().recip();
                let scaled = |c: Complex| {
                    let short = Short::of(&(c * &scale));
                    scale *= &unit;
                    short
                };
                let g: Vec<Short> = c.into_iter().map(scaled).collect();
                let moduli = g.iter().map(|g| g.abs()).collect();
                return Ok(Self {
                    anchor,
                    unit,
                    height,
                    g,
                    moduli,
                });
            }
            anchor.set_prec(precision + (precision / 2).next_multiple_of(64));
        }
    }

    /// The point of the plane whose coordinate is `y`.
    pub(super) fn point(&self, y: Short) -> Complex {
        Complex::with_val(self.anchor.prec(), (y.0, y.1)) * &self.unit + &self.anchor
    }

    /// g expanded about `y`.
    pub(super) fn expand(&self, y: Short) -> Expansion {
        let mut c = self.g.clone();
        // Horner's shift, ordered so that the inner products do not wait for one another.
        for from in (0..c.len() - 1).rev() {
            for m in from..c.len() - 1 {
                c[m] = c[m] + c[m + 1] * y;
            }
        }
        let (rho, radius) = rouche(&c);
        let reach = y.abs() + rho;
        let size = self.moduli.iter().rev().fold(0.0, |sum, g| sum * reach + g);
        let noise = size * c.len() as f64 * f64::EPSILON;
        Expansion {
            is_sound: y.abs() < REACH && noise * 4096.0 < radius,
            radius,
            c,
        }
    }
}

/// The ρ that makes T = |c₁|ρ − Σ |cₘ|ρᵐ about greatest, and that T.
///
/// On the circle of radius ρ the function moves by T or more, so any smaller change is reached
/// by one point inside: T is a radius of convergence, found with no principal value.
fn rouche(c: &[Short]) -> (f64, f64) {
    let moduli: Vec<f64> = c.iter().map(|c| c.abs()).collect();
    let radius_for = |rho: f64| {
        let higher = moduli[2..].iter().rev().fold(0.0, |sum, c| (sum + c) * rho);
        (moduli[1] - higher) * rho
    };
    // T is concave in ρ, so the first fall is past the top.
    let mut best = (4.0, radius_for(4.0));
    while best.0 > f64::EPSILON {
        let rho = best.0 * 0.75;
        let radius = radius_for(rho);
        if radius < best.1 {
            break;
        }
        best = (rho, radius);
    }
    best
}

/// The Taylor coefficients of a chart at one point.
pub(super) struct Expansion {
    c: Vec<Short>,
    /// A radius within which the series for the root converges.
    pub(super) radius: f64,
    /// Whether the chart's rounding is still far below that radius.
    pub(super) is_sound: bool,
}

impl Expansion {
    /// The move that brings the function to `target`, by [`TERMS`] terms of the reverted series.
    pub(super) fn step_to(&self, target: Short) -> Short {
        let inverse_slope = self.c[1].recip();
        // powers[p][m] is the term of order m in the p-th power of the move.
        let mut powers = [[Short::default(); TERMS + 1]; TERMS + 1];
        powers[1][1] = (target - self.c[0]) * inverse_slope;
        for m in 2..=TERMS {
            let mut excess = Short::default();
            for p in 2..=m.min(self.c.len() - 1) {
                powers[p][m] = (1..=m + 1 - p).fold(Short::default(), |sum, j| {
                    sum + powers[1][j] * powers[p - 1][m - j]
                });
                excess = excess - self.c[p] * powers[p][m];
            }
            powers[1][m] = excess * inverse_slope;
        }
        powers[1].into_iter().fold(Short::default(), Add::add)
    }
}
