//! Carried or not, what survives, and where works disagree.

use casebook::{CaseFile, Cause, ClaimId, Objection, Outcome, Survival, Verification, verify};
use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::{Value, json};

use crate::support::{CORPUS, as_printed, case, check, outcomes};

const CUBIC: &str = "x^3 - 7x + 7";

/// The row at 1 with +4 for −4, and then a row at 2.
fn rows(second: [i32; 4]) -> [Value; 2] {
    [
        json!({"kind": "shift-row", "x": 1, "printed": [1, 4, 3, 1]}),
        json!({"kind": "shift-row", "x": 2, "printed": second}),
    ]
}

const CARRIED: [i32; 4] = [9, 13, 6, 1];
const RIGHT: [i32; 4] = [1, 5, 6, 1];

#[rstest]
#[case(CARRIED, Cause::Carried)]
#[case(RIGHT, Cause::Slip)]
#[case([1, 5, 7, 1], Cause::Unknown)]
fn the_next_row_shows_the_cause(#[case] second: [i32; 4], #[case] cause: Cause) {
    let diagnosis = outcomes(case(CUBIC, &rows(second)))
        .remove(0)
        .diagnosis
        .unwrap();
    assert_eq!(
        (diagnosis.cause, diagnosis.chain.len()),
        (cause, usize::from(cause == Cause::Carried))
    );
}

#[rstest]
#[case(CARRIED, "slip", Some(Cause::Carried))]
#[case(RIGHT, "carried", Some(Cause::Slip))]
#[case(CARRIED, "carried", None)]
#[case(CARRIED, "unknown", None)]
#[case(RIGHT, "slip", None)]
fn a_cause_that_the_figures_contradict_is_refuted(
    #[case] second: [i32; 4],
    #[case] recorded: &str,
    #[case] shown: Option<Cause>,
) {
    let mut claims = rows(second);
    claims[0]["erratum"] = json!({"correct": [1, -4, 3, 1], "cause": recorded});
    assert_eq!(
        outcomes(case(CUBIC, &claims))[0].objection,
        shown.map(Objection::WrongCause)
    );
}

#[test]
fn a_chain_runs_on_into_the_next_file() {
    let [first, second] =
        rows(CARRIED).map(|claim| CaseFile::text("case.json", case(CUBIC, &[claim])));
    let verification = verify(&[first, second]);
    assert_eq!(
        verification.cases[1].claims[0]
            .diagnosis
            .as_ref()
            .unwrap()
            .head,
        Some(ClaimId { case: 0, claim: 0 })
    );
}

#[rstest]
#[case(Some("3"), Survival::Holds)]
#[case(Some("1"), Survival::Fails(vec![ClaimId { case: 0, claim: 2 }]))]
#[case(None, Survival::Unstated)]
fn the_conclusion_is_judged_apart(#[case] real: Option<&str>, #[case] survival: Survival) {
    let claims: Vec<Value> = rows(CARRIED)
        .into_iter()
        .chain(real.map(|real| json!({"kind": "real-roots", "printed": real})))
        .collect();
    assert_eq!(
        check(case(CUBIC, &claims)).examples[0].survival,
        Some(survival)
    );
}

/// The first error of the longest chain at a place, and whether that example's conclusion holds.
fn chief_error<'a>(verification: &'a Verification, at: &str) -> (&'a Outcome, bool) {
    let followers = |claim: &Outcome| {
        claim
            .diagnosis
            .as_ref()
            .map_or(0, |diagnosis| diagnosis.chain.len())
    };
    let (id, head) = verification
        .claims()
        .filter(|(_, claim)| claim.at.starts_with(at))
        .max_by_key(|(_, claim)| followers(claim))
        .unwrap();
    assert!(followers(head) >= 2);
    let example = verification
        .examples
        .iter()
        .find(|example| example.cases.contains(&id.case))
        .unwrap();
    (head, example.survival == Some(Survival::Holds))
}

#[test]
fn fouriers_sign_at_minus_one_heads_a_chain_that_ends_in_a_false_conclusion() {
    let verification = as_printed("fourier-1831");
    let (head, holds) = chief_error(&verification, "art. 39");
    assert_eq!((head.label.as_str(), holds), ("signs at -1", false));
}

#[test]
fn vincents_33_heads_a_chain_but_his_conclusion_holds() {
    let case = CORPUS
        .cases
        .iter()
        .find(|case| case.source().work == "vincent-1836" && case.source().at == "no. 13")
        .unwrap();
    let mut file = crate::support::json_of(case);
    crate::support::strip_claims(&mut file);
    let verification = check(file);
    let (head, holds) = chief_error(&verification, "no. 13");
    assert!(
        head.cells
            .iter()
            .any(|cell| (cell.printed.as_str(), cell.computed.as_str()) == ("33", "-33"))
    );
    assert!(holds);
}

#[test]
fn cauchys_limits_contradict_fouriers_interval() {
    let work = |id: ClaimId| CORPUS.cases[id.case].source().work.as_str();
    let mut contradictions = CORPUS
        .shared
        .iter()
        .flat_map(|shared| &shared.contradictions);
    assert!(
        contradictions.any(|pair| (work(pair.wrong), work(pair.right))
            == ("fourier-1831", "cauchy-1837")
            && CORPUS[pair.wrong].at.starts_with("art. 39"))
    );
}
