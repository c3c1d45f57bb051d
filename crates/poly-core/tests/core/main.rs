//! Each routine of `poly-core` against an obvious twin, or against planted answers.

mod algebra;
mod numbers;
mod sturm;
