//! Kronecker's substitution: a polynomial as one integer, its value at a large power of two.

use rug::Integer;
use rug::integer::Order;

use crate::estimate::bits_of;
use crate::{Budget, Coefficient, Exhausted, IntPoly};

/// With fewer terms than this in either factor, the schoolbook product is as fast.
const MANY_TERMS: usize = 24;
/// No packed integer has more words than this (64 MB).
const LONGEST: usize = 1 << 23;

pub(crate) fn longest_bits(row: &[Integer]) -> u64 {
    row.iter().map(Coefficient::bits).max().unwrap_or(0)
}

/// Whether the row is long and even enough for packing to waste little.
fn is_dense(row: &[Integer]) -> bool {
    let filled: u64 = row.iter().filter(|c| **c != 0).map(|c| c.bits() + 64).sum();
    row.len() >= MANY_TERMS && 4 * filled >= (longest_bits(row) + 64) * row.len() as u64
}

/// The words in a slot that holds any signed number of `bits` bits.
fn slot_for(bits: u64) -> usize {
    (bits / 64 + 1) as usize
}

/// The value at 2^(64 · `slot`).
fn pack(row: &[Integer], slot: usize) -> Integer {
    let part = |negative: bool| {
        let mut words = vec![0u64; row.len() * slot];
        for (c, place) in row.iter().zip(words.chunks_mut(slot)) {
            if c.is_negative() == negative {
                c.write_digits(place, Order::Lsf);
            }
        }
        Integer::from_digits(&words, Order::Lsf)
    };
    part(false) - part(true)
}

/// The digits of `packed` in the base 2^(64 · `slot`), each as near to zero as can be.
fn unpack(packed: &Integer, slot: usize) -> Vec<Integer> {
    let base = Integer::from(1) << (64 * slot);
    let mut words = packed.to_digits::<u64>(Order::Lsf);
    words.resize((words.len().div_ceil(slot) + 1) * slot, 0);
    let mut carry = false;
    let digit = |place: &[u64]| {
        let mut c = Integer::from_digits(place, Order::Lsf) + u32::from(carry);
        carry = place[slot - 1] >> 63 == 1;
        if carry {
            c -= &base;
        }
        if packed.is_negative() { -c } else { c }
    };
    words.chunks(slot).map(digit).collect()
}

/// The product, perhaps with zeros above it, where packing is the faster way to it.
pub(crate) fn product(a: &[Integer], b: &[Integer]) -> Option<Vec<Integer>> {
    if !is_dense(a) || !is_dense(b) {
        return None;
    }
    let (bits_a, bits_b) = (longest_bits(a), longest_bits(b));
    let slot = slot_for(bits_a + bits_b + bits_of(a.len().min(b.len())) as u64);
    // Short coefficients would be padded to the length of the long ones.
    let lopsided =
        slot_for(bits_a.min(bits_b)) * a.len().min(b.len()) < 8 * MANY_TERMS && slot > 16;
    if lopsided || slot * (a.len() + b.len()) > LONGEST {
        return None;
    }
    let packed = if std::ptr::eq(a, b) {
        pack(a, slot).square()
    } else {
        pack(a, slot) * pack(b, slot)
    };
    Some(unpack(&packed, slot))
}

/// `a`/`b`, when the division is exact over the integers.
pub(crate) fn quotient(
    a: &IntPoly,
    b: &IntPoly,
    budget: &mut Budget,
) -> Result<Option<IntPoly>, Exhausted> {
    let terms = (a.degree() + 1).saturating_sub(b.degree());
    let slot = slot_for(a.bits().max(b.bits()) + 64);
    let words = slot * (a.degree() + 1);
    if terms >= MANY_TERMS
        && is_dense(a.coefficients())
        && is_dense(b.coefficients())
        && words <= LONGEST
    {
        budget.spend_products(2, 64 * words as u64, 64 * words as u64)?;
        let (packed, rest) = pack(a.coefficients(), slot).div_rem(pack(b.coefficients(), slot));
        if rest != 0 {
            return Ok(None);
        }
        // Equal values mean equal polynomials, provided that the product fits its slots too.
        let quotient = IntPoly::new(unpack(&packed, slot));
        if slot_for(quotient.bits() + b.bits() + bits_of(terms) as u64) <= slot {
            return Ok(Some(quotient));
        }
    }
    let filled = b.coefficients().iter().filter(|c| **c != 0).count();
    let likely_bits = a.bits().saturating_sub(b.bits());
    budget.spend((terms * b.degree()) as u64)?;
    budget.spend_products((terms * filled) as u64, likely_bits, b.bits())?;
    Ok(a.div_exact(b))
}

/// The polynomial read from the gcd of two packed values: nearly always a multiple of their gcd
/// by a constant.
pub(crate) fn likely_gcd(
    a: &IntPoly,
    b: &IntPoly,
    budget: &mut Budget,
) -> Result<Option<IntPoly>, Exhausted> {
    let slot = slot_for(a.bits().max(b.bits()) + 64);
    let words = slot * (a.degree().max(b.degree()) + 1);
    if words > LONGEST {
        return Ok(None);
    }
    budget.spend_products(20, 64 * words as u64, 64 * words as u64)?;
    let common = pack(a.coefficients(), slot).gcd(&pack(b.coefficients(), slot));
    Ok(Some(IntPoly::new(unpack(&common, slot))))
}
