//! The kinds of claim that replay Fourier's method.

mod absolute_values;
mod bare_rows;
mod changes;
mod columns;
mod derivative;
mod equal_roots;
mod gap_rule;
mod index_series;
mod separation;
mod subtangents;
mod working;

use crate::kind::Entry;

pub(super) const KINDS: &[Entry] = &[
    Entry::of::<derivative::DerivedFunction>("derivative"),
    Entry::of::<columns::ColumnHeads>("column-heads"),
    Entry::of::<absolute_values::AbsoluteValues>("absolute-values"),
    Entry::of::<changes::SignChanges>("sign-changes"),
    Entry::of::<changes::IndicatedRoots>("indicated-roots"),
    Entry::of::<index_series::Indices>("index-series"),
    Entry::of::<subtangents::TestedFunctions>("tested-functions"),
    Entry::of::<subtangents::Subtangent>("subtangent"),
    Entry::of::<subtangents::SubtangentTest>("subtangent-test"),
    Entry::of::<equal_roots::ComparedFunctions>("compared-functions"),
    Entry::of::<equal_roots::CommonDivisor>("common-divisor"),
    Entry::of::<equal_roots::EqualRootsTest>("equal-roots-test"),
    Entry::of::<separation::LimitsToSearch>("limits-to-search"),
    Entry::of::<separation::MissingRoots>("missing-roots"),
    Entry::of::<separation::SeparatingLimits>("separating-limits"),
    Entry::of::<bare_rows::DoubleSign>("double-sign"),
    Entry::of::<bare_rows::LostChanges>("lost-changes"),
    Entry::of::<bare_rows::RunningChanges>("running-changes"),
    Entry::of::<bare_rows::IndicesOfRows>("indices-of-rows"),
    Entry::of::<gap_rule::GapRule>("gap-rule"),
];
