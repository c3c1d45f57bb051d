use notation::{DecimalMark, Problem};
use pretty_assertions::assert_eq;
use rstest::rstest;

#[rstest]
#[case("x2 - 2", "2", Problem::LostOperator)]
#[case("(x+1)2", "2", Problem::LostOperator)]
#[case("x^2 300", "300", Problem::LostOperator)]
#[case("x + y", "y", Problem::TwoUnknowns { first: "x".into(), second: "y".into() })]
#[case("f(y) = x", "x", Problem::TwoUnknowns { first: "y".into(), second: "x".into() })]
#[case("sin x", "sin", Problem::NotPolynomial("sin".into()))]
#[case("x - 3√2", "√", Problem::NotPolynomial("√".into()))]
#[case("x - 1/x", "/x", Problem::DivisionByUnknown)]
#[case("x^-1", "x^-1", Problem::DivisionByUnknown)]
#[case("x/(1-1)", "/(1-1)", Problem::DivisionByZero)]
#[case("x^0.5 - 1", "^0.5", Problem::FractionalExponent)]
#[case("2^x", "^x", Problem::FractionalExponent)]
#[case("x - x", "x - x", Problem::ZeroPolynomial)]
#[case("x - 11,727", "11,727", Problem::AmbiguousComma)]
#[case("x - 22·20", "22·20", Problem::AmbiguousDot)]
#[case("x - 1.2.3", "1.2.3", Problem::Marks)]
#[case("x - 2 1/2", "2 1", Problem::Groups)]
#[case("x - 2 100/300", "2 100", Problem::Groups)]
#[case("x^2 - 0.5 2x", "0.5 2", Problem::Groups)]
#[case(r"x - 2\frac{1}{2}", r"2\frac{1}{2}", Problem::MixedNumber)]
#[case("e^2 - 2e+1", "2e+1", Problem::AmbiguousExponent)]
#[case("x^5 + ... + 1", ".", Problem::Unexpected(".".into()))]
#[case("xⁿ - 1", "ⁿ", Problem::Unexpected("ⁿ".into()))]
#[case("(x + 1", "(", Problem::Unclosed(")"))]
#[case("x + = 1", "=", Problem::MissingTerm)]
#[case("x = 1 = 2", "=", Problem::SecondEquals)]
#[case("", "", Problem::MissingTerm)]
#[case("x^999999999", "x^999999999", Problem::Degree)]
#[case("(x+1)^100000", "(x+1)^100000", Problem::Degree)]
#[case("x^6000 x^6000", "x^6000 x^6000", Problem::Degree)]
#[case("x - 1e999999999", "1e999999999", Problem::Digits)]
#[case(
    "x - 1e-99999999999999999999",
    "1e-99999999999999999999",
    Problem::Digits
)]
#[case("x - 9^9^9^9", "9^9^", Problem::Tower)]
#[case("x - 9^(9^(9^9))", "9^(9^9)", Problem::Digits)]
#[case("(x + 10^99)^10000", "(x + 10^99)^10000", Problem::Work)]
fn the_message_points_at_the_place(
    #[case] text: &str,
    #[case] place: &str,
    #[case] problem: Problem,
) {
    let error = notation::equation(text, None).unwrap_err();
    assert_eq!((&text[error.span], error.problem), (place, problem));
}

#[test]
fn deep_brackets_are_refused_before_the_stack_is() {
    for opener in ["(", r"\frac{", "x^("] {
        assert_eq!(
            notation::equation(&opener.repeat(20_000), None)
                .unwrap_err()
                .problem,
            Problem::Nesting
        );
    }
}

#[rstest]
#[case("1,5", DecimalMark::Point)]
#[case("1.000", DecimalMark::Comma)]
fn a_mark_against_the_setting_is_refused(#[case] text: &str, #[case] decimal: DecimalMark) {
    assert!(matches!(
        notation::number(text, Some(decimal)).unwrap_err().problem,
        Problem::AgainstSetting(_)
    ));
}
