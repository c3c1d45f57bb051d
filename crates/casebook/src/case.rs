//! A case as it was read: a source, an equation and the claims made of it.

use std::fmt;
use std::ops::Range;

use notation::{DecimalMark, Equation};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::kind::Kind;
use crate::read::Text;

/// The latest format of case files, which is the one that this release writes.
pub const FORMAT: u32 = 1;

/// Where an example is printed.
#[derive(Debug, Clone, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Source {
    /// The book or paper: any text.
    pub work: String,
    /// The article or page.
    #[serde(default)]
    pub at: String,
}

/// The mark that sets off decimals in this book. It decides `11,727` and `22·20`.
#[derive(Debug, Clone, Copy, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Decimal {
    Comma,
    Point,
}

impl From<Decimal> for DecimalMark {
    fn from(setting: Decimal) -> Self {
        match setting {
            Decimal::Comma => Self::Comma,
            Decimal::Point => Self::Point,
        }
    }
}

/// What a page shows, with `?` for a lost cell or digit.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Reading {
    /// One number, row of signs, formula or word.
    Text(String),
    /// A row of cells.
    Cells(Vec<String>),
}

impl Reading {
    /// The cells, or the text as the only cell.
    pub fn cells(&self) -> &[String] {
        match self {
            Self::Text(text) => std::slice::from_ref(text),
            Self::Cells(cells) => cells,
        }
    }
}

/// Cells are parted by semicolons, since a comma may be a decimal mark.
impl fmt::Display for Reading {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(&self.cells().join("; "))
    }
}

/// How a wrong figure stands to the figures round it.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Cause {
    /// Other printed figures show that the right value was in hand.
    Slip,
    /// Later figures follow from the wrong one, or it follows from an earlier wrong one.
    Carried,
    /// The figures do not say.
    Unknown,
}

impl fmt::Display for Cause {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.pad(match self {
            Self::Slip => "slip",
            Self::Carried => "carried",
            Self::Unknown => "unknown",
        })
    }
}

/// The record that a printed figure is wrong.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Erratum {
    /// What should have been printed.
    pub correct: Reading,
    /// How the error stands to the other figures.
    pub cause: Cause,
    /// The evidence, in words.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}

/// A reading with the place of each of its cells.
#[derive(Debug)]
pub(crate) struct Placed {
    pub reading: Reading,
    pub span: Range<usize>,
    pub cells: Vec<Text>,
}

#[derive(Debug)]
pub(crate) struct Correction {
    pub erratum: Erratum,
    pub placed: Placed,
}

#[derive(Debug)]
pub(crate) struct Claim {
    pub name: &'static str,
    pub kind: Box<dyn Kind>,
    pub span: Range<usize>,
    pub line: usize,
    pub at: Option<String>,
    pub note: Option<String>,
    pub printed: Placed,
    /// How many cells the copy has lost at unknown places.
    pub lost: usize,
    pub conclusion: bool,
    pub correction: Option<Correction>,
}

#[derive(Debug)]
pub(crate) struct StatedEquation {
    pub text: String,
    pub line: usize,
    /// What the claims are checked against: the correction, if there is one.
    pub used: Equation,
    /// What `text` reads as, when it has an erratum and can be read.
    pub as_printed: Option<Equation>,
    pub erratum: Option<Erratum>,
}

#[derive(Debug)]
pub(crate) struct Case {
    pub title: Option<String>,
    pub source: Source,
    pub note: Option<String>,
    pub decimal: Option<DecimalMark>,
    pub equation: Option<StatedEquation>,
    pub claims: Vec<Claim>,
}

impl Case {
    pub fn equation(&self) -> Option<&Equation> {
        self.equation.as_ref().map(|stated| &stated.used)
    }
}
