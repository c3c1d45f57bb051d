//! The grammar of an expression. Values are multiplied out as they are read, so there is no
//! tree, and memory does not grow with the length of a sum.

use std::ops::Range;

use poly_core::{Integer, Rational};
use winnow::Parser as Lexer;
use winnow::combinator::{alt, not, preceded, terminated};
use winnow::error::EmptyError;
use winnow::token::{one_of, take_while};

use crate::numeral::Style;
use crate::{Error, Problem, lexeme, limits};

/// What expressions are evaluated in.
pub(crate) trait Algebra {
    type Value;

    fn number(&mut self, number: Rational) -> Result<Self::Value, Problem>;
    fn letter(&mut self, name: String) -> Result<Self::Value, Problem>;
    fn add(&mut self, a: Self::Value, b: Self::Value) -> Result<Self::Value, Problem>;
    fn negate(&mut self, a: Self::Value) -> Result<Self::Value, Problem>;
    fn multiply(&mut self, a: Self::Value, b: Self::Value) -> Result<Self::Value, Problem>;
    fn invert(&mut self, a: Self::Value) -> Result<Self::Value, Problem>;
    fn power(&mut self, base: Self::Value, exponent: u32) -> Result<Self::Value, Problem>;
    fn as_number(&self, a: &Self::Value) -> Option<Rational>;
}

pub(crate) struct Parser<'a, A> {
    text: &'a str,
    rest: &'a str,
    style: Style,
    depth: usize,
    /// The first numeral with an `e` in it.
    pub scientific: Option<Range<usize>>,
    pub algebra: A,
}

type Parsed<A> = Result<<A as Algebra>::Value, Error>;

impl<'a, A: Algebra> Parser<'a, A> {
    pub fn new(text: &'a str, style: Style, algebra: A) -> Self {
        Self {
            text,
            rest: text,
            style,
            depth: 0,
            scientific: None,
            algebra,
        }
    }

    fn offset(&self) -> usize {
        self.text.len() - self.rest.len()
    }

    /// Passes any space, and gives the place of what follows.
    pub fn start(&mut self) -> usize {
        self.rest = lexeme::space
            .parse_peek(self.rest)
            .map_or(self.rest, |(rest, ())| rest);
        self.offset()
    }

    /// Takes a lexeme if it comes next.
    pub fn take<T>(&mut self, mut lexer: impl Lexer<&'a str, T, EmptyError>) -> Option<T> {
        self.start();
        let (rest, found) = lexer.parse_peek(self.rest).ok()?;
        self.rest = rest;
        Some(found)
    }

    fn sees<T>(&mut self, mut lexer: impl Lexer<&'a str, T, EmptyError>) -> bool {
        self.start();
        lexer.parse_peek(self.rest).is_ok()
    }

    /// Blames the text from `start` to here for a failure.
    pub fn since<T>(&self, start: usize, result: Result<T, Problem>) -> Result<T, Error> {
        result.map_err(|problem| {
            problem.at(start..self.text[..self.offset()].trim_end().len().max(start))
        })
    }

    fn stray(&mut self) -> Error {
        let start = self.start();
        let (problem, length) = lexeme::stray(self.rest);
        problem.at(start..start + length)
    }

    /// Reads the whole text by `inner`, allowing `$…$` round it and a closing stop.
    pub fn whole<T>(
        &mut self,
        inner: impl FnOnce(&mut Self) -> Result<T, Error>,
    ) -> Result<T, Error> {
        let start = self.start();
        let closer = self.take(lexeme::math_mode);
        let value = inner(self)?;
        let stop = || one_of(['.', ',', ';']);
        let stopped = self.take(terminated(stop(), not('.'))).is_some();
        if let Some(closer) = closer {
            self.close(closer, start)?;
            self.take(stop().verify(|_| !stopped));
        }
        self.start();
        if self.rest.is_empty() {
            Ok(value)
        } else {
            Err(self.stray())
        }
    }

    fn close(&mut self, closer: &'static str, opened: usize) -> Result<(), Error> {
        match self.take(lexeme::close(closer)) {
            Some(_) => Ok(()),
            None if self.rest.is_empty() || self.rest.starts_with(['=', ')', ']', '}']) => {
                Err(Problem::Unclosed(closer).at(opened..opened + 1))
            }
            None => Err(self.stray()),
        }
    }

    pub fn sum(&mut self) -> Parsed<A> {
        let mut sum = self.product()?;
        loop {
            let start = self.start();
            let Some(minus) = self.take(lexeme::sign) else {
                return Ok(sum);
            };
            let term = self.product()?;
            let term = if minus {
                self.algebra.negate(term)
            } else {
                Ok(term)
            };
            let added = term.and_then(|term| self.algebra.add(sum, term));
            sum = self.since(start, added)?;
        }
    }

    fn product(&mut self) -> Parsed<A> {
        let start = self.start();
        let mut product = self.signed()?;
        loop {
            let here = self.start();
            let factor = if self.take(lexeme::times).is_some() {
                self.signed()?
            } else if self.take(lexeme::over).is_some() {
                let divisor = self.signed()?;
                let inverse = self.algebra.invert(divisor);
                self.since(here, inverse)?
            } else if self
                .take(alt((
                    take_while(1.., '0'..='9').void(),
                    lexeme::vulgar_fraction.void(),
                )))
                .is_some()
            {
                return self.since(here, Err(Problem::LostOperator));
            } else if self.sees(alt((
                lexeme::letter.void(),
                lexeme::open.void(),
                lexeme::frac,
            ))) {
                self.power()?
            } else {
                return Ok(product);
            };
            let multiplied = self.algebra.multiply(product, factor);
            product = self.since(start, multiplied)?;
        }
    }

    fn signed(&mut self) -> Parsed<A> {
        let start = self.start();
        let minus = self.take(lexeme::sign) == Some(true);
        let value = self.power()?;
        let value = if minus {
            self.algebra.negate(value)
        } else {
            Ok(value)
        };
        self.since(start, value)
    }

    fn power(&mut self) -> Parsed<A> {
        let start = self.start();
        let base = self.atom()?;
        let raised = self.start();
        let Some(exponent) = self.exponent()? else {
            return Ok(base);
        };
        if self
            .take(alt((lexeme::caret, lexeme::superscript.void())))
            .is_some()
        {
            return self.since(start, Err(Problem::Tower));
        }
        let whole = exponent
            .filter(Rational::is_integer)
            .ok_or(Problem::FractionalExponent);
        let exponent = self.since(raised, whole)?.into_numer_denom().0;
        let too_large = if self.algebra.as_number(&base).is_some() {
            Problem::Digits
        } else {
            Problem::Degree
        };
        let base = if exponent < 0 {
            self.algebra.invert(base)
        } else {
            Ok(base)
        };
        let power = base.and_then(|base| {
            self.algebra
                .power(base, exponent.abs().to_u32().ok_or(too_large)?)
        });
        self.since(start, power)
    }

    /// The exponent that follows, if any; within it, `None` stands for what is no number.
    fn exponent(&mut self) -> Result<Option<Option<Rational>>, Error> {
        let integer = |digits: &str| digits.parse::<i64>().unwrap_or(i64::MAX);
        if let Some(digits) = self.take(lexeme::superscript) {
            return Ok(Some(Some(integer(&digits).into())));
        }
        if self.take(lexeme::caret).is_none() {
            return Ok(None);
        }
        let minus = self.take(lexeme::sign) == Some(true);
        // Plain digits only, so that `x^2 300` is not read as one number in groups.
        let plain = terminated(
            take_while(1.., '0'..='9'),
            not((one_of(['.', ',']), one_of('0'..='9'))),
        );
        let value = match self.take(plain) {
            Some(digits) => Some(integer(digits).into()),
            None => self.atom().map(|value| self.algebra.as_number(&value))?,
        };
        Ok(Some(value.map(|value| if minus { -value } else { value })))
    }

    fn atom(&mut self) -> Parsed<A> {
        let start = self.start();
        let value = if let Some(number) = self.number()? {
            self.algebra.number(number)
        } else if lexeme::transcendental(self.rest).is_some() {
            return Err(self.stray());
        } else if let Some(name) = self.take(lexeme::letter) {
            self.algebra.letter(name)
        } else if self.take(lexeme::frac).is_some() {
            let (numerator, denominator) = (self.argument()?, self.argument()?);
            self.algebra
                .invert(denominator)
                .and_then(|inverse| self.algebra.multiply(numerator, inverse))
        } else {
            return self.bracket();
        };
        self.since(start, value)
    }

    fn bracket(&mut self) -> Parsed<A> {
        let start = self.start();
        let Some(closer) = self.take(lexeme::open) else {
            let operator = self.sees(alt((
                lexeme::sign.void(),
                lexeme::times,
                one_of(['=', ')', '/', '^']).void(),
            )));
            let error = self.stray();
            return Err(if operator {
                Problem::MissingTerm.at(error.span)
            } else {
                error
            });
        };
        if self.depth == limits::NESTING {
            return self.since(start, Err(Problem::Nesting));
        }
        self.depth += 1;
        let value = self.sum()?;
        self.depth -= 1;
        self.close(closer, start)?;
        Ok(value)
    }

    /// An argument of `\frac`: a group, or one digit.
    fn argument(&mut self) -> Parsed<A> {
        let start = self.start();
        let Some(digit) = self.take(one_of('0'..='9').verify_map(|c: char| c.to_digit(10))) else {
            return self.bracket();
        };
        let value = self.algebra.number(Integer::from(digit).into());
        self.since(start, value)
    }

    fn number(&mut self) -> Result<Option<Rational>, Error> {
        let start = self.start();
        let mut rest = self.rest;
        let Some(numeral) = self.style.numeral(&mut rest) else {
            return Ok(self.take(lexeme::vulgar_fraction));
        };
        self.rest = rest;
        let numeral = self.since(start, numeral)?;
        if numeral.power.is_some() {
            self.scientific
                .get_or_insert(start..self.text.len() - rest.len());
        }
        let mut value = self.since(start, numeral.value().ok_or(Problem::Marks))?;
        let digits = || (lexeme::space, '{', take_while(1.., '0'..='9'), '}');
        if numeral.mark.is_some() {
            self.take(lexeme::ellipsis);
        } else if let Some(fraction) = self.take(lexeme::vulgar_fraction) {
            value += fraction;
        } else if self
            .take(preceded(lexeme::frac, (digits(), digits())))
            .is_some()
        {
            // A book's 2\frac{1}{2} is 5/2, and a programmer's is 1.
            return self.since(start, Err(Problem::MixedNumber));
        }
        Ok(Some(value))
    }
}
