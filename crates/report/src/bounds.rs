//! The classical bounds on the number of roots beside the exact counts, as text and as JSON.

use std::cmp::Ordering;
use std::io::{self, Write};

use casebook::{Method, MethodError};
use poly_core::sturm::Census;
use poly_core::{Budget, Exhausted, IntPoly, Point, SquareFree};
use serde::Serialize;
use sylvester::{Bounds, Constants, NewtonRule, Series};

use crate::layout::{Phrase, Sheet, Table, phrase};
use crate::solution::write_json;
use crate::wording::counted;

/// The work allowed to each way of counting the roots exactly.
const WORK: u64 = 3_000_000_000;

/// The bounds or the exact count could not be had; the message gives the limit.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum BoundsError {
    /// From the theorems.
    #[error(transparent)]
    Sylvester(#[from] sylvester::Error),
    /// From isolating the roots.
    #[error(transparent)]
    Isolation(#[from] MethodError),
    /// From placing the roots against the ends.
    #[error(
        "the exact count reached its work limit: use a lower degree, or ends with fewer digits"
    )]
    Count(#[from] Exhausted),
}

/// Figures for the whole line.
#[derive(Debug, Clone, Copy, Serialize)]
struct BySign {
    positive: usize,
    negative: usize,
    imaginary: usize,
}

/// Every bound for one equation and one interval, with the true counts.
#[derive(Debug, Clone)]
pub struct RootCounts {
    degree: usize,
    from: Point,
    to: Point,
    constants: Constants,
    theorems: Bounds,
    /// The roots strictly between the ends.
    inside: usize,
    zero: usize,
    descartes: BySign,
    newton: BySign,
    exact: BySign,
}

/// The real roots, with multiplicity, in each of some open intervals.
fn count<const N: usize>(
    f: &IntPoly,
    intervals: [[&Point; 2]; N],
) -> Result<[usize; N], BoundsError> {
    if let Ok(census) = Census::within(f, &mut Budget::new(WORK)) {
        return Ok(intervals.map(|[from, to]| census.count(from, to)));
    }
    // Sturm's chain outgrows its budget long before the roots are hard to isolate.
    let budget = &mut Budget::new(WORK);
    let parts = SquareFree::within(f, budget)?;
    let mut counts = [0; N];
    for root in Method::Fast.solve(f, 0)?.roots {
        let value = parts.root_in(&root.isolated.interval);
        let mut value = value.expect("an isolating interval holds a root");
        let mut against = |end: &Point| match end {
            Point::NegInfinity => Ok(Ordering::Greater),
            Point::Finite(x) => value.compare_rational_within(x, budget),
            Point::PosInfinity => Ok(Ordering::Less),
        };
        for (count, [from, to]) in counts.iter_mut().zip(intervals) {
            if against(from)?.is_gt() && against(to)?.is_lt() {
                *count += root.isolated.multiplicity;
            }
        }
    }
    Ok(counts)
}

impl RootCounts {
    /// Applies every rule to the equation of `series`, and counts its roots exactly.
    pub fn new(series: &Series, from: Point, to: Point) -> Result<Self, BoundsError> {
        let f = series.equation();
        let (theorems, rule) = (series.bounds(&from, &to)?, NewtonRule::new(f)?);
        let zero = Point::from(0);
        let (above, below) = ([&zero, &Point::PosInfinity], [&Point::NegInfinity, &zero]);
        let [inside, positive, negative] = count(f, [[&from, &to], above, below])?;
        let by_sign = |positive, negative| BySign {
            positive,
            negative,
            imaginary: f.degree() - f.zero_roots() - positive - negative,
        };
        Ok(Self {
            degree: f.degree(),
            from,
            to,
            constants: series.constants().clone(),
            theorems,
            inside,
            zero: f.zero_roots(),
            descartes: by_sign(f.variations(), f.reflected().variations()),
            newton: by_sign(rule.positive(), rule.negative()),
            exact: by_sign(positive, negative),
        })
    }

    fn figures(&self) -> [Figure; 4] {
        let theorems = &self.theorems;
        let figure = |name, key, bound, closed| {
            let at_end = match closed {
                Closed::Below => theorems.at_from().dropped(),
                Closed::Above => theorems.at_to().dropped(),
            };
            Figure {
                name,
                key,
                bound,
                interval: half_open(&self.from, &self.to, closed),
                exact: self.inside + at_end,
            }
        };
        [
            figure(
                "Budan-Fourier",
                "budan_fourier",
                theorems.budan_fourier(),
                Closed::Above,
            ),
            figure(
                "Sylvester's first",
                "sylvester_1",
                theorems.first(),
                Closed::Above,
            ),
            figure(
                "Sylvester's second",
                "sylvester_2",
                theorems.second(),
                Closed::Below,
            ),
            figure(
                "Sylvester's third",
                "sylvester_3",
                theorems.third(),
                Closed::Above,
            ),
        ]
    }
}

/// The end that a theorem counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Closed {
    Below,
    Above,
}

/// `(a, b]` or `[a, b)`; an infinite end is always open.
pub(crate) fn half_open(from: &Point, to: &Point, closed: Closed) -> String {
    let shut = |end: &Point, which| closed == which && end.finite().is_some();
    let left = if shut(from, Closed::Below) { '[' } else { '(' };
    let right = if shut(to, Closed::Above) { ']' } else { ')' };
    format!("{left}{from}, {to}{right}")
}

/// One theorem's bound, with the interval that it counts on and the true count there.
#[derive(Serialize)]
struct Figure {
    #[serde(skip)]
    name: &'static str,
    #[serde(skip)]
    key: &'static str,
    #[serde(skip)]
    bound: usize,
    interval: String,
    exact: usize,
}

/// Writes the document of `memoirs bounds --json`.
pub fn bounds_json(out: &mut dyn Write, counts: &RootCounts) -> io::Result<()> {
    use serde_json::json;
    let (from, to, theorems) = (&counts.from, &counts.to, &counts.theorems);
    let mut document = json!({
        "degree": counts.degree, "from": from.to_string(), "to": to.to_string(),
        "exact": counts.inside,
    });
    let mut counts_on = json!({
        "exact": { "interval": format!("({from}, {to})"), "exact": counts.inside },
    });
    for figure in counts.figures() {
        document[figure.key] = json!(figure.bound);
        counts_on[figure.key] = json!(figure);
    }
    for (key, value) in [
        ("newton", json!(counts.newton)),
        ("descartes", json!(counts.descartes)),
        ("roots", json!(counts.exact)),
        ("roots_at_zero", json!(counts.zero)),
        ("roots_at_from", json!(theorems.at_from().dropped())),
        ("roots_at_to", json!(theorems.at_to().dropped())),
        ("counts_on", counts_on),
        ("r0", json!(counts.constants.r(0).to_string())),
        ("alpha", json!(counts.constants.alpha().to_string())),
    ] {
        document[key] = value;
    }
    write_json(out, &document)
}

/// Writes the bounds for a person.
pub fn bounds_text(out: &mut dyn Write, counts: &RootCounts) -> io::Result<()> {
    let (from, to, theorems) = (&counts.from, &counts.to, &counts.theorems);
    let mut sheet = Sheet::default();
    let inside = counted(counts.inside, "real root", "real roots");
    let mut summary = format!(
        "Degree {}: {inside} strictly between {from} and {to}.",
        counts.degree
    );
    for (end, series) in [(from, theorems.at_from()), (to, theorems.at_to())] {
        if series.dropped() > 0 {
            summary += &format!(
                " The end {end} is a root of multiplicity {}.",
                series.dropped()
            );
        }
    }
    sheet.paragraph(summary);

    let mut table = Table::new(["Theorem", "counts on", "at most", "exactly"]);
    for figure in counts.figures() {
        let cells: [Phrase; 3] = [
            figure.interval.into(),
            figure.bound.into(),
            figure.exact.into(),
        ];
        table.row(figure.name, cells);
    }
    sheet.table(table);

    let mut table = Table::new(["On the whole line", "positive", "negative", "imaginary"]);
    for (name, figures, [most, least]) in [
        ("Descartes's rule", counts.descartes, ["≤ ", "≥ "]),
        ("Newton's rule", counts.newton, ["≤ ", "≥ "]),
        ("Exactly", counts.exact, ["", ""]),
    ] {
        let cells = [
            (most, figures.positive),
            (most, figures.negative),
            (least, figures.imaginary),
        ];
        table.row(
            name,
            cells.map(|(relation, count)| phrase![relation, count]),
        );
    }
    sheet.table(table);

    let zero = match counts.zero {
        0 => String::new(),
        times => format!("The root 0, of multiplicity {times}, is divided out for the two rules. "),
    };
    sheet.paragraph(format!(
        "{zero}A multiple root counts as often as it is repeated. Every bound is off by an even \
         number, save that of the third theorem. Sylvester's constants: r0 = {}, alpha = {}.",
        counts.constants.r(0),
        counts.constants.alpha()
    ));
    write!(out, "{sheet}")
}
