//! Fourier's layout says what his rule found.

use report::{Author, ExplainError, Request, explain};
use rstest::rstest;

/// The sheet's text, with every run of spaces and line ends made one space.
fn sheet(equation: &str) -> Result<String, ExplainError> {
    let equation = notation::equation(equation, None).unwrap();
    let text = explain(Author::Fourier, &equation, &Request::default())?.to_string();
    Ok(text.split_whitespace().collect::<Vec<_>>().join(" "))
}

#[rstest]
#[case::art_39(
    "x^4 - x^3 + 4x^2 + x - 4",
    &[
        "Xⁱᵛ X‴ X″ X′ X (0) + - + + - 24 6 8 1 4 indices 0 1 2 2 3 (1) + + + + + 24 18 14 10 1",
        "8/6 + 14/18 > 1",
        "the indices are 0 1 0 0 1.",
        "1 real root between -1 and 0",
    ]
)]
#[case::art_41(
    "x^6 - 12x^5 + 60x^4 + 123x^2 + 4567x - 89012",
    &[
        "(<0) + - + - + + - 5 (0) + - + 0 + + - (>0) + - + + + + - 3",
        "At 0 the double sign shows 2 imaginary roots",
        "Xⁱᵛ and Xᵛ have the common divisor x - 2",
    ]
)]
#[case::equal_roots("(y - 1/3)^3", &["multiplied by 27", "3 equal real roots between 0 and 1"])]
#[case::root_on_a_cut("x^2 - 5x + 6", &["At 2 the double sign shows 1 real root", "(>2) + - -"])]
#[case::cut_after_a_subtraction("12x^4 - 5x^3 + 25x^2 - 45x + 18", &["take fresh indices"])]
#[case::only_tested_values("x^9 - x + 1", &["(>0) + + + + + + + + - + 1 1 indices"])]
fn the_working_is_laid_out(#[case] equation: &str, #[case] passages: &[&str]) {
    let text = sheet(equation).unwrap();
    for passage in passages {
        assert!(text.contains(passage), "{passage:?} is not in {text}");
    }
}

#[test]
fn a_working_too_long_to_read_is_refused() {
    assert!(sheet("x^5000 + 1").is_err());
}
