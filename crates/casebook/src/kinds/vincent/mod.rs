//! The kinds of claim that replay Vincent's method.

mod branches;
mod fractions;
mod horner;
mod newton;
mod route;
mod rows;
mod terms;
mod transfer;

use crate::kind::{Entry, Stop};

pub(super) const KINDS: &[Entry] = &[
    Entry::of::<rows::TransformedRow>("transformed-row"),
    Entry::of::<rows::TransformedEquation>("transformed-equation"),
    Entry::of::<branches::Branch>("branch"),
    Entry::of::<branches::LostVariations>("lost-variations"),
    Entry::of::<branches::BranchRoots>("branch-roots"),
    Entry::of::<fractions::Convergent>("convergent"),
    Entry::of::<fractions::Homography>("homography"),
    Entry::of::<horner::TaylorCoefficient>("taylor-coefficient"),
    Entry::of::<horner::TaylorFactor>("taylor-factor"),
    Entry::of::<horner::HornerTerms>("horner-terms"),
    Entry::of::<horner::HornerColumn>("horner-column"),
    Entry::of::<horner::PartialProducts>("partial-products"),
    Entry::of::<newton::NewtonBound>("newton-bound"),
    Entry::of::<newton::NewtonQuotient>("newton-quotient"),
    Entry::of::<newton::NewtonStep>("newton-step"),
    Entry::of::<transfer::LongFraction>("long-fraction"),
    Entry::of::<transfer::ExactPlaces>("exact-places"),
];

impl From<vincent::Error> for Stop {
    fn from(error: vincent::Error) -> Self {
        match error {
            vincent::Error::Quotient => Self::invalid(error),
            _ => Self::limit(error),
        }
    }
}
