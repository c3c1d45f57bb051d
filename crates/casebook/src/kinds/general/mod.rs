//! The kinds of claim that serve any book. They ask what is true of the equation, by exact
//! arithmetic and Sturm's count, and use no author's method.

mod cancel;
mod continued_fraction;
mod counts;
mod identity;
pub(crate) mod letters;
mod root_digits;
mod shift_row;
mod sign_row;
mod value;

pub(crate) use counts::RealRoots;
pub(crate) use root_digits::RootDigits;
pub(crate) use shift_row::ShiftRow;
pub(crate) use sign_row::{signs_as_printed, true_signs};
pub(crate) use value::Value;

use crate::kind::Entry;

pub(super) const KINDS: &[Entry] = &[
    Entry::of::<RealRoots>("real-roots"),
    Entry::of::<counts::ImaginaryRoots>("imaginary-roots"),
    Entry::of::<RootDigits>("root-digits"),
    Entry::of::<Value>("value"),
    Entry::of::<sign_row::SignRow>("sign-row"),
    Entry::of::<ShiftRow>("shift-row"),
    Entry::of::<continued_fraction::ContinuedFraction>("continued-fraction"),
    Entry::of::<identity::Identity>("identity"),
];
