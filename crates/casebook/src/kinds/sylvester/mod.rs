//! The kinds of claim that replay Sylvester's theorems and Newton's rule, after Marchand.

mod conventions;
mod counts;
mod marks;
mod newton;
mod series;
mod working;

use crate::kind::{Entry, Stop};

pub(super) const KINDS: &[Entry] = &[
    Entry::of::<series::Constant>("sylvester-constant"),
    Entry::of::<series::Function>("sylvester-function"),
    Entry::of::<series::Values>("sylvester-values"),
    Entry::of::<series::Signs>("sylvester-signs"),
    Entry::of::<counts::Count>("sylvester-count"),
    Entry::of::<counts::Bound>("sylvester-bound"),
    Entry::of::<conventions::ConventionSigns>("sylvester-convention-signs"),
    Entry::of::<conventions::ConventionCount>("sylvester-convention-count"),
    Entry::of::<newton::Ratios>("newton-rule-ratios"),
    Entry::of::<newton::Fractions>("newton-rule-fractions"),
    Entry::of::<newton::Signs>("newton-rule-signs"),
    Entry::of::<newton::Rule>("newton-rule"),
];

impl From<sylvester::Error> for Stop {
    fn from(error: sylvester::Error) -> Self {
        match error {
            sylvester::Error::WorkLimit => Self::limit(error),
            _ => Self::invalid(error),
        }
    }
}
