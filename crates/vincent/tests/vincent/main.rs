//! Vincent's method against his printed examples, its known traps, and Sturm's count.

mod limits;
mod newton;
mod quotients;
mod separation;
mod transfer;

use poly_core::{Decimal, IntPoly, Integer, Rational};
use test_polys::descending;

/// Lagrange's cubic, the example of nos. 8–10.
fn cubic() -> IntPoly {
    descending(&[1, 0, -7, 7])
}

/// The equation in y of no. 9.
fn in_y() -> IntPoly {
    descending(&[1, -20, -9, -1])
}

fn ten_to(exponent: u32) -> Integer {
    Integer::u_pow_u(10, exponent).into()
}

/// A number written with a decimal point.
fn decimal(text: &str) -> Decimal {
    let places = text.split_once('.').map_or(0, |(_, tail)| tail.len()) as u32;
    let units: Integer = text.replace('.', "").parse().unwrap();
    Decimal::cut(&Rational::from((units, ten_to(places))), places)
}

fn texts<T: ToString>(items: impl IntoIterator<Item = T>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}
