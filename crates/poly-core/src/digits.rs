//! Proved digits of an algebraic number.

use std::cmp::Ordering;

use rug::ops::DivRounding;
use rug::{Integer, Rational};

use crate::budget::unmetered;
use crate::decimal::power_of_ten;
use crate::dyadic::{Dyadic, length};
use crate::{Algebraic, Budget, Decimal, Exhausted, radix};

/// Bits found beyond the last place, so that a sign at a decimal is seldom needed.
const GUARD: u32 = 12;

/// The greatest integer not above `x` · `scale`.
fn floor_of_product(x: &Rational, scale: Integer) -> Integer {
    let product = scale * x.numer();
    if x.denom().is_power_of_two() {
        product >> (length(x.denom()) - 1) as usize
    } else {
        product.div_floor(x.denom())
    }
}

impl Algebraic {
    /// The greatest integer not above `scale` times the number, and whether it equals that.
    fn scaled_floor(
        &mut self,
        scale: &Integer,
        budget: &mut Budget,
    ) -> Result<(Integer, bool), Exhausted> {
        let fine = Integer::from(scale << GUARD);
        self.refine_within(&(Rational::from(1) >> length(&fine) as usize), budget)?;
        if self.interval().is_exact() {
            let x = self.interval().lower();
            return Ok((
                floor_of_product(x, scale.clone()),
                scale.is_divisible(x.denom()),
            ));
        }
        // The number times `fine` lies strictly between `below` and `below` + 2.
        let below = floor_of_product(self.interval().lower(), fine);
        let candidate = Integer::from(&below + 1u32) >> GUARD;
        if candidate == below >> GUARD {
            return Ok((candidate, false));
        }
        Ok(
            match self.compare_rational_within(&Rational::from((&candidate, scale)), budget)? {
                Ordering::Less => (candidate - 1u32, false),
                order => (candidate, order == Ordering::Equal),
            },
        )
    }

    /// The greatest integer not above the number.
    pub fn floor(&mut self) -> Integer {
        unmetered(|budget| self.scaled_floor(&Integer::from(1), budget)).0
    }

    /// The number cut toward zero at `places` decimals, every digit proved.
    pub fn cut(&mut self, places: u32) -> Decimal {
        unmetered(|budget| self.cut_within(places, budget))
    }

    /// As [`cut`](Self::cut), giving up when the budget is spent.
    pub fn cut_within(&mut self, places: u32, budget: &mut Budget) -> Result<Decimal, Exhausted> {
        let bits = u64::from(places) * 10 / 3;
        budget.spend_products(4, bits, bits)?;
        if places > radix::FEW_PLACES
            && let Some(cut) = self.long_cut(places, budget)?
        {
            return Ok(cut);
        }
        let (floor, exact) = self.scaled_floor(&power_of_ten(places), budget)?;
        let negative = floor < 0;
        let units = if negative {
            -floor - u32::from(!exact)
        } else {
            floor
        };
        Ok(Decimal::from_parts(negative, units, places))
    }

    /// The cut read straight from a binary enclosure, unless a carry is in doubt.
    fn long_cut(&mut self, places: u32, budget: &mut Budget) -> Result<Option<Decimal>, Exhausted> {
        let bits = radix::bits_for(places);
        self.refine_within(&(Rational::from(1) >> bits), budget)?;
        // An interval about zero has only zeros, and is declined below.
        let negative = *self.interval().upper() <= 0;
        let least = if negative {
            self.interval().upper()
        } else {
            self.interval().lower()
        };
        let units = Dyadic::near(&least.as_abs(), -(bits as i64)).mantissa;
        let whole = Integer::from(&units >> bits).to_string();
        let fraction = radix::places(radix::below(units, bits), places);
        Ok(fraction.map(|fraction| Decimal::from_digits(negative, &(whole + &fraction), places)))
    }

    /// The number rounded to nearest at `places` decimals, a half going away from zero.
    pub fn rounded(&mut self, places: u32) -> Decimal {
        self.cut(places + 1).without_last_place()
    }
}
