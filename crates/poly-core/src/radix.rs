//! The decimal places of a binary fraction, by products alone.
//!
//! The later half of the places of x are the earlier places of the fractional part of 10ᵏx. This
//! takes less than half the time of scaling x to an integer and dividing that by powers of ten.

use std::collections::BTreeMap;

use rug::Integer;

/// Bits kept beyond those that the places need.
const GUARD: usize = 64;
/// Up to this many places are left to GMP.
pub(crate) const FEW_PLACES: u32 = 600;

/// The length of the fraction from which [`places`] reads `count` places.
pub(crate) fn bits_for(count: u32) -> usize {
    (u64::from(count) * 33_220).div_ceil(10_000) as usize + GUARD
}

/// The first `count` places shared by all numbers from `fraction` to `fraction` + 2, in units of
/// 2^−`bits_for(count)`. None of those numbers ends within these places.
///
/// It declines when a long run of zeros or nines leaves a carry in doubt.
pub(crate) fn places(fraction: Integer, count: u32) -> Option<String> {
    let mut writer = Writer {
        text: String::with_capacity(count as usize),
        fives: BTreeMap::new(),
    };
    writer.write(fraction, count)?;
    Some(writer.text)
}

struct Writer {
    text: String,
    fives: BTreeMap<u32, Integer>,
}

impl Writer {
    /// Each level loses less than 2^−`GUARD` of a last place, all of it downward.
    fn write(&mut self, fraction: Integer, count: u32) -> Option<()> {
        let bits = bits_for(count);
        if count <= FEW_PLACES {
            let scaled = (fraction * self.five_to(count)) >> (bits - count as usize - 32);
            let beyond = scaled.to_u32_wrapping();
            if beyond == 0 || beyond == u32::MAX {
                return None;
            }
            let digits = (scaled >> 32u32).to_string();
            self.text
                .extend(std::iter::repeat_n('0', count as usize - digits.len()));
            self.text.push_str(&digits);
            return Some(());
        }
        let (early, late) = (count / 2, count - count / 2);
        self.write(Integer::from(&fraction >> (bits - bits_for(early))), early)?;
        // The twos of 10ᵏ only move the point.
        let point = bits - early as usize;
        let moved = below(below(fraction, point) * self.five_to(early), point);
        self.write(moved >> (point - bits_for(late)), late)
    }

    fn five_to(&mut self, power: u32) -> &Integer {
        self.fives
            .entry(power)
            .or_insert_with(|| Integer::u_pow_u(5, power).into())
    }
}

/// `n` modulo 2^`bits`.
pub(crate) fn below(n: Integer, bits: usize) -> Integer {
    let high = Integer::from(&n >> bits) << bits;
    n - high
}
