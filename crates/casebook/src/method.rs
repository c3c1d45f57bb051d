//! Every solver behind one call, so that their answers can be set side by side.

use poly_core::{
    Algebraic, Budget, Decimal, Exhausted, IntPoly, Integer, IsolatedRoot, SquareFree,
};

/// The work allowed for the digits of a method that only separates: half a minute.
const REFINING_WORK: u64 = 40_000_000_000;

/// A way of finding the real roots.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The modern descendant of Vincent's method.
    Fast,
    /// Fourier's rule of art. 38.
    Fourier,
    /// Vincent's continued fractions and Newton stage.
    Vincent,
    /// Cauchy's series, in steps.
    Cauchy,
    /// Maleyx's auxiliary equations.
    Maleyx,
}

/// A method gave no answer; the message states its limit.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
#[allow(
    missing_docs,
    reason = "each variant is the error of the method that it names"
)]
pub enum MethodError {
    #[error(transparent)]
    Fast(#[from] vincent::fast::Error),
    #[error(transparent)]
    Fourier(#[from] fourier::Error),
    #[error(transparent)]
    Vincent(#[from] vincent::Error),
    #[error(transparent)]
    Cauchy(#[from] cauchy::Error),
    #[error(transparent)]
    Maleyx(#[from] maleyx::Error),
    /// The roots were separated, but refining them took too long.
    #[error("so many places of these roots exceed the work limit; ask for fewer with --digits")]
    Places(#[from] Exhausted),
}

/// A real root.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct RealRoot {
    /// Its interval and multiplicity.
    pub isolated: IsolatedRoot,
    /// Its proved places, cut toward zero, if any were asked for.
    pub digits: Option<Decimal>,
    /// Its first partial quotients, once [`Solution::expand`] has been called.
    pub quotients: Option<Vec<Integer>>,
}

/// What a method found.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Solution {
    /// The method.
    pub method: Method,
    /// The degree of the equation.
    pub degree: usize,
    /// The distinct real roots, ascending.
    pub roots: Vec<RealRoot>,
    /// The distinct imaginary roots, which only Cauchy's method gives.
    pub complex: Vec<cauchy::Root>,
}

fn numbers(f: &IntPoly, roots: &[IsolatedRoot]) -> Vec<Algebraic> {
    let parts = SquareFree::new(f);
    roots
        .iter()
        .map(|root| {
            parts
                .root_in(&root.interval)
                .expect("an isolating interval holds a root")
        })
        .collect()
}

impl Method {
    /// All the methods.
    pub const ALL: &[Self] = &[
        Self::Fast,
        Self::Fourier,
        Self::Vincent,
        Self::Cauchy,
        Self::Maleyx,
    ];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Fast => "fast",
            Self::Fourier => "fourier",
            Self::Vincent => "vincent",
            Self::Cauchy => "cauchy",
            Self::Maleyx => "maleyx",
        }
    }

    /// Whether the memoir stops at separating the roots, so that their digits are not the
    /// author's work but a plain refinement of his intervals.
    pub fn only_separates(self) -> bool {
        matches!(self, Self::Fourier | Self::Maleyx)
    }

    /// Isolates the real roots of `f`, and gives `places` decimals of each unless that is 0.
    pub fn solve(self, f: &IntPoly, places: u32) -> Result<Solution, MethodError> {
        let mut complex = Vec::new();
        let refined = |roots: Vec<IsolatedRoot>| -> Result<_, MethodError> {
            let numbers = if places > 0 {
                numbers(f, &roots)
            } else {
                Vec::new()
            };
            let budget = &mut Budget::new(REFINING_WORK);
            let digits = numbers
                .into_iter()
                .map(|mut number| number.cut_within(places, budget));
            Ok((roots, digits.collect::<Result<_, _>>()?))
        };
        let (isolated, digits): (Vec<IsolatedRoot>, Vec<Decimal>) = match self {
            Self::Fast if places == 0 => (vincent::fast::isolate(f)?, Vec::new()),
            Self::Fast => {
                let roots = vincent::fast::roots(f)?;
                (
                    roots.iter().map(|root| root.isolated().clone()).collect(),
                    vincent::fast::digits(&roots, places)?,
                )
            }
            Self::Fourier => refined(fourier::isolate(f)?)?,
            Self::Maleyx => refined(maleyx::isolate(f)?)?,
            Self::Vincent if places == 0 => (vincent::isolate(f)?, Vec::new()),
            Self::Vincent => vincent::solve(f, places)?
                .roots
                .into_iter()
                .map(|root| (root.isolated, root.digits))
                .unzip(),
            Self::Cauchy => {
                let solution = cauchy::solve(f, places)?;
                let isolated = solution.real_roots();
                let (real, imaginary): (Vec<_>, _) = solution
                    .roots
                    .into_iter()
                    .partition(|root| root.interval.is_some());
                complex = if places > 0 { imaginary } else { Vec::new() };
                (isolated, real.into_iter().map(|root| root.re).collect())
            }
        };
        let mut digits = digits.into_iter().filter(|_| places > 0);
        let roots = isolated
            .into_iter()
            .map(|isolated| RealRoot {
                isolated,
                digits: digits.next(),
                quotients: None,
            })
            .collect();
        Ok(Solution {
            method: self,
            degree: f.degree(),
            roots,
            complex,
        })
    }
}

impl Solution {
    /// How many roots are not real, with multiplicity.
    pub fn imaginary(&self) -> usize {
        self.degree
            - self
                .roots
                .iter()
                .map(|root| root.isolated.multiplicity)
                .sum::<usize>()
    }

    /// Adds the first `count` partial quotients of each root; `f` is the equation solved.
    pub fn expand(&mut self, f: &IntPoly, count: usize) -> Result<(), MethodError> {
        let parts = SquareFree::new(f);
        for root in &mut self.roots {
            root.quotients = parts
                .root_in(&root.isolated.interval)
                .map(|number| vincent::continued_fraction(&number, count))
                .transpose()?;
        }
        Ok(())
    }
}
