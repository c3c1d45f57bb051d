//! Intervals with short ends about real roots that are already known closely.

use poly_core::rug::ops::Pow;
use poly_core::{Coefficient, Integer, Interval, Rational};

/// The decimal with the fewest places strictly between `lower` and `upper`.
fn separator(lower: &Rational, upper: &Rational) -> Rational {
    let gap = Interval::new(lower, upper);
    let middle = gap.midpoint();
    let nearest = |places: u32| {
        let scale = Integer::from(10).pow(places);
        (middle.clone() * &scale).round() / scale
    };
    let (mut fewest, mut enough) = (0, gap.width().recip().ceil().bits() as u32 / 3 + 2);
    while fewest < enough {
        let places = (fewest + enough) / 2;
        if gap.contains(&nearest(places)) {
            enough = places;
        } else {
            fewest = places + 1;
        }
    }
    nearest(enough)
}

/// Widens ascending, disjoint, closed spans to open intervals that end at the next integers, or
/// at a short decimal where a neighbour is nearer. A single number stays as it is.
pub(super) fn widen(spans: &[Interval]) -> Vec<Interval> {
    let separators: Vec<Rational> = spans
        .windows(2)
        .map(|pair| separator(pair[0].upper(), pair[1].lower()))
        .collect();
    let widened = spans.iter().enumerate().map(|(at, span)| {
        if span.is_exact() {
            return span.clone();
        }
        let mut lower = span.lower().clone().ceil() - 1u32;
        let mut upper = span.upper().clone().floor() + 1u32;
        if let Some(before) = at.checked_sub(1) {
            lower = lower.max(separators[before].clone());
        }
        if let Some(after) = separators.get(at) {
            upper = upper.min(after.clone());
        }
        Interval::new(lower, upper)
    });
    widened.collect()
}
