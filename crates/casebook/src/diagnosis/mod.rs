//! What went wrong: the slip, its chain, the equation that was meant, and what survives.

mod chain;
mod edits;
mod examples;
mod repair;
mod slip;

use rayon::prelude::*;

pub use chain::Link;
pub use edits::Edit;
pub use examples::{Contradiction, Example, SharedEquation, Survival};
pub use repair::Suggestion;
pub use slip::{Position, Slip, SlipKind};

use crate::{Cause, CheckedCase, ClaimId, Objection};

/// What the figures alone say of a wrong one.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnosis {
    /// How the printed figure differs from the computed one.
    pub slip: Slip,
    /// The cause that the figures show.
    pub cause: Cause,
    /// The earlier wrong figure that, taken as printed, gives this one.
    pub follows: Option<Link>,
    /// The first error of the chain, unless that is this one.
    pub head: Option<ClaimId>,
    /// For the first error of a chain, all that follow from it, in order.
    pub chain: Vec<ClaimId>,
    /// Right figures that would be wrong had this one been used as printed.
    pub witnesses: Vec<ClaimId>,
}

/// Diagnoses a file by itself, as case 0, and refutes each recorded cause that it contradicts.
pub(crate) fn within_file(checked: &mut CheckedCase) {
    for traced in chain::trace(&[(0, checked)]) {
        let outcome = &mut checked.claims[traced.id.claim];
        let recorded = outcome.upheld_erratum().map(|erratum| erratum.cause);
        if recorded.is_some() && recorded == traced.excluded {
            outcome.refute(Objection::WrongCause(traced.diagnosis.cause));
        }
        outcome.diagnosis = Some(traced.diagnosis);
    }
    checked.suggestion = repair::suggest(checked);
}

/// Groups the cases into examples, and traces each example's chains through all its files.
pub(crate) fn across_files(cases: &mut [CheckedCase]) -> (Vec<Example>, Vec<SharedEquation>) {
    let examples = examples::group(cases);
    let trace = |example: &Example| {
        chain::trace(
            &example
                .cases
                .iter()
                .map(|&index| (index, &cases[index]))
                .collect::<Vec<_>>(),
        )
    };
    let traced: Vec<_> = examples
        .par_iter()
        .filter(|example| example.cases.len() > 1)
        .flat_map_iter(trace)
        .collect();
    for (index, case) in cases.iter_mut().enumerate() {
        for diagnosis in case
            .claims
            .iter_mut()
            .filter_map(|outcome| outcome.diagnosis.as_mut())
        {
            let links = diagnosis
                .follows
                .iter_mut()
                .map(|link| &mut link.from)
                .chain(&mut diagnosis.head);
            links
                .chain(&mut diagnosis.chain)
                .chain(&mut diagnosis.witnesses)
                .for_each(|id| id.case = index);
        }
    }
    for traced in traced {
        cases[traced.id.case].claims[traced.id.claim].diagnosis = Some(traced.diagnosis);
    }
    let shared = examples::shared(cases, &examples);
    (examples, shared)
}
