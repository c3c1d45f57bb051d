//! The working for any equation, laid out as each author lays it out.

mod cauchy;
mod fourier;
mod maleyx;
mod sylvester;
mod vincent;

use notation::Equation;
use poly_core::Point;

use crate::Sheet;

/// Whose working to show.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Author {
    /// Tables of signs, with indices and quotients.
    Fourier,
    /// Tableaux of transformed equations, and Newton steps.
    Vincent,
    /// Series and groups of roots.
    Cauchy,
    /// Divisions and separators.
    Maleyx,
    /// Double series, after Marchand.
    Sylvester,
}

/// What to work out, beyond the equation.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Request {
    /// The decimal places of each root, for the authors who compute them.
    pub digits: u32,
    /// The lower end of the interval, for Sylvester.
    pub from: Point,
    /// Its upper end.
    pub to: Point,
}

impl Default for Request {
    fn default() -> Self {
        Self {
            digits: 10,
            from: Point::NegInfinity,
            to: Point::PosInfinity,
        }
    }
}

/// The method cannot treat the equation; the message gives its limit.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(
    missing_docs,
    reason = "each variant is the error of the crate that it names"
)]
pub enum ExplainError {
    #[error(transparent)]
    Fourier(#[from] ::fourier::Error),
    #[error(transparent)]
    Vincent(#[from] ::vincent::Error),
    #[error(transparent)]
    Cauchy(#[from] ::cauchy::Error),
    #[error(transparent)]
    Maleyx(#[from] ::maleyx::Error),
    #[error(transparent)]
    Sylvester(#[from] ::sylvester::Error),
}

/// Runs an author's method on an equation and lays out its working.
pub fn explain(
    author: Author,
    equation: &Equation,
    request: &Request,
) -> Result<Sheet, ExplainError> {
    Ok(match author {
        Author::Fourier => fourier::sheet(equation, request)?,
        Author::Vincent => vincent::sheet(equation, request)?,
        Author::Cauchy => cauchy::sheet(equation, request)?,
        Author::Maleyx => maleyx::sheet(equation, request)?,
        Author::Sylvester => sylvester::sheet(equation, request)?,
    })
}
