//! The equation of a narrow branch, from Taylor's series about one of its ends.
//!
//! Only the first terms matter there. They are computed with care, at n products each, and the
//! rest keep the wide errors of a rough shift.

use poly_core::{Budget, Exhausted, IntPoly};

use super::ball::Ball;
use super::homography::{Frame, Homography};
use super::rough::Rough;

pub(super) struct Series {
    frame: Frame,
    /// The coefficients of f(origin + t), once a term has been asked for.
    terms: Option<Rough>,
    /// How many of them are sharp.
    order: usize,
    /// f⁽ᵏ⁾/k! for k = `order`.
    derivative: IntPoly,
    blur: f64,
}

impl Series {
    /// The series about the image of y = 0, which is finite and not zero.
    pub(super) fn new(f: &IntPoly, map: &Homography, blur: f64) -> Self {
        Self {
            frame: map.frame(),
            terms: None,
            order: 0,
            derivative: f.clone(),
            blur,
        }
    }

    /// The equation in y, with `sharp` terms of the series made sharp.
    pub(super) fn equation(
        &mut self,
        sharp: usize,
        budget: &mut Budget,
    ) -> Result<Rough, Exhausted> {
        let Frame { origin, step, rate } = &self.frame;
        let terms = match &mut self.terms {
            Some(terms) => terms,
            none => none.insert(
                Rough::of(self.derivative.coefficients(), self.blur)
                    .dilated(Ball::of_fraction(origin))
                    .shifted(budget)?
                    .dilated(Ball::of_fraction(&origin.as_recip())),
            ),
        };
        while self.order < sharp {
            let value = self.derivative.estimate_at(origin, 53, budget)?;
            terms.0[self.order] = Ball::of_estimate(&value, self.blur);
            self.order += 1;
            budget.spend_products(
                2 * self.derivative.degree() as u64,
                self.derivative.bits(),
                1,
            )?;
            let row = std::mem::take(&mut self.derivative).into_coefficients();
            let lowered = row.into_iter().enumerate().skip(1);
            self.derivative = IntPoly::new(
                lowered
                    .map(|(i, c)| (c * i).div_exact_u(self.order as u32))
                    .collect(),
            );
        }
        let equation = terms.clone().dilated(Ball::of_fraction(step));
        Ok(match rate {
            Some(rate) => equation
                .reversed()
                .shifted(budget)?
                .reversed()
                .dilated(Ball::of_fraction(rate)),
            None => equation,
        })
    }
}
