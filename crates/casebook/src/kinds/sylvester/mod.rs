//! The kinds of claim that replay Sylvester's method.

use crate::kind::Entry;

pub(super) const KINDS: &[Entry] = &[];
