//! Proved digits of an algebraic number.

use std::cmp::Ordering;

use rug::{Integer, Rational};

use crate::decimal::power_of_ten;
use crate::{Algebraic, Decimal};

impl Algebraic {
    /// Narrows the interval to `width` or less; a width that is not positive changes nothing.
    ///
    /// Abbott's quadratic refinement: the secant guesses one of 2ᵏ cells, exact signs confirm
    /// it, and k doubles on success.
    pub fn refine_to(&mut self, width: &Rational) {
        let mut cell_bits = 2u32;
        while *width > 0 && self.interval().width() > *width {
            let (lower, span) = (self.interval().lower().clone(), self.interval().width());
            cell_bits = cell_bits.min(
                Rational::from(&span / width)
                    .ceil()
                    .numer()
                    .significant_bits(),
            );
            let at_lower = self.poly().value_at(&lower);
            let fall = &at_lower - self.poly().value_at(self.interval().upper());
            let cell = span >> cell_bits;
            if fall != 0 {
                let guess = ((at_lower / fall) << cell_bits).round() * &cell + lower;
                let neighbour = match self.compare_rational(&guess) {
                    Ordering::Less => guess - &cell,
                    _ => guess + &cell,
                };
                self.compare_rational(&neighbour);
            }
            if self.interval().width() <= cell {
                cell_bits = cell_bits.saturating_mul(2);
            } else {
                cell_bits = (cell_bits / 2).max(2);
                self.bisect();
            }
        }
    }

    /// The greatest integer not above `scale` times the number, and whether it equals that.
    fn scaled_floor(&mut self, scale: &Integer) -> (Integer, bool) {
        self.refine_to(&Rational::from((1, scale)));
        let candidate = Integer::from(Rational::from(self.interval().upper() * scale).floor_ref());
        match self.compare_rational(&Rational::from((&candidate, scale))) {
            Ordering::Less => (candidate - 1u32, false),
            order => (candidate, order == Ordering::Equal),
        }
    }

    /// The greatest integer not above the number.
    pub fn floor(&mut self) -> Integer {
        self.scaled_floor(&Integer::from(1)).0
    }

    /// The number cut toward zero at `places` decimals, every digit proved.
    pub fn cut(&mut self, places: u32) -> Decimal {
        let (floor, exact) = self.scaled_floor(&power_of_ten(places));
        let negative = floor < 0;
        let units = if negative {
            -floor - u32::from(!exact)
        } else {
            floor
        };
        Decimal::from_parts(negative, units, places)
    }

    /// The number rounded to nearest at `places` decimals, a half going away from zero.
    pub fn rounded(&mut self, places: u32) -> Decimal {
        self.cut(places + 1).without_last_place()
    }
}
