//! Every claim of the corpus is made false in turn, and must then be refuted.

use casebook::{Form, Outcome, Reading, Verdict};
use pretty_assertions::assert_eq;
use rayon::prelude::*;
use serde_json::{Value, json};

use crate::support::{CORPUS, check, json_of};

/// Moves the last digit by five, which no cutting or rounding can excuse, or turns a bare sign.
fn false_number(text: &str) -> Option<String> {
    let numerator = text.split('/').next()?;
    match numerator.rfind(|c: char| c.is_ascii_digit()) {
        Some(at) => Some(format!(
            "{}{}{}",
            &text[..at],
            (text.as_bytes()[at] - b'0' + 5) % 10,
            &text[at + 1..]
        )),
        None if text == "?" => None,
        None => Some(
            if text.starts_with(['-', '−', '–', '—']) {
                "+"
            } else {
                "-"
            }
            .to_owned()
                + text.trim_start_matches(['+', '-', '−', '–', '—']),
        ),
    }
}

/// Where cells are lost at unknown places a turned sign may fit elsewhere, but a zero does not.
fn false_signs(text: &str) -> Option<String> {
    let (at, sign) = text.char_indices().find(|(_, c)| !matches!(c, '?' | ' '))?;
    Some(format!(
        "{}{}{}",
        &text[..at],
        if sign == '0' { '+' } else { '0' },
        &text[at + sign.len_utf8()..]
    ))
}

fn falsified(reading: &Reading, form: Form) -> Value {
    let alter = |text: &String| match form {
        Form::Signs => false_signs(text),
        Form::Polynomial | Form::Formula => {
            Some(format!("{} + 17", text.trim_end_matches(['.', ' '])))
        }
        Form::Words(words) => words
            .iter()
            .find(|word| *word != text && text != "?")
            .map(|word| (*word).to_owned()),
        _ => false_number(text),
    };
    let mut cells = reading.cells().to_vec();
    let (index, altered) = cells
        .iter()
        .enumerate()
        .rev()
        .find_map(|(index, cell)| Some((index, alter(cell)?)))
        .expect("some cell survives");
    cells[index] = altered;
    if matches!(reading, Reading::Text(_)) {
        json!(cells[0])
    } else {
        json!(cells)
    }
}

/// A right figure is altered; so is the correction of a wrong one.
fn falsify(claim: &mut Value, outcome: &Outcome) {
    match &outcome.erratum {
        Some(erratum) => claim["erratum"]["correct"] = falsified(&erratum.correct, outcome.form),
        // One zero may still fit, where the true row has zeros of its own.
        None if outcome.form == Form::Signs && claim.get("lost").is_some() => {
            claim["printed"] = json!(outcome.printed.cells().join(" ").replace(['+', '-'], "0"))
        }
        None => claim["printed"] = falsified(&outcome.printed, outcome.form),
    }
}

#[test]
fn every_claim_fails_when_falsified() {
    let survivors = CORPUS.cases.par_iter().flat_map_iter(|case| {
        let file = json_of(case);
        let outcomes = case
            .claims
            .iter()
            .filter(|outcome| outcome.kind != "equation");
        outcomes.enumerate().filter_map(move |(index, outcome)| {
            let mut altered = file.clone();
            altered["claims"] = json!([file["claims"][index]]);
            falsify(&mut altered["claims"][0], outcome);
            let verification = check(&altered);
            let verdict = verification.claims().last().map(|(_, claim)| claim.verdict);
            let errors: Vec<String> = verification
                .errors
                .iter()
                .map(ToString::to_string)
                .collect();
            (verdict != Some(Verdict::Refuted)).then(|| {
                format!(
                    "{}:{}: {} gave {verdict:?} {errors:?}",
                    case.file, outcome.line, altered["claims"][0]
                )
            })
        })
    });
    assert_eq!(survivors.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_corrected_equation_fails_when_falsified() {
    for case in CORPUS
        .cases
        .iter()
        .filter(|case| case.claims[0].kind == "equation")
    {
        let mut altered = json_of(case);
        altered["erratum"]["correct"] = json!(format!("{} + 17", case.equation().unwrap()));
        assert!(!check(&altered).tally().passes(), "{}", case.file);
    }
}
