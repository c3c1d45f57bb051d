//! The kinds of claim that replay Cauchy's method.

mod formula;
mod groups;
mod limit_row;
mod limits;
mod odd_formulas;
mod odd_sums;
mod series;
mod splitting;

use cauchy::Error;

use crate::kind::{Entry, Stop};

pub(super) const KINDS: &[Entry] = &[
    Entry::of::<series::Bound>("series-bound"),
    Entry::of::<series::Radius>("series-radius"),
    Entry::of::<series::FirstPower>("series-first-power"),
    Entry::of::<groups::SuiteFactors>("suite-factors"),
    Entry::of::<odd_formulas::General>("odd-sum-formula"),
    Entry::of::<odd_formulas::Relation>("odd-sum-relation"),
    Entry::of::<odd_sums::Series>("odd-sum-series"),
    Entry::of::<odd_sums::Coefficients>("odd-sum-coefficients"),
    Entry::of::<odd_sums::Equation>("odd-sum-equation"),
    Entry::of::<odd_sums::PowerSums>("odd-power-sums"),
    Entry::of::<splitting::Denominator>("splitting"),
    Entry::of::<splitting::Sequence>("splitting-sequence"),
    Entry::of::<splitting::Values>("splitting-values"),
    Entry::of::<limits::Intervals>("splitting-intervals"),
    Entry::of::<limits::Limits>("splitting-limits"),
    Entry::of::<limits::Combined>("combined-limits"),
    Entry::of::<groups::RootGroups>("root-groups"),
];

/// A refusal of the claim's own fields is a fault in the file; any other leaves it undecided.
fn stop(error: Error) -> Stop {
    match error {
        Error::ZeroPolynomial
        | Error::Constant
        | Error::EqualRoots
        | Error::Degenerate
        | Error::EqualDegrees => Stop::invalid(error),
        _ => Stop::limit(error),
    }
}

/// Numbers or formulas with commas between them.
fn listed(items: impl IntoIterator<Item = impl ToString>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    items.join(", ")
}
