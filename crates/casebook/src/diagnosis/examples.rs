//! Cases that belong together, whether their conclusions survive, and where works disagree.

use std::any::Any;
use std::collections::HashMap;
use std::hash::Hash;

use poly_core::{IntPoly, RatPoly, Rational};

use crate::kinds::general::RealRoots;
use crate::{CheckedCase, ClaimId, Outcome};

/// How many right counts one wrong count is compared with.
const MOST_COMPARED: usize = 200;

/// One work's treatment of one equation, which may run over several files. A case without an
/// equation is an example by itself.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    /// The indices of its cases, ascending.
    pub cases: Vec<usize>,
    /// Whether the author's final result is true, if any figure of the example is wrong.
    pub survival: Option<Survival>,
}

/// Whether the conclusions of an example are true in spite of its errors.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Survival {
    /// All of them are true.
    Holds,
    /// These are false as printed.
    Fails(Vec<ClaimId>),
    /// None is false, but one is undecided.
    Undecided,
    /// The example records no conclusion.
    Unstated,
}

/// An equation that several works treat.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct SharedEquation {
    /// The indices of their examples.
    pub examples: Vec<usize>,
    /// Where the printed counts of two works cannot both be true.
    pub contradictions: Vec<Contradiction>,
}

/// A wrong count of roots that another work's printed count rules out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Contradiction {
    /// The count that is wrong.
    pub wrong: ClaimId,
    /// The count that is right.
    pub right: ClaimId,
}

/// The same for all constant multiples of a polynomial.
pub(super) fn normal_form(poly: &RatPoly) -> IntPoly {
    let primitive = poly.cleared().primitive();
    if primitive.leading().is_some_and(|leading| *leading < 0) {
        -&primitive
    } else {
        primitive
    }
}

/// The indices that share each key, in order of first appearance; `None` is shared with nothing.
fn groups<K: Hash + Eq>(keys: impl Iterator<Item = Option<K>>) -> Vec<Vec<usize>> {
    let (mut groups, mut places) = (Vec::<Vec<usize>>::new(), HashMap::new());
    for (index, key) in keys.enumerate() {
        let place = key.map_or(groups.len(), |key| {
            *places.entry(key).or_insert(groups.len())
        });
        groups.resize(groups.len().max(place + 1), Vec::new());
        groups[place].push(index);
    }
    groups
}

fn claims<'a>(
    cases: &'a [CheckedCase],
    indices: &'a [usize],
) -> impl Iterator<Item = (ClaimId, &'a Outcome)> {
    indices.iter().flat_map(|&case| {
        cases[case]
            .claims
            .iter()
            .enumerate()
            .map(move |(claim, outcome)| (ClaimId { case, claim }, outcome))
    })
}

fn survival(cases: &[CheckedCase], indices: &[usize]) -> Option<Survival> {
    claims(cases, indices).find(|(_, outcome)| outcome.is_wrong())?;
    let conclusions = || claims(cases, indices).filter(|(_, outcome)| outcome.conclusion);
    let false_ones: Vec<ClaimId> = conclusions()
        .filter(|(_, outcome)| outcome.is_wrong())
        .map(|(id, _)| id)
        .collect();
    Some(match conclusions().next() {
        None => Survival::Unstated,
        Some(_) if !false_ones.is_empty() => Survival::Fails(false_ones),
        Some(_) if conclusions().all(|(_, outcome)| outcome.is_right()) => Survival::Holds,
        Some(_) => Survival::Undecided,
    })
}

pub(super) fn group(cases: &[CheckedCase]) -> Vec<Example> {
    let keys = cases
        .iter()
        .map(|case| Some((&case.source().work, case.equation()?.poly())));
    groups(keys)
        .into_iter()
        .map(|indices| Example {
            survival: survival(cases, &indices),
            cases: indices,
        })
        .collect()
}

/// A printed count of the real roots in an interval.
struct Count<'a> {
    id: ClaimId,
    work: &'a str,
    interval: &'a RealRoots,
    printed: Rational,
    right: bool,
}

impl Count<'_> {
    /// Whether this puts more roots in part of the other's interval than the other puts in all.
    fn overfills(&self, other: &Self) -> bool {
        let inside = other.interval.lower() <= self.interval.lower()
            && self.interval.upper() <= other.interval.upper();
        inside
            && self.printed > other.printed
            && (self.interval.distinct || !other.interval.distinct)
    }
}

fn contradictions(cases: &[CheckedCase], indices: &[usize]) -> Vec<Contradiction> {
    let count = |(id, outcome): (ClaimId, &Outcome)| {
        let checked = &cases[id.case];
        let claim = checked
            .claim(outcome)
            .filter(|_| outcome.is_right() || outcome.is_wrong())?;
        let interval = (&*claim.kind as &dyn Any).downcast_ref()?;
        Some(Count {
            id,
            work: &checked.source().work,
            interval,
            printed: checked.case.printed(claim).number()?,
            right: outcome.is_right(),
        })
    };
    let (right, wrong): (Vec<Count>, Vec<Count>) = claims(cases, indices)
        .filter_map(count)
        .partition(|count| count.right);
    let contradict = |wrong: &Count| {
        let mut others = right
            .iter()
            .take(MOST_COMPARED)
            .filter(|right| right.work != wrong.work);
        others
            .find(|right| right.overfills(wrong) || wrong.overfills(right))
            .map(|right| Contradiction {
                wrong: wrong.id,
                right: right.id,
            })
    };
    wrong.iter().filter_map(contradict).collect()
}

pub(super) fn shared(cases: &[CheckedCase], examples: &[Example]) -> Vec<SharedEquation> {
    let first = |example: usize| &cases[examples[example].cases[0]];
    let keys =
        (0..examples.len()).map(|example| Some(normal_form(first(example).equation()?.poly())));
    let several_works = |group: &Vec<usize>| {
        group
            .iter()
            .any(|&example| first(example).source().work != first(group[0]).source().work)
    };
    let link = |group: Vec<usize>| {
        let indices: Vec<usize> = group
            .iter()
            .flat_map(|&example| examples[example].cases.iter().copied())
            .collect();
        SharedEquation {
            contradictions: contradictions(cases, &indices),
            examples: group,
        }
    };
    groups(keys)
        .into_iter()
        .filter(several_works)
        .map(link)
        .collect()
}
