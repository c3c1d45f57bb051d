//! The kinds of claim that replay Cauchy's method.

use crate::kind::Entry;

pub(super) const KINDS: &[Entry] = &[];
