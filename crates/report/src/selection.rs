//! Narrowing a verification to one work, place or verdict.

use casebook::{CheckedCase, Outcome, Tally, Verdict, Verification};

/// Which claims to count and which to list. The default is all of them, in brief.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Selection {
    /// Only works whose name contains this, in any letter case.
    pub work: Option<String>,
    /// Only this place: `art. 39`, `art 39` or just `39`.
    pub at: Option<String>,
    /// List only these verdicts. The others are still counted, so that none is hidden.
    pub verdicts: Vec<Verdict>,
    /// List every claim, however many there are.
    pub all: bool,
}

fn words(place: &str) -> Vec<String> {
    let runs: Vec<char> = place.to_lowercase().chars().collect();
    let runs = runs.chunk_by(|a, b| {
        a.is_alphabetic() == b.is_alphabetic() && a.is_numeric() == b.is_numeric()
    });
    runs.filter(|run| run[0].is_alphanumeric())
        .map(String::from_iter)
        .collect()
}

impl Selection {
    pub(crate) fn covers(&self, case: &CheckedCase, outcome: &Outcome) -> bool {
        let in_work = |work: &String| {
            case.source()
                .work
                .to_lowercase()
                .contains(&work.to_lowercase())
        };
        let at_place = |at: &String| {
            let wanted = words(at);
            !wanted.is_empty()
                && words(&outcome.at)
                    .windows(wanted.len())
                    .any(|window| window == wanted)
        };
        self.work.as_ref().is_none_or(in_work) && self.at.as_ref().is_none_or(at_place)
    }

    pub(crate) fn lists(&self, case: &CheckedCase, outcome: &Outcome) -> bool {
        (self.verdicts.is_empty() || self.verdicts.contains(&outcome.verdict))
            && self.covers(case, outcome)
    }

    pub(crate) fn tally_of<'a>(&self, cases: impl IntoIterator<Item = &'a CheckedCase>) -> Tally {
        cases
            .into_iter()
            .flat_map(|case| {
                case.claims
                    .iter()
                    .filter(|outcome| self.covers(case, outcome))
            })
            .collect()
    }

    /// The verdicts on the claims of the chosen work and place.
    pub fn tally(&self, verification: &Verification) -> Tally {
        self.tally_of(&verification.cases)
    }
}
