use notation::DecimalMark::{Comma, Point};
use notation::{DecimalMark, PrintedNumber, Scope};
use pretty_assertions::assert_eq;
use rstest::rstest;

#[rstest]
#[case("x^3 - 7x + 7", "x^3 - 7x + 7")]
#[case("x^3 − 7 x + 7 = 0.", "x^3 - 7x + 7")]
#[case("x**3 – 7*x + 7 == 0", "x^3 - 7x + 7")]
#[case("f(x) = x³ — 7×x + 7 = 0", "x^3 - 7x + 7")]
#[case("x^3 + x = x^2 + 500", "x^3 - x^2 + x - 500")]
#[case("0 = x^2 - 2", "x^2 - 2")]
#[case("-x^2 + 2", "-x^2 + 2")]
#[case("x(x) = 4", "x^2 - 4")]
#[case("xx - 2x + x", "x^2 - x")]
#[case("x′² - x'", "x'^2 - x'")]
#[case("x_1^2 - x₁ + x_{1}x_1", "2x_1^2 - x_1")]
#[case("X^{10} - 1", "X^10 - 1")]
#[case("x(1+x)", "x^2 + x")]
#[case("(x-1)^2(x+2)", "x^3 - 3x + 2")]
#[case("x/2 + 3/4x", "5/4x")]
#[case("2½x - ½", "5/2x - 1/2")]
#[case(
    r"$\frac{1}{2}x^2 - \tfrac34 \cdot x + 2\times\left(x\,-\,0{,}5\right) = 0$.",
    "1/2x^2 + 5/4x - 1"
)]
#[case(r"\[ \alpha^2 = 1\,000 \]", "α^2 - 1000")]
#[case("5e+15x - 1.5E-2", "5000000000000000x - 3/200")]
#[case("x - 1,414 213…", "x - 1414213/1000000")]
#[case("x^2 + -3x\r\n - 2^-1\n", "x^2 - 3x - 1/2")]
#[case("7·x - 2 · 3", "7x - 6")]
#[case("7", "7")]
fn equations(#[case] text: &str, #[case] read: &str) {
    assert_eq!(notation::equation(text, None).unwrap().to_string(), read);
}

#[rstest]
#[case("0,883", None, "883/1000")]
#[case("0.883", Some(Comma), "883/1000")]
#[case(".883", None, "883/1000")]
#[case("0·883", None, "883/1000")]
#[case("0·883", Some(Comma), "883/1000")]
#[case("−25/16", None, "-25/16")]
#[case("1\u{a0}234\u{202f}567\u{2009}890", None, "1234567890")]
#[case("1,234,567.5", None, "2469135/2")]
#[case("1, 692", None, "423/250")]
#[case("20,44...", None, "511/25")]
#[case("11,727", Some(Comma), "11727/1000")]
#[case("11,727", Some(Point), "11727")]
#[case("22·20", Some(Comma), "440")]
#[case("22·20", Some(Point), "111/5")]
fn numbers(#[case] text: &str, #[case] decimal: Option<DecimalMark>, #[case] read: &str) {
    assert_eq!(notation::number(text, decimal).unwrap().to_string(), read);
    assert_eq!(
        PrintedNumber::read(text, decimal)
            .unwrap()
            .value()
            .unwrap()
            .to_string(),
        read
    );
}

#[rstest]
#[case("inf", "inf")]
#[case(" − ∞", "-inf")]
#[case(r"$+\infty$", "inf")]
#[case("-½", "-1/2")]
fn limits(#[case] text: &str, #[case] read: &str) {
    assert_eq!(notation::point(text, None).unwrap().to_string(), read);
}

#[rstest]
#[case("+ 1, 692 02 1?0…", "1.692021?0")]
#[case("-.50", "-0.50")]
#[case("1.50e-2", "0.0150")]
#[case("−1,50E+3", "-1.50e3")]
#[case("52/8", "52/8")]
#[case("+...", "+…")]
#[case("−", "-…")]
#[case("-?", "-?")]
#[case("?", "?")]
#[case("3*20^2", "1200")]
fn printed_numbers_keep_their_form(#[case] text: &str, #[case] read: &str) {
    assert_eq!(PrintedNumber::read(text, None).unwrap().to_string(), read);
}

#[test]
fn formulas_use_meanings_derivatives_and_letter_exponents() {
    let mut scope = Scope::new("x", None);
    for (letter, meaning) in [("m", "3"), ("F", "x^m + p/x^(m-2)")] {
        let meaning = scope.read(meaning).unwrap();
        scope.define(letter, meaning);
    }
    let (left, right) = (
        scope.read("F′").unwrap(),
        scope.read("m x^{m-1} - p/x²").unwrap(),
    );
    assert!(
        scope
            .difference(&left, &right)
            .unwrap()
            .numerator()
            .is_zero()
    );
    let other = scope.read("F''").unwrap();
    assert!(
        !scope
            .difference(&other, &right)
            .unwrap()
            .numerator()
            .is_zero()
    );
}

#[test]
fn the_limits_themselves_are_allowed() {
    let nested = format!("{}x{}", "(".repeat(200), ")".repeat(200));
    for (text, degree) in [
        ("(x+1)^10000", 10_000),
        ("1e999999x + 10^999999", 1),
        (&nested, 1),
    ] {
        assert_eq!(
            notation::equation(text, None).unwrap().poly().degree(),
            degree
        );
    }
}
