//! The continued fraction of a real root, to any length.

use std::mem;

use poly_core::{Algebraic, Budget, Coefficient, Exhausted, Integer, Rational};

use crate::work::pay_for_value;
use crate::{Error, Homography, Side, budget};

/// The first `count` partial quotients of the ordinary continued fraction of `root`. The first is
/// its floor. A rational number may have fewer, and then the last exceeds 1 unless it is the only
/// one.
///
/// No. 6 remarks how slowly one transformed equation after another advances. So the quotients are
/// here read from the two ends of a proved interval, as far as these agree, and the interval is
/// narrowed when they part. The cost grows as the square of `count`.
///
/// ```
/// use poly_core::{IntPoly, sturm::Census};
///
/// let roots = Census::new(&IntPoly::from_coefficients([7, -7, 0, 1])).roots();
/// assert_eq!(vincent::continued_fraction(&roots[2], 5)?, [1, 1, 2, 4, 20]);
/// assert_eq!(vincent::continued_fraction(&roots[0], 3)?, [-4, 1, 19]);
/// # Ok::<(), vincent::Error>(())
/// ```
pub fn continued_fraction(root: &Algebraic, count: usize) -> Result<Vec<Integer>, Error> {
    expand(root.clone(), count, &mut budget()).map_err(|_| Error::TooManyQuotients)
}

/// A limit of the complete quotient, unreduced; a denominator of 0 stands for infinity.
struct End {
    above: Integer,
    below: Integer,
}

impl End {
    /// The y for which `homography` gives `x`.
    fn new(homography: &Homography, x: &Rational) -> Self {
        let (numer, denom) = (x.numer(), x.denom());
        let above = Integer::from(&homography.p_prime * numer) - &homography.p * denom;
        let below = Integer::from(&homography.q * denom) - &homography.q_prime * numer;
        // Only the first complete quotient can be negative, and its denominator is positive.
        if homography.q_prime == 0 {
            Self { above, below }
        } else {
            let (above, below) = (above.abs(), below.abs());
            Self { above, below }
        }
    }

    fn floor(&self) -> Option<Integer> {
        let divide = || <(Integer, Integer)>::from(self.above.div_rem_floor_ref(&self.below)).0;
        (self.below != 0).then(divide)
    }

    /// y becomes 1/(y − `quotient`).
    fn step(&mut self, quotient: &Integer) {
        self.above -= quotient * &self.below;
        mem::swap(&mut self.above, &mut self.below);
    }
}

/// Narrows the interval of `root` to 2^−`precision`.
fn refine(root: &mut Algebraic, precision: u64, budget: &mut Budget) -> Result<(), Exhausted> {
    if !root.interval().is_exact() {
        // Refinement takes a few values of the polynomial at full length, and reduces each.
        let bits = u64::from(u32::try_from(precision).map_err(|_| Exhausted)?);
        let bits = bits + root.interval().upper().bits();
        let length = root.poly().bits() + root.poly().degree() as u64 * bits;
        budget.spend_products(100, length, length)?;
        (0..8).try_for_each(|_| pay_for_value(root.poly(), bits, budget))?;
        root.refine_to(&(Rational::from(1) >> precision as usize));
    }
    Ok(())
}

fn expand(
    mut root: Algebraic,
    count: usize,
    budget: &mut Budget,
) -> Result<Vec<Integer>, Exhausted> {
    let mut quotients = Vec::new();
    let mut homography = Homography::start(Side::Positive);
    // A quotient takes 3.43 bits on average (Lévy), but the denominator of a rational root
    // divides the highest coefficient, so twice its length is tried first.
    let likely = (count as u64).saturating_mul(18) / 5 + 256;
    let mut precision = likely.min(2 * root.poly().leading().map_or(0, Integer::bits) + 32);
    while quotients.len() < count {
        refine(&mut root, precision, budget)?;
        let interval = root.interval();
        let mut ends = [interval.lower(), interval.upper()].map(|x| End::new(&homography, x));
        let parting = loop {
            let bits = ends[0].above.bits() + homography.q.bits();
            let [first, second] = ends.each_ref().map(End::floor);
            match (first, second) {
                (Some(quotient), Some(same)) if quotient == same => {
                    budget.spend_products(6, bits, quotient.bits())?;
                    ends.iter_mut().for_each(|end| end.step(&quotient));
                    homography = homography.then(&quotient);
                    quotients.push(quotient);
                    if quotients.len() == count {
                        return Ok(quotients);
                    }
                }
                (None, None) => return Ok(quotients),
                (first, second) => break first.max(second),
            }
        };
        // The ends never agree on the last quotient of a rational root, so try it exactly.
        if let Some(convergent) = parting.and_then(|a| homography.then(&a).convergent()) {
            root.compare_rational(&convergent);
        }
        precision = likely.max(precision.saturating_mul(2));
    }
    Ok(quotients)
}
