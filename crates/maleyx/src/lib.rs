//! Maleyx's *Séparation des racines des équations à une inconnue*, Nouvelles annales de
//! mathématiques (2) 11 (1872), 404–418.
//!
//! If φF = F₃F′ + F₂, the real roots of F₂ and F₃ separate those of F. He chooses φ so that both
//! have at most half the degree of F, and reads the sign of F at each separator from the order of
//! the roots of F₂, F₃, F₄ and φ. Those equations are solved in the same way.
//!
//! ```
//! use poly_core::IntPoly;
//!
//! let f = IntPoly::from_coefficients([7, -7, 0, 1]); // x³ − 7x + 7
//! let working = maleyx::separate(&f, maleyx::Route::Halving)?;
//! let separators = working.separators();
//! assert_eq!(separators[0].value.interval().to_string(), "0");
//! assert_eq!(separators[1].value.interval().to_string(), "3/2");
//! assert_eq!(working.roots()[1].interval.to_string(), "(0, 3/2)");
//! assert_eq!(maleyx::isolate(&f)?.len(), 3);
//! # Ok::<(), maleyx::Error>(())
//! ```

mod cubic;
mod division;
mod error;
mod families;
mod gaps;
mod order;
mod quartic;
mod quintic;
mod separation;
mod signs;
mod solver;

pub use cubic::Cubic;
pub use division::{Division, Route};
pub use error::Error;
pub use families::Family;
pub use order::{Auxiliary, Role, Station};
pub use quartic::Quartic;
pub use quintic::Quintic;
pub use separation::Separation;
pub use signs::{Reading, Separator};
pub use solver::{isolate, separate, separate_by};

/// The highest degree accepted. Only equations with few terms or a special form get so far: a
/// full one reaches the work limit past degree 24.
pub const MAX_DEGREE: usize = 200;

/// The work allowed to one call, in the units of [`poly_core::Budget`]: a few seconds.
const WORK_LIMIT: u64 = 5_000_000_000;
