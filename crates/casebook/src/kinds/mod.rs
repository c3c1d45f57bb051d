//! The table of kinds: those that serve any book, then each author's own.

mod cauchy;
mod fourier;
pub(crate) mod general;
mod maleyx;
mod sylvester;
mod vincent;

use crate::kind::Entry;

pub(crate) fn all() -> impl Iterator<Item = &'static Entry> {
    [
        general::KINDS,
        fourier::KINDS,
        vincent::KINDS,
        cauchy::KINDS,
        maleyx::KINDS,
        sylvester::KINDS,
    ]
    .into_iter()
    .flatten()
}
