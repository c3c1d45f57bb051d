//! The kinds of claim that replay Vincent's method.

use crate::kind::Entry;

pub(super) const KINDS: &[Entry] = &[];
