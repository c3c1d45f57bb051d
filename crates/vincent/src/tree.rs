//! The branches of no. 5, which separate the roots.

use poly_core::{Budget, Coefficient, IntPoly, Integer, Interval, IsolatedRoot, SquareFree};

use crate::work::{keep, led_positive, pay_for_value};
use crate::{Error, Homography, Loss, Path, Side, Table};

/// How a branch ends, or that it does not.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Outcome {
    /// Row 1 has only permanences, so the branch gives no root.
    NoRoot,
    /// Row 1 has one variation, so the branch gives one root.
    OneRoot,
    /// Each loss of variations opens a further branch. The two first tables always do this.
    Divides,
}

/// One transformed equation with its table.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Branch {
    /// Whether it seeks positive or negative roots.
    pub side: Side,
    /// How many quotients lead to it: the primes on its unknown.
    pub depth: usize,
    /// The index of the branch that opened it; the two first tables have none.
    pub parent: Option<usize>,
    /// The row of that branch which was reversed.
    pub quotient: Option<Integer>,
    /// The indices of the branches that it opens, by rising quotient.
    pub children: Vec<usize>,
    /// x in terms of its unknown.
    pub homography: Homography,
    /// Its table.
    pub table: Table,
    /// What the table shows.
    pub outcome: Outcome,
}

impl Branch {
    /// The losses that count. Below the first tables the unknown exceeds 1, so a loss between
    /// rows 0 and 1 belongs to some other branch.
    pub fn losses(&self) -> impl DoubleEndedIterator<Item = Loss<'_>> {
        let counts = |loss: &Loss<'_>| self.depth == 0 || loss.row.at > 0;
        self.table.losses().filter(counts)
    }

    /// The roots that this branch settles: rows whose constant term is 0, or its lone root.
    fn intervals(&self) -> Vec<Interval> {
        // Row 1 of a later table is a row of its parent, which has reported it.
        let first = if self.depth == 0 { 1 } else { 2 };
        let exact: Vec<Interval> = (self.table.rows().iter())
            .filter(|row| row.at >= first && row.is_root())
            .map(|row| Interval::exact(self.homography.at_positive(&(&row.at).into())))
            .collect();
        if exact.is_empty() && self.outcome == Outcome::OneRoot {
            self.homography.interval().into_iter().collect()
        } else {
            exact
        }
    }
}

/// A real root, and where the tree found it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Root {
    /// Its interval, and its multiplicity in the equation given.
    pub isolated: IsolatedRoot,
    /// The index of its branch; none for the root 0, which is removed beforehand.
    pub branch: Option<usize>,
}

/// The whole separation of the roots of an equation (nos. 4–5).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Tree {
    equation: IntPoly,
    branches: Vec<Branch>,
    roots: Vec<Root>,
}

/// A branch whose table is still to be made.
struct Opening {
    side: Side,
    parent: Option<usize>,
    quotient: Option<Integer>,
    homography: Homography,
    equation: IntPoly,
}

impl Tree {
    /// Separates the real roots of `f`. He supposes that there are no equal roots, and with them
    /// a branch would never end, so each is first reduced to a simple one.
    pub fn new(f: &IntPoly, budget: &mut Budget) -> Result<Self, Error> {
        if f.is_zero() {
            return Err(Error::ZeroPolynomial);
        }
        let mut equation = f.without_zero_roots();
        let parts = SquareFree::within(&equation, budget)?;
        if parts.factors().iter().any(|part| part.multiplicity() > 1) {
            equation = parts.radical();
        }
        let branches = grow(&equation, budget)?;
        let mut roots = Vec::new();
        if f.zero_roots() > 0 {
            let isolated = IsolatedRoot::new(Interval::exact(0), f.zero_roots());
            let branch = None;
            roots.push(Root { isolated, branch });
        }
        for (index, branch) in branches.iter().enumerate() {
            for interval in branch.intervals() {
                let multiplicity = multiplicity(&parts, &interval, budget)?;
                roots.push(Root {
                    isolated: IsolatedRoot::new(interval, multiplicity),
                    branch: Some(index),
                });
            }
        }
        roots.sort_by(|a, b| a.isolated.cmp(&b.isolated));
        Ok(Self {
            equation,
            branches,
            roots,
        })
    }

    /// The equation that was tabulated: the one given, less the root 0 and any repeated factor.
    pub fn equation(&self) -> &IntPoly {
        &self.equation
    }

    /// The branches in reading order: the positive side first, and each branch before those that
    /// it opens. Every index in the tree refers to this list.
    pub fn branches(&self) -> &[Branch] {
        &self.branches
    }

    /// The distinct real roots, ascending.
    pub fn roots(&self) -> &[Root] {
        &self.roots
    }

    /// The quotients that lead to one of this tree's branches.
    pub fn path(&self, branch: &Branch) -> Path {
        let line = std::iter::successors(Some(branch), |at| self.branches.get(at.parent?));
        let mut quotients: Vec<Integer> = line.filter_map(|at| at.quotient.clone()).collect();
        quotients.reverse();
        Path {
            side: branch.side,
            quotients,
        }
    }
}

/// Follows every branch of a square-free equation to its end. Close roots make the tree deep, so
/// it is kept flat and nothing recurses.
fn grow(f: &IntPoly, budget: &mut Budget) -> Result<Vec<Branch>, Error> {
    let first = |side, equation| Opening {
        side,
        parent: None,
        quotient: None,
        homography: Homography::start(side),
        equation: led_positive(equation),
    };
    let mut pending = vec![
        first(Side::Negative, f.reflected()),
        first(Side::Positive, f.clone()),
    ];
    let mut branches: Vec<Branch> = Vec::new();
    while let Some(opening) = pending.pop() {
        let index = branches.len();
        let depth = opening.parent.map_or(0, |parent| {
            branches[parent].children.push(index);
            branches[parent].depth + 1
        });
        keep(8, opening.homography.q.bits(), budget)?;
        let table = Table::new(opening.equation, budget)?;
        let outcome = match table.variations_above_one() {
            0 if depth > 0 => Outcome::NoRoot,
            1 if depth > 0 => Outcome::OneRoot,
            _ => Outcome::Divides,
        };
        let branch = Branch {
            side: opening.side,
            depth,
            parent: opening.parent,
            quotient: opening.quotient,
            children: Vec::new(),
            homography: opening.homography,
            table,
            outcome,
        };
        if outcome == Outcome::Divides {
            pending.extend(branch.losses().rev().map(|loss| Opening {
                side: branch.side,
                parent: Some(index),
                quotient: Some(loss.row.at.clone()),
                homography: branch.homography.then(&loss.row.at),
                equation: loss.row.reversed(),
            }));
        }
        branches.push(branch);
    }
    Ok(branches)
}

/// The multiplicity of the one root in `interval`.
fn multiplicity(
    parts: &SquareFree,
    interval: &Interval,
    budget: &mut Budget,
) -> Result<usize, Error> {
    let (last, others) = parts.factors().split_last().expect("a root has a factor");
    for factor in others {
        for end in [interval.lower(), interval.upper()] {
            pay_for_value(factor.poly(), end.bits(), budget)?;
        }
        if factor.root_in(interval).is_some() {
            return Ok(factor.multiplicity());
        }
    }
    Ok(last.multiplicity())
}
