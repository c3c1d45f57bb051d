//! Cauchy's *Mémoire sur la résolution générale des équations d'un degré quelconque* (1837).
//!
//! To solve f(x) = 0 he first solves f(x) = k for a large imaginary k, by Lagrange's series,
//! and then lets the right side shrink to nothing, each root being a series in the amount
//! taken away. [`solve`] does so in steps, and proves every digit of every root.
//!
//! ```
//! use poly_core::IntPoly;
//!
//! let f = IntPoly::from_coefficients([-5, -2, 0, 1]); // x³ − 2x − 5
//! let roots = cauchy::solve(&f, 10)?.roots;
//! assert_eq!(roots[0].re.to_string(), "2.0945514815");
//! assert_eq!(roots[1].re.to_string(), "-1.0472757407");
//! assert_eq!(roots[1].im.to_string(), "1.1359398890");
//! # Ok::<(), cauchy::Error>(())
//! ```

mod disc;
mod error;
mod floats;
mod lagrange;
mod practical;
mod start;

pub use disc::Disc;
pub use error::Error;
pub use practical::{
    MAX_DEGREE, MAX_PLACES, Part, Path, Root, Solution, Station, isolate, solve, solve_within,
};
pub use start::Start;
