//! The Taylor shift of long rows of integers.

use rug::Integer;
use rug::integer::Order;

use crate::Coefficient;
use crate::kronecker::longest_bits;

/// With fewer terms than this, cutting numbers into digits costs more than it saves.
const MANY_TERMS: usize = 40;
/// The bits of a digit. The rest of its word takes the growth of `PASSES` sums and the sign.
const DIGIT: usize = 48;
/// The passes of Horner's scheme between two rounds of carries.
const PASSES: usize = 12;

/// The row shifted by `by`, where there is a faster way than a call to GMP for each sum.
pub(crate) fn shift(row: &[Integer], by: &Integer) -> Option<Vec<Integer>> {
    if *by == 0 {
        return Some(row.to_vec());
    } else if row.len() < MANY_TERMS {
        return None;
    } else if *by == 1 {
        return Some(shift_by_one(row));
    }
    // f(x + b) is g(x/b + 1), where g(x) is f(bx).
    let twos = by.find_one(0).unwrap_or(0) as usize;
    let odd = Integer::from(by >> twos);
    let powers = || {
        std::iter::successors(Some(Integer::from(1)), |power| {
            Some(Integer::from(power * &odd))
        })
        .enumerate()
    };
    let dilated: Vec<_> = row
        .iter()
        .zip(powers())
        .map(|(c, (i, power))| (power * c) << (i * twos))
        .collect();
    let contract =
        |(c, (i, power)): (Integer, (usize, Integer))| (c >> (i * twos)).div_exact(&power);
    Some(
        shift_by_one(&dilated)
            .into_iter()
            .zip(powers())
            .map(contract)
            .collect(),
    )
}

/// Horner's scheme on digits that have room to overflow.
///
/// A shift is linear, so each plane of digits is shifted apart from the others, in registers, and
/// the carries between planes wait for `PASSES` passes.
fn shift_by_one(row: &[Integer]) -> Vec<Integer> {
    // Zeros at the top make the number of passes a multiple of `PASSES`.
    let terms = row.len().next_multiple_of(PASSES);
    let planes_for = |bits: usize| (bits + 2).div_ceil(DIGIT);
    let planes = planes_for(longest_bits(row) as usize + terms);
    let mut table = Table {
        cells: vec![0; planes * terms],
        terms,
    };
    let mut words = Vec::new();
    for (i, c) in row.iter().enumerate() {
        table.write(i, c, &mut words);
    }
    let mut bits = 0;
    for start in (0..terms).step_by(PASSES).rev() {
        let entering = row.iter().skip(start).take(PASSES);
        bits = entering.map(|c| c.bits() as usize).fold(bits, usize::max) + PASSES;
        table.advance(start, planes_for(bits).min(planes));
    }
    (0..row.len()).map(|i| table.read(i, &mut words)).collect()
}

/// The signed digits of a row of numbers, plane after plane.
struct Table {
    cells: Vec<i64>,
    terms: usize,
}

impl Table {
    fn write(&mut self, index: usize, c: &Integer, words: &mut Vec<u64>) {
        let digits = (c.bits() as usize).div_ceil(DIGIT);
        words.resize(digits * DIGIT / 64 + 2, 0);
        c.write_digits(words, Order::Lsf);
        for place in 0..digits {
            let (word, offset) = (place * DIGIT / 64, place * DIGIT % 64);
            let pair = u128::from(words[word + 1]) << 64 | u128::from(words[word]);
            let digit = (pair >> offset) as i64 & ((1 << DIGIT) - 1);
            self.cells[place * self.terms + index] = if c.is_negative() { -digit } else { digit };
        }
    }

    fn read(&self, index: usize, words: &mut Vec<u64>) -> Integer {
        words.clear();
        let (mut pending, mut filled) = (0i128, 0);
        for &digit in self.cells[index..].iter().step_by(self.terms) {
            pending += i128::from(digit) << filled;
            filled += DIGIT;
            if filled >= 64 {
                words.push(pending as u64);
                (pending, filled) = (pending >> 64, filled - 64);
            }
        }
        words.push(pending as u64);
        if pending >= 0 {
            return Integer::from_digits(words, Order::Lsf);
        }
        words.iter_mut().for_each(|word| *word = !*word);
        !Integer::from_digits(words, Order::Lsf)
    }

    /// Multiplies the polynomial held from `start` + `PASSES` upward by x + 1 and adds the next
    /// coefficient, `PASSES` times over. Its numbers fit in the lowest `planes` planes.
    fn advance(&mut self, start: usize, planes: usize) {
        let mut carries = vec![0i64; self.terms - start];
        for plane in self.cells.chunks_mut(self.terms).take(planes) {
            let (entering, held) = plane[start..].split_at_mut(PASSES);
            // What the neighbour above held before each pass.
            let mut above = [0; PASSES];
            let (entering_carries, held_carries) = carries.split_at_mut(PASSES);
            for (digit, carry) in held.iter_mut().zip(held_carries).rev() {
                climb(digit, carry, &mut above);
            }
            for (waiting, (digit, carry)) in
                entering.iter_mut().zip(entering_carries).rev().enumerate()
            {
                above[..waiting].fill(*digit);
                climb(digit, carry, &mut above[waiting..]);
            }
        }
    }
}

/// Takes one digit through the passes, then trades the carry from below for its own.
#[inline(always)]
fn climb(digit: &mut i64, carry: &mut i64, above: &mut [i64]) {
    let mut value = *digit;
    for neighbour in above {
        (*neighbour, value) = (value, value + *neighbour);
    }
    // Digits stay balanced about zero, so a short negative number has no tail.
    value += *carry;
    *carry = (value + (1 << (DIGIT - 1))) >> DIGIT;
    *digit = value - (*carry << DIGIT);
}
