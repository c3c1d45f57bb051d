//! Vincent's continued fractions (1836) and their modern descendant.

pub mod fast;
