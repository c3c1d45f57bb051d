//! `memoirs bounds`, and the working of the two authors who have no digits to show.

use std::process::{Command, Output};

use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};

fn run(arguments: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_memoirs"));
    command.args(arguments).output().unwrap()
}

fn bounds(arguments: &[&str]) -> Value {
    serde_json::from_slice(&run(&[&["bounds", "--json"], arguments].concat()).stdout).unwrap()
}

fn figures(document: &Value) -> Value {
    json!(
        [
            "exact",
            "budan_fourier",
            "sylvester_1",
            "sylvester_2",
            "sylvester_3"
        ]
        .map(|key| &document[key])
    )
}

#[test]
fn marchands_first_example() {
    let document = bounds(&[
        "4x^5 - 5x^4 - 20x^3 + 50x^2 - 40x - 101",
        "--from",
        "0",
        "--to",
        "1",
    ]);
    assert_eq!(figures(&document), json!([0, 2, 2, 0, 1]));
    assert_eq!(
        document["newton"],
        json!({ "positive": 3, "negative": 2, "imaginary": 0 })
    );
}

#[test]
fn the_whole_line_is_the_default() {
    assert_eq!(figures(&bounds(&["-x^2 - 1"])), json!([0, 2, 0, 0, 0]));
}

#[test]
fn each_figure_says_which_end_it_counts() {
    let document = bounds(&["x^2(x - 1)", "--from", "0", "--to", "1"]);
    assert_eq!(figures(&document), json!([0, 1, 1, 2, 1]));
    let counts_on = &document["counts_on"];
    assert_eq!(
        counts_on["sylvester_1"],
        json!({ "interval": "(0, 1]", "exact": 1 })
    );
    assert_eq!(
        counts_on["sylvester_2"],
        json!({ "interval": "[0, 1)", "exact": 2 })
    );
}

#[test]
fn the_constants_can_be_chosen() {
    let arguments = [
        "x^4 - x^3 + 2x^2 - 2x + 1",
        "--from",
        "0",
        "--to",
        "2",
        "--alpha",
        "0",
    ];
    assert_eq!(bounds(&arguments[..5])["sylvester_1"], 2);
    assert_eq!(bounds(&arguments)["sylvester_1"], 0);
    assert_eq!(
        run(&["bounds", "x^2", "--r0", "3", "--alpha", "-2"])
            .status
            .code(),
        Some(2)
    );
}

#[test]
fn roots_are_counted_beyond_the_reach_of_sturms_chain() {
    // The long factor has no real root: its odd terms are outweighed by their neighbours.
    let term = |k: u64| match k % 2 {
        0 => format!("{}x^{k}", 1000 + k * k * k % 997),
        _ => format!("{}x^{k}", k * k * k % 991),
    };
    let long: Vec<String> = (0..=400).map(term).collect();
    let equation = format!("(x - 1)^2 (x^2 - 2)({})", long.join(" + "));
    let document = bounds(&[&equation, "--from", "1"]);
    assert_eq!(document["exact"], 1);
    assert_eq!(
        document["roots"],
        json!({ "positive": 3, "negative": 1, "imaginary": 400 })
    );
}

#[rstest]
#[case(&["bounds", "x^2 - 1", "--to", "1"], "The end 1 is a root")]
#[case(&["explain", "--method", "sylvester", "x^4 - 1", "--from", "0"], "sign of F_p + ⊕ ⊕ ⊖ +")]
#[case(&["explain", "--method", "sylvester", "x^4 - 1", "--latex"], "\\ominus")]
#[case(&["explain", "--method", "maleyx", "x^3 - 7x + 7"], "3/2 F₂ F₃F₄/φ -")]
#[case(&["explain", "--method", "maleyx", "y^3 - y"], "0 F₂, F₃ F₂/φ + 0 -")]
fn the_text_shows_the_working(#[case] arguments: &[&str], #[case] expected: &str) {
    let text = String::from_utf8(run(arguments).stdout).unwrap();
    let words: Vec<&str> = text.split_whitespace().collect();
    assert!(words.join(" ").contains(expected), "{text}");
}
