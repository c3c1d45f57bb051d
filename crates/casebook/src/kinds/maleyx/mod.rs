//! The kinds of claim that replay Maleyx's method. He has no numerical example, so they are all
//! in letters, and x is always the unknown.

mod degree;
mod elimination;
mod formulas;
mod reality;
mod separators;

use crate::kind::Entry;

pub(super) const KINDS: &[Entry] = &[
    Entry::of::<separators::Separators>("maleyx-separators"),
    Entry::of::<reality::Reality>("maleyx-reality"),
    Entry::of::<degree::Degree>("maleyx-degree"),
    Entry::of::<elimination::Elimination>("maleyx-elimination"),
];
