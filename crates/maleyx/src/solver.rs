//! The recursion of V: each auxiliary equation is separated as the first was.

use std::collections::HashMap;
use std::sync::Arc;

use poly_core::{Budget, IntPoly, Interval, IsolatedRoot, RatPoly, Rational, SquareFree};

use crate::order::Order;
use crate::signs::SignReader;
use crate::{Auxiliary, Division, Error, Role, Route, Separation, WORK_LIMIT, gaps};

/// The real roots of `f`, ascending, by the reduction of V.
///
/// # Errors
/// For the zero polynomial, and at a limit.
pub fn isolate(f: &IntPoly) -> Result<Vec<IsolatedRoot>, Error> {
    Ok(separate(f, Route::Halving)?.roots)
}

/// Separates the roots of `f` by one route, and keeps the working (II to V).
///
/// The length of the auxiliary coefficients grows faster than any power of the degree.
///
/// # Errors
/// For the zero polynomial, and at a limit.
pub fn separate(f: &IntPoly, route: Route) -> Result<Separation, Error> {
    Solver::new(route).solve(f)
}

/// Separates the roots by a division of one's own choosing (I, and the examples of VI). Its
/// auxiliary equations are solved by the reduction of V.
///
/// Maleyx supposes that f changes sign at no root of F. That is not needed here, because a root
/// may lie on a separator.
///
/// # Errors
/// At a limit.
pub fn separate_by(division: Division) -> Result<Separation, Error> {
    Solver::new(Route::Halving).apply(division)
}

pub(crate) struct Solver {
    route: Route,
    pub budget: Budget,
    /// The same equation turns up under several others.
    solved: HashMap<IntPoly, Arc<Separation>>,
}

impl Solver {
    fn new(route: Route) -> Self {
        Self {
            route,
            budget: Budget::new(WORK_LIMIT),
            solved: HashMap::new(),
        }
    }

    fn solve(&mut self, f: &IntPoly) -> Result<Separation, Error> {
        let root = match f.coefficients() {
            [] => return Err(Error::ZeroPolynomial),
            [_] => None,
            [constant, slope] => {
                self.budget.spend_products(8, f.bits(), f.bits())?;
                Some(-Rational::from((constant, slope)))
            }
            _ => {
                let division = Division::within(f, self.route, &mut self.budget)?;
                return self.apply(division);
            }
        };
        let isolated = |x| IsolatedRoot::new(Interval::exact(x), 1);
        Ok(Separation {
            equation: f.clone(),
            division: None,
            order: Order::default(),
            separators: Vec::new(),
            roots: root.iter().map(isolated).collect(),
            values: root.into_iter().map(Into::into).collect(),
        })
    }

    fn apply(&mut self, division: Division) -> Result<Separation, Error> {
        let f = division.equation();
        let mut order = Order::default();
        for (role, poly) in [
            (Role::Remainder, Some(division.remainder())),
            (Role::Quotient, Some(division.quotient())),
            (Role::SecondRemainder, division.second_remainder()),
            (Role::Multiplier, Some(division.multiplier())),
        ] {
            if let Some(poly) = poly {
                self.rank_roots(role, poly.clone(), &mut order)?;
            }
        }
        let parts = SquareFree::within(f, &mut self.budget)?;
        let reader = SignReader {
            solver: self,
            division: &division,
            parts: &parts,
            order: &mut order,
        };
        let separators = reader.separators()?;
        let roots = gaps::roots(f, &separators, &mut self.budget)?;
        let value = |root: &IsolatedRoot| {
            let value = parts.root_in(&root.interval);
            value.expect("an interval found by a change of sign holds a root")
        };
        Ok(Separation {
            equation: f.clone(),
            values: roots.iter().map(value).collect(),
            division: Some(division),
            order,
            separators,
            roots,
        })
    }

    /// Solves an auxiliary equation, and ranks its roots among the others.
    pub fn rank_roots(
        &mut self,
        role: Role,
        poly: RatPoly,
        order: &mut Order,
    ) -> Result<(), Error> {
        let working = (poly.degree() > 0).then(|| self.solve_once(&poly));
        let auxiliary = Auxiliary {
            working: working.transpose()?,
            role,
            poly,
        };
        order.add(auxiliary, &mut self.budget)
    }

    fn solve_once(&mut self, poly: &RatPoly) -> Result<Arc<Separation>, Error> {
        let gcds = 8 * poly.coefficients().len() as u64;
        self.budget.spend_products(gcds, poly.bits(), poly.bits())?;
        let mut f = poly.cleared().primitive();
        if f.leading().is_some_and(|top| *top < 0) {
            f = -&f;
        }
        if let Some(known) = self.solved.get(&f) {
            return Ok(Arc::clone(known));
        }
        let working = Arc::new(self.solve(&f)?);
        self.solved.insert(f, Arc::clone(&working));
        Ok(working)
    }
}
