//! § V, theorems 2 and 3: each root from the sums of the groups of k − f and of k + f.

use std::collections::BTreeMap;

use poly_core::rug::{Complex, Float};
use poly_core::{IntPoly, Sign};

use crate::{Error, Form, Level, SingleSeries, Start};

/// The sum of one group, taken with a sign.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct SignedGroup {
    /// Whether it is added or taken away.
    pub sign: Sign,
    /// [`Form::Minus`] or [`Form::Plus`].
    pub form: Form,
    /// Its index among the groups of that form.
    pub group: usize,
}

/// The roots of an equation grouped in two ways, so that no two are together in both.
#[derive(Debug, Clone, PartialEq)]
pub struct Regrouping {
    /// The groups for k − f(x) = i.
    pub minus: Level,
    /// The groups for k + f(x) = i. The roots are listed alike in both.
    pub plus: Level,
    /// For each root, the sums that add up to it (corollary to theorem 3).
    pub formulas: Vec<Vec<SignedGroup>>,
    series: [SingleSeries; 2],
}

/// The times that each sum is taken, by the index of its form and of its group.
type Combination = BTreeMap<(usize, usize), i32>;

const FORMS: [Form; 2] = [Form::Minus, Form::Plus];

impl Regrouping {
    /// The groups for k = 2rⁿ.
    pub fn new(f: &IntPoly) -> Result<Self, Error> {
        Self::with_constant(f, Start::new(f)?.k)
    }

    /// The groups for any real `k` that exceeds every principal modulus.
    pub fn with_constant(f: &IntPoly, k: Float) -> Result<Self, Error> {
        let series = [
            SingleSeries::with_constant(f, Form::Minus, k.clone())?,
            SingleSeries::with_constant(f, Form::Plus, k)?,
        ];
        let (minus, plus) = (series[0].groups()?, series[1].groups()?);
        let formulas = unravel([&minus, &plus]).ok_or(Error::Precision)?;
        Ok(Self {
            minus,
            plus,
            formulas,
            series,
        })
    }

    /// Every root, as an approximation to about so many places: the series of each group is
    /// summed, and the sums are combined by the formulas.
    pub fn roots(&self, places: u32) -> Result<Vec<Complex>, Error> {
        let (minus, plus) = (
            self.series[0].group_sums(places)?,
            self.series[1].group_sums(places)?,
        );
        let add = |sum: Complex, term: &SignedGroup| {
            let sums = if term.form == Form::Minus {
                &minus
            } else {
                &plus
            };
            let value = &sums[term.group].power_sums[0];
            if term.sign == Sign::Negative {
                sum - value
            } else {
                sum + value
            }
        };
        let zero = Complex::new(minus[0].power_sums[0].prec());
        let root = |formula: &Vec<SignedGroup>| formula.iter().fold(zero.clone(), add);
        Ok(self.formulas.iter().map(root).collect())
    }
}

/// Finds each root from a group in which it is the only one still unknown. Those that are alone
/// come first, then always the earliest, as in the memoir's b = (a + b) − a.
fn unravel(levels: [&Level; 2]) -> Option<Vec<Vec<SignedGroup>>> {
    let n = levels[0].roots.len();
    let mut known: BTreeMap<usize, Combination> = BTreeMap::new();
    while known.len() < n {
        let groups = (0..2).flat_map(|form| {
            let numbered = levels[form].groups.iter().enumerate();
            numbered.map(move |(at, group)| ((form, at), &group.roots))
        });
        let ready = groups.filter_map(|(key, roots)| {
            let mut unknown = roots.iter().filter(|root| !known.contains_key(root));
            let root = *unknown.next()?;
            unknown
                .next()
                .is_none()
                .then_some((roots.len() > 1, root, key, roots))
        });
        let (_, root, key, roots) = ready.min()?;
        let mut combination = Combination::from([(key, 1)]);
        for (key, times) in roots.iter().filter_map(|other| known.get(other)).flatten() {
            *combination.entry(*key).or_default() -= times;
        }
        known.insert(root, combination);
    }
    // The groups, joined by their roots, form a tree, so no sum is taken twice.
    let signed = |((form, group), times): ((usize, usize), i32)| SignedGroup {
        sign: times.cmp(&0).into(),
        form: FORMS[form],
        group,
    };
    let formula = |combination: Combination| combination.into_iter().map(signed).collect();
    Some(known.into_values().map(formula).collect())
}
