//! Claims and errata for spreadsheets, papers and the manual.

mod csv;
mod latex;
mod markdown;

use casebook::{Cause, ClaimId, Outcome, Verification};

pub(crate) use self::csv::{claims_csv, errata_csv};
pub(crate) use latex::errata_latex;
pub use markdown::errata_markdown;

use crate::works::Work;

/// The recorded cause of a wrong figure, or else the one that the diagnosis found.
pub(crate) fn cause(outcome: &Outcome) -> Cause {
    let recorded = outcome.upheld_erratum().map(|erratum| erratum.cause);
    recorded
        .or(outcome.diagnosis.as_ref().map(|diagnosis| diagnosis.cause))
        .unwrap_or(Cause::Unknown)
}

/// What should have been printed: the recorded correction if it stands, or else what is computed.
pub(crate) fn correct(outcome: &Outcome) -> String {
    let recorded = outcome.upheld_erratum().map(|erratum| &erratum.correct);
    recorded
        .or(outcome.computed.as_ref())
        .map(ToString::to_string)
        .unwrap_or_default()
}

/// The wrong figures of some cases: each chain under its first error, longest first, and then
/// those that stand alone, as chains of one.
pub(crate) fn chains(
    verification: &Verification,
    cases: impl IntoIterator<Item = usize>,
) -> Vec<Vec<ClaimId>> {
    let ids = cases.into_iter().flat_map(|case| {
        (0..verification.cases[case].claims.len()).map(move |claim| ClaimId { case, claim })
    });
    let chain = |id: ClaimId| {
        let diagnosis = verification[id]
            .diagnosis
            .as_ref()
            .filter(|diagnosis| diagnosis.head.is_none())?;
        Some([&[id], &diagnosis.chain[..]].concat())
    };
    let mut chains: Vec<Vec<ClaimId>> = ids.filter_map(chain).collect();
    chains.sort_by_key(|chain| std::cmp::Reverse(chain.len()));
    chains
}

impl Work<'_> {
    pub(crate) fn chains(&self, verification: &Verification) -> Vec<Vec<ClaimId>> {
        let mut cases: Vec<usize> = self
            .examples
            .iter()
            .flat_map(|example| example.cases.iter().copied())
            .collect();
        cases.sort_unstable();
        chains(verification, cases)
    }
}
