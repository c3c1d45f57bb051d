//! What can be wrong with a text, and where.

use std::ops::Range;

use crate::limits;

/// A text that cannot be read.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{problem}")]
#[non_exhaustive]
pub struct Error {
    /// The bytes of the text that are at fault.
    pub span: Range<usize>,
    /// The fault, and its remedy.
    pub problem: Problem,
}

/// The fault in a text. Its message names the remedy.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message is its variant's description")]
pub enum Problem {
    #[error("a number, a letter or a bracket is missing here")]
    MissingTerm,
    #[error("`{0}` cannot be read here; remove it, or put an operator such as + or * before it")]
    Unexpected(String),
    #[error("this bracket is not closed; add `{0}`")]
    Unclosed(&'static str),
    #[error("a number cannot follow directly; write ^ before it for a power, or * for a product")]
    LostOperator,
    #[error(
        "the comma may mark decimals or thousands; set `decimal` (in a case) or `--decimal` to comma or point"
    )]
    AmbiguousComma,
    #[error(
        "the raised dot may mark decimals or a product; set `decimal` (in a case) or `--decimal` to point or comma"
    )]
    AmbiguousDot,
    #[error(
        "this number does not fit the `decimal` setting; write its decimals after a {0}, and group digits with spaces"
    )]
    AgainstSetting(&'static str),
    #[error("these marks make no number; write one decimal mark, and group digits with spaces")]
    Marks,
    #[error(
        "these groups of digits may be separate numbers; close up the spaces, or put an operator between them"
    )]
    Groups,
    #[error("this may be a mixed number or a product; put + or * before the fraction")]
    MixedNumber,
    #[error(
        "`{second}` is a second unknown beside `{first}`; an equation has one, and numbers for coefficients"
    )]
    TwoUnknowns { first: String, second: String },
    #[error(
        "`{0}` has no place in a polynomial with rational coefficients; clear it from the equation first"
    )]
    NotPolynomial(String),
    #[error("a number is wanted here, and `{0}` is a letter")]
    NotNumber(String),
    #[error(
        "with e for the unknown, this may be a power of ten or a sum; put spaces round the sign"
    )]
    AmbiguousExponent,
    #[error(
        "division by the unknown is no polynomial; multiply the equation through by the denominator"
    )]
    DivisionByUnknown,
    #[error("this divides by zero")]
    DivisionByZero,
    #[error("an exponent must be a whole number")]
    FractionalExponent,
    #[error("a power of a power is ambiguous; add brackets")]
    Tower,
    #[error("an equation has one `=`")]
    SecondEquals,
    #[error("every term cancels, and 0 = 0 has no roots to find")]
    ZeroPolynomial,
    #[error("`{0}` is no sign; write a row as + - 0, with ? for a lost sign")]
    NotSign(char),
    #[error("the degree or exponent exceeds the limit of {}", limits::DEGREE)]
    Degree,
    #[error("a number here would exceed the limit of {} digits", limits::DIGITS)]
    Digits,
    #[error("brackets are nested beyond the limit of {}", limits::NESTING)]
    Nesting,
    #[error("multiplying this out exceeds the work limit; give it expanded, or smaller")]
    Work,
}

impl Problem {
    pub(crate) fn at(self, span: Range<usize>) -> Error {
        Error {
            span,
            problem: self,
        }
    }
}

impl From<poly_core::Exhausted> for Problem {
    fn from(_: poly_core::Exhausted) -> Self {
        Self::Work
    }
}
