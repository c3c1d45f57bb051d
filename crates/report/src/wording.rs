//! The sentences of a diagnosis, shared by every form of output.

use casebook::{
    Cause, CheckedCase, ClaimId, Contradiction, Diagnosis, Example, Outcome, Suggestion, Survival,
    Verification,
};

/// `1 claim`, `2 claims`.
pub(crate) fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

pub(crate) fn followers(count: usize) -> String {
    counted(count, "later figure follows", "later figures follow")
}

/// How many figures were carried from this one; mere repetitions of it do not count.
pub(crate) fn carried_from(outcome: &Outcome) -> usize {
    outcome
        .diagnosis
        .as_ref()
        .filter(|diagnosis| diagnosis.cause == Cause::Carried)
        .map_or(0, |diagnosis| diagnosis.chain.len())
}

/// What a claim is and where: `signs at -1 (art. 39)`.
pub(crate) fn name(outcome: &Outcome) -> String {
    if outcome.at.is_empty() {
        outcome.label.clone()
    } else {
        format!("{} ({})", outcome.label, outcome.at)
    }
}

/// A work and a place in it.
pub(crate) fn cite(case: &CheckedCase, at: &str) -> String {
    if at.is_empty() {
        case.source().work.clone()
    } else {
        format!("{}, {at}", case.source().work)
    }
}

/// The places at which an example is printed. Of several, the subdivisions are left out.
pub(crate) fn places(verification: &Verification, example: &Example) -> String {
    const MOST: usize = 6;
    let all = example
        .cases
        .iter()
        .map(|&index| verification.cases[index].source().at.as_str());
    let several = all.clone().any(|at| Some(at) != all.clone().next());
    let mut places: Vec<&str> = Vec::new();
    for at in all.map(|at| {
        at.split_once(',')
            .filter(|_| several)
            .map_or(at, |(main, _)| main)
    }) {
        if !at.is_empty() && !places.contains(&at) && places.len() <= MOST {
            places.push(if places.len() == MOST { "…" } else { at });
        }
    }
    places.join(", ")
}

/// How a wrong figure stands to the others; `refer` names another claim.
pub(crate) fn relation(diagnosis: &Diagnosis, refer: impl Fn(ClaimId) -> String) -> String {
    let mut parts = Vec::new();
    if let Some(link) = diagnosis.follows {
        parts.push(format!(
            "{} the {}",
            if link.repeats {
                "it repeats"
            } else {
                "it follows, as printed, from"
            },
            refer(link.from)
        ));
        parts.extend(
            diagnosis
                .head
                .filter(|&head| head != link.from)
                .map(|head| format!("the first error is the {}", refer(head))),
        );
    }
    match diagnosis.chain.len() {
        0 => {}
        later if diagnosis.cause == Cause::Carried => parts.push(format!(
            "first error of a chain: {} from it",
            followers(later)
        )),
        later => parts.push(format!(
            "it is printed {}",
            counted(later, "more time", "more times")
        )),
    }
    if let Some((&first, others)) = diagnosis.witnesses.split_first() {
        let more = if others.is_empty() {
            String::new()
        } else {
            format!(
                ", nor {}",
                counted(others.len(), "other right figure", "other right figures")
            )
        };
        parts.push(format!(
            "as printed it would not give the {}{more}",
            refer(first)
        ));
    }
    match diagnosis.cause {
        _ if !parts.is_empty() => format!("{}: {}", diagnosis.cause, parts.join("; ")),
        Cause::Slip => "slip: other figures need the right value".to_owned(),
        _ => "no other figure was found to derive from it".to_owned(),
    }
}

pub(crate) fn survival(survival: &Survival) -> &'static str {
    match survival {
        Survival::Holds => "the conclusion is still true",
        Survival::Fails(_) => "the conclusion is not true as printed",
        Survival::Unstated => "no conclusion is recorded",
        _ => "whether the conclusion is true is undecided",
    }
}

pub(crate) fn suggestion(suggestion: &Suggestion) -> String {
    let Suggestion {
        equation,
        edit,
        mends,
        failing,
        breaks,
        ..
    } = suggestion;
    format!(
        "the equation may be {equation} = 0 ({edit}); that mends {mends} of {} and breaks {breaks}",
        counted(*failing, "failing claim", "failing claims")
    )
}

pub(crate) fn contradiction(verification: &Verification, contradiction: Contradiction) -> String {
    let says = |id: ClaimId| {
        let outcome = &verification[id];
        format!(
            "{} gives {} for the {}",
            cite(&verification.cases[id.case], &outcome.at),
            outcome.printed,
            outcome.label
        )
    };
    format!(
        "{}, but {}, which is right",
        says(contradiction.wrong),
        says(contradiction.right)
    )
}
