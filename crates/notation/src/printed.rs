//! A number as a page shows it: to so many places, as a fraction, or partly lost.

use std::fmt;

use poly_core::{Integer, Rational, Sign};
use winnow::Parser as _;
use winnow::combinator::{alt, delimited, eof, opt, preceded, terminated};

use crate::lexeme::{self, Lexed};
use crate::numeral::Style;
use crate::{DecimalMark, Error};

/// Decimal digits with their sign; `?` stands for a lost digit.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Digits {
    negative: bool,
    /// No leading zero, but for the one before the decimals.
    digits: String,
    places: u32,
    mark: char,
}

impl Digits {
    fn new(negative: bool, digits: &str, places: u32, mark: char) -> Self {
        let digits = digits.trim_start_matches('0');
        let digits = "0".repeat((places as usize + 1).saturating_sub(digits.len())) + digits;
        Self {
            negative,
            digits,
            places,
            mark,
        }
    }

    /// Whether a minus sign is printed.
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// The count of decimal places, trailing zeros included.
    pub fn places(&self) -> u32 {
        self.places
    }

    /// The decimal mark that was used; a point if there was none.
    pub fn mark(&self) -> char {
        self.mark
    }

    /// The number, unless a digit is lost.
    pub fn value(&self) -> Option<Rational> {
        (!self.digits.contains('?')).then(|| self.filled('0'))
    }

    /// The number with `digit` for every lost digit.
    pub fn filled(&self, digit: char) -> Rational {
        let units = self
            .digits
            .replace('?', digit.encode_utf8(&mut [0; 4]))
            .parse::<Integer>()
            .unwrap_or_default();
        Rational::from((
            if self.negative { -units } else { units },
            Integer::u_pow_u(10, self.places),
        ))
    }
}

/// Without groups and with a decimal point, as `-1.69?0`.
impl fmt::Display for Digits {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (whole, decimals) = self
            .digits
            .split_at(self.digits.len() - self.places as usize);
        let sign = if self.negative { "-" } else { "" };
        write!(
            out,
            "{sign}{whole}{}{decimals}",
            if decimals.is_empty() { "" } else { "." }
        )
    }
}

/// A printed number, keeping what its value alone would lose.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum PrintedNumber {
    /// An integer or a decimal.
    Digits(Digits),
    /// Decimals times a power of ten that puts their last place at or above the units: `1.5e3`.
    Scaled(Digits, u32),
    /// A numerator over a denominator, not always in lowest terms.
    Fraction(Digits, Digits),
    /// Any other way of writing an exact number, such as `½` or `3·20²`.
    Exact(Rational),
    /// `+` or `+…`: the author gives the sign alone.
    SignOnly(Sign),
    /// `?` or `+?`: the copy has lost the number, or all but its sign.
    Lost(Option<Sign>),
}

fn unsigned(style: Style, negative: bool, input: &mut &str) -> Lexed<Digits> {
    let numeral = style
        .numeral(input)
        .and_then(Result::ok)
        .ok_or(winnow::error::EmptyError)?;
    let places = u32::try_from(numeral.places).map_err(|_| winnow::error::EmptyError)?;
    Ok(Digits::new(
        negative,
        &numeral.digits,
        places,
        numeral.mark.unwrap_or('.'),
    ))
}

fn scaled(style: Style, negative: bool, input: &mut &str) -> Lexed<PrintedNumber> {
    let read = style
        .numeral(input)
        .and_then(Result::ok)
        .filter(|numeral| numeral.places <= 0)
        .and_then(|numeral| {
            let (power, mark) = (numeral.power?, numeral.mark?);
            let digits = Digits::new(
                negative,
                &numeral.digits,
                u32::try_from(numeral.places + power).ok()?,
                mark,
            );
            Some(PrintedNumber::Scaled(digits, u32::try_from(power).ok()?))
        });
    read.ok_or(winnow::error::EmptyError)
}

fn plain(style: Style, input: &mut &str) -> Lexed<PrintedNumber> {
    let minus = delimited(
        (lexeme::space, opt('$'), lexeme::space),
        opt(lexeme::sign),
        lexeme::space,
    )
    .parse_next(input)?;
    let sign = minus.map(|minus| {
        if minus {
            Sign::Negative
        } else {
            Sign::Positive
        }
    });
    let end = || {
        (
            opt(alt((lexeme::ellipsis, '.'.void()))),
            lexeme::space,
            opt('$'),
            lexeme::space,
            eof,
        )
    };
    let first = |input: &mut &str| unsigned(style, minus == Some(true), input);
    let second = preceded(
        (lexeme::space, lexeme::over, lexeme::space),
        |input: &mut &str| unsigned(style, false, input),
    );
    let number = (first, opt(second), end()).verify_map(|(first, second, _)| match second {
        None => Some(PrintedNumber::Digits(first)),
        Some(second) => (first.places + second.places == 0 && second.digits != "0")
            .then_some(PrintedNumber::Fraction(first, second)),
    });
    alt((
        ('?', end()).value(PrintedNumber::Lost(sign)),
        end().verify_map(|_| sign.map(PrintedNumber::SignOnly)),
        terminated(
            |input: &mut &str| scaled(style, minus == Some(true), input),
            end(),
        ),
        number,
    ))
    .parse_next(input)
}

impl PrintedNumber {
    /// Reads a printed number.
    pub fn read(text: &str, decimal: Option<DecimalMark>) -> Result<Self, Error> {
        plain(
            Style {
                decimal,
                alone: true,
                scientific: true,
            },
            &mut &*text,
        )
        .or_else(|_| {
            // A stand-in digit lets the full grammar name the real fault in `11,7?7`.
            crate::number(&text.replace('?', "1"), decimal)?;
            crate::number(text, decimal).map(Self::Exact)
        })
    }

    /// The number written, if all of it is there.
    pub fn value(&self) -> Option<Rational> {
        match self {
            Self::Digits(digits) => digits.value(),
            Self::Scaled(digits, power) => {
                Some(digits.value()? * Integer::from(Integer::u_pow_u(10, *power)))
            }
            Self::Fraction(numerator, denominator) => {
                Some(numerator.value()? / denominator.value()?)
            }
            Self::Exact(number) => Some(number.clone()),
            Self::SignOnly(_) | Self::Lost(_) => None,
        }
    }
}

/// In one spelling: no groups, no plus before digits, a decimal point.
impl fmt::Display for PrintedNumber {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Digits(digits) => digits.fmt(out),
            Self::Scaled(digits, power) => write!(out, "{digits}e{power}"),
            Self::Fraction(numerator, denominator) => write!(out, "{numerator}/{denominator}"),
            Self::Exact(number) => number.fmt(out),
            Self::SignOnly(sign) => write!(out, "{sign}…"),
            Self::Lost(Some(sign)) => write!(out, "{sign}?"),
            Self::Lost(None) => out.write_str("?"),
        }
    }
}
