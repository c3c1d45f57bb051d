use notation::{DecimalMark, Equation, PrintedNumber, Scope};
use poly_core::{Decimal, RatPoly};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use test_polys::{seeded, small_fraction};

fn rational_poly() -> impl Strategy<Value = RatPoly> {
    vec(small_fraction(), 0..6).prop_map(RatPoly::new)
}

fn setting() -> impl Strategy<Value = Option<DecimalMark>> {
    select(&[None, Some(DecimalMark::Comma), Some(DecimalMark::Point)][..])
}

fn mangled() -> impl Strategy<Value = String> {
    const PIECES: &[&str] = &[
        "x",
        "y",
        "e",
        "0",
        "1",
        "27",
        "000",
        "?",
        ".",
        ",",
        "·",
        " ",
        "+",
        "−",
        "*",
        "/",
        "^",
        "²",
        "⁻",
        "(",
        ")",
        "{",
        "}",
        "=",
        "$",
        "\\",
        "\\frac",
        "\\left",
        "½",
        "…",
        "_",
        "'",
        "₁",
        "∞",
        "√",
        "é",
        "\u{0}",
        "99999999999",
    ];
    prop_oneof![
        vec(select(PIECES), 0..12).prop_map(|pieces| pieces.concat()),
        ".{0,20}"
    ]
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_written_polynomial_reads_back(poly in rational_poly(), letter in select(&["x", "e", "y'", "z_12", "φ"][..]), decimal in setting()) {
        let written = notation::equation(letter, None).unwrap().with_poly(poly.clone()).to_string();
        let read = notation::polynomial(&written, decimal).unwrap();
        prop_assert_eq!((read.poly(), read.to_string()), (&poly, written));
    }

    #[test]
    fn a_written_decimal_reads_back(x in small_fraction(), places in 0u32..8) {
        let decimal = Decimal::cut(&x, places);
        prop_assert_eq!(notation::number(&decimal.to_string(), None).unwrap(), decimal.value());
        prop_assert_eq!(PrintedNumber::read(&decimal.to_string(), None).unwrap().to_string(), decimal.to_string());
    }

    #[test]
    fn millers_power_is_repeated_multiplication(a in rational_poly(), b in rational_poly(), n in 0u32..5) {
        let expected = (0..n).fold(b.clone(), |product, _| &product * &a);
        prop_assert_eq!(notation::polynomial(&format!("({a})^{n}({b})"), None).unwrap(), Equation::from(expected));
    }

    #[test]
    fn any_text_is_read_or_blamed_in_place(text in mangled(), decimal in setting()) {
        let errors = [
            notation::point(&text, decimal).err(),
            notation::sign_row(&text).err(),
            PrintedNumber::read(&text, decimal).err(),
            Scope::new("x", decimal).read(&text).err(),
            notation::equation(&text, decimal).err(),
        ];
        for error in errors.into_iter().flatten() {
            prop_assert!(text.get(error.span).is_some());
        }
    }
}
