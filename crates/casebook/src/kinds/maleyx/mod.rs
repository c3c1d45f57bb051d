//! The kinds of claim that replay Maleyx's method.

use crate::kind::Entry;

pub(super) const KINDS: &[Entry] = &[];
