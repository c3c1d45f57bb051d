//! The kinds of claim that replay Fourier's method.

use crate::kind::Entry;

pub(super) const KINDS: &[Entry] = &[];
