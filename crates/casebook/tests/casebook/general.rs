//! The general kinds of claim, and the five verdicts.

use casebook::Verdict::{Confirmed, Erratum, Partial, Refuted, Undecided};
use casebook::{Objection, Verdict};
use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};

use crate::support::{case, check, outcomes};

const CUBIC: &str = "x^3 - 7x + 7";

#[rstest]
#[case(CUBIC, json!({"kind": "real-roots", "from": "1", "to": 2, "printed": 2}), Confirmed, "2")]
#[case("(x-1)^2(x-2)", json!({"kind": "real-roots", "printed": "2"}), Refuted, "3")]
#[case("(x-1)^2(x-2)", json!({"kind": "real-roots", "to": "∞", "distinct": true, "printed": "2"}), Confirmed, "2")]
#[case("(x-1)^2(x-2)", json!({"kind": "real-roots", "from": "1", "to": "2", "printed": "0"}), Confirmed, "0")]
#[case("(x^2+1)^2x", json!({"kind": "imaginary-roots", "printed": "4"}), Confirmed, "4")]
#[case("7", json!({"kind": "real-roots", "printed": "?"}), Partial, "0")]
#[case(CUBIC, json!({"kind": "root-digits", "printed": "−3,048 917…"}), Confirmed, "-3.048917")]
#[case(CUBIC, json!({"kind": "root-digits", "printed": "3.0489"}), Refuted, "-3.0489")]
#[case(CUBIC, json!({"kind": "root-digits", "printed": "1.3?68"}), Partial, "1.3568")]
#[case(CUBIC, json!({"kind": "root-digits", "printed": "1.3?67"}), Refuted, "1.3568")]
#[case("x^2 = 2e10", json!({"kind": "root-digits", "printed": "-1.414e5"}), Confirmed, "-1.414e5")]
#[case("x^2 = 2e10", json!({"kind": "root-digits", "printed": "1.415e5"}), Refuted, "1.414e5")]
#[case("0 = x^2 - 2", json!({"kind": "value", "x": "40", "printed": "1.6e3"}), Confirmed, "1.6e3")]
#[case("x^2 = 3", json!({"kind": "root-digits", "printed": "2"}), Confirmed, "2")]
#[case("x = 1.9996", json!({"kind": "root-digits", "printed": "2.000"}), Confirmed, "2.000")]
#[case("4x^2 = 1", json!({"kind": "root-digits", "printed": "0.499"}), Refuted, "0.500")]
#[case("(3x - 1)^2", json!({"kind": "root-digits", "printed": "1/3"}), Confirmed, "1/3")]
#[case("x^2 + 1", json!({"kind": "root-digits", "printed": "1.0"}), Refuted, "none")]
#[case("x^2/3 = 1", json!({"kind": "value", "x": "2", "printed": "0.33"}), Confirmed, "0.33")]
#[case("x^2/3 = 1", json!({"kind": "value", "x": "2", "printed": "0"}), Refuted, "1/3")]
#[case(CUBIC, json!({"kind": "value", "x": "½", "derivative": 1, "printed": "-52/8"}), Refuted, "-50/8")]
#[case(CUBIC, json!({"kind": "value", "x": "1", "derivative": 9, "printed": "0"}), Confirmed, "0")]
#[case("x^4 - 1", json!({"kind": "sign-row", "x": "0", "printed": "+000−"}), Confirmed, "+ 0 0 0 -")]
#[case("x^4 - 1", json!({"kind": "sign-row", "x": "<0", "printed": "+ - ? - -"}), Partial, "+ - + - -")]
#[case("x^4 - 1", json!({"kind": "sign-row", "x": ">0", "printed": "+ + + -"}), Refuted, "+ + + + -")]
#[case("x^4 - 1", json!({"kind": "sign-row", "x": ">0", "lost": 2, "printed": "+ + -"}), Partial, "+ + + + -")]
#[case("x^4 - 1", json!({"kind": "sign-row", "x": ">0", "lost": 2, "printed": "+ - +"}), Refuted, "+ + + + -")]
#[case("-x^3", json!({"kind": "sign-row", "x": "-inf", "printed": "- + - +"}), Confirmed, "- + - +")]
#[case(CUBIC, json!({"kind": "shift-row", "x": "2", "printed": ["+1", "+...", "+", 1]}), Confirmed, "1; 5; 6; 1")]
#[case(CUBIC, json!({"kind": "shift-row", "x": "1.5", "printed": ["-0.12", "-1/4", "?", "+?"]}), Partial, "-0.12; -1/4; 9/2; 1")]
#[case(CUBIC, json!({"kind": "shift-row", "x": "2", "printed": ["1", "-?", "6", "1"]}), Refuted, "1; 5; 6; 1")]
#[case(CUBIC, json!({"kind": "continued-fraction", "printed": [1, 1, 2, 4, 20, 2]}), Confirmed, "1; 1; 2; 4; 20; 2")]
#[case(CUBIC, json!({"kind": "continued-fraction", "printed": [-4, 1, 19, 2]}), Confirmed, "-4; 1; 19; 2")]
#[case(CUBIC, json!({"kind": "continued-fraction", "negated": true, "printed": [3, 20, 2]}), Confirmed, "3; 20; 2")]
#[case("(7x - 22)(x^2 - 2)", json!({"kind": "continued-fraction", "printed": [3, 6, 1]}), Confirmed, "3; 6; 1")]
#[case("(7x - 22)(x^2 - 2)", json!({"kind": "continued-fraction", "printed": [3, 7, 15]}), Refuted, "3; 7")]
#[case("x^10000 - 2", json!({"kind": "real-roots", "from": "1", "printed": "1"}), Confirmed, "1")]
#[case("x^9999 - 3", json!({"kind": "value", "x": "1e99999", "printed": "1"}), Undecided, "")]
fn a_claim_gets_its_verdict(
    #[case] equation: &str,
    #[case] claim: Value,
    #[case] verdict: Verdict,
    #[case] computed: &str,
) {
    let outcome = outcomes(case(equation, &[claim])).remove(0);
    assert_eq!(
        (
            outcome.verdict,
            outcome
                .computed
                .map(|reading| reading.to_string())
                .unwrap_or_default()
                .as_str()
        ),
        (verdict, computed)
    );
}

#[rstest]
#[case("1.3568", "cut")]
#[case("1.3569", "rounded")]
#[case("1.692", "cut and rounded alike")]
fn the_verdict_says_how_a_root_was_shortened(#[case] printed: &str, #[case] remark: &str) {
    let outcome = outcomes(case(
        CUBIC,
        &[json!({"kind": "root-digits", "printed": printed})],
    ))
    .remove(0);
    assert_eq!(
        (outcome.verdict, outcome.remark.as_deref()),
        (Confirmed, Some(remark))
    );
}

#[rstest]
#[case("1.3578", "1.3568", None)]
#[case("1.3578", "1.3569", None)]
#[case("1.3578", "1.356895", None)]
#[case("1.35568", "1.3568", None)]
#[case("1.3578", "1.3567", Some(Objection::WrongCorrection))]
#[case("1.3578", "1.35", Some(Objection::WrongCorrection))]
#[case("1.3578", "1.35?8", Some(Objection::WrongCorrection))]
#[case("1.3578", "1.6920", Some(Objection::WrongCorrection))]
#[case("1.3568", "1.3569", Some(Objection::Needless))]
fn a_correction_must_be_the_figure_computed(
    #[case] printed: &str,
    #[case] correct: &str,
    #[case] objection: Option<Objection>,
) {
    let claim = json!({"kind": "root-digits", "printed": printed, "erratum": {"correct": correct, "cause": "unknown"}});
    let outcome = outcomes(case(CUBIC, &[claim])).remove(0);
    assert_eq!(
        (outcome.verdict, outcome.objection),
        (objection.map_or(Erratum, |_| Refuted), objection)
    );
}

#[rstest]
#[case("x^3 - 7x + 7", "1.6920", [Erratum, Confirmed])]
#[case("x^3 - 7x + 8", "1.6920", [Refuted, Refuted])]
#[case("x^3 - 7x + 7", "?", [Refuted, Partial])]
fn an_equations_erratum_needs_a_claim_to_bear_it_out(
    #[case] correct: &str,
    #[case] root: &str,
    #[case] verdicts: [Verdict; 2],
) {
    let mut file: Value = serde_json::from_str(&case(
        "x^3 - 7x + 1",
        &[json!({"kind": "root-digits", "printed": root})],
    ))
    .unwrap();
    file["erratum"] = json!({"correct": correct, "cause": "slip"});
    assert_eq!(
        outcomes(file)
            .iter()
            .map(|outcome| outcome.verdict)
            .collect::<Vec<_>>(),
        verdicts
    );
}

#[rstest]
#[case("xF' + mp", Confirmed, "m from 1 to 12")]
#[case("xF' + mp + (m-1)(m-2)", Refuted, "at m = 3")]
fn an_identity_shows_its_range(
    #[case] printed: &str,
    #[case] verdict: Verdict,
    #[case] remark: &str,
) {
    let range = json!([{"letter": "m", "from": 1, "to": 12}]);
    let claim = json!({"kind": "identity", "where": ["F = x^m + p"], "for": range, "expression": "mF", "printed": printed});
    let outcome =
        outcomes(json!({"format": 1, "source": {"work": "a book"}, "claims": [claim]})).remove(0);
    assert_eq!(outcome.verdict, verdict);
    assert!(outcome.remark.unwrap().contains(remark));
}

#[test]
fn a_claim_about_no_equation_is_an_error() {
    let file = json!({"format": 1, "source": {"work": "a book"}, "claims": [{"kind": "real-roots", "printed": "1"}]});
    assert!(
        check(file).errors[0]
            .to_string()
            .contains("needs an `equation`")
    );
}
