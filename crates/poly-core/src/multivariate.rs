//! Polynomials in several letters, for proving identities by expansion.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use rug::Rational;

use crate::poly::write_sum;

/// A product of powers of letters.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Monomial(BTreeMap<String, u64>);

impl Monomial {
    /// The letters that occur, each with its exponent.
    pub fn powers(&self) -> impl Iterator<Item = (&str, u64)> {
        self.0
            .iter()
            .map(|(letter, &exponent)| (letter.as_str(), exponent))
    }

    fn times(&self, other: &Self) -> Self {
        let mut product = self.clone();
        for (letter, exponent) in other.powers() {
            *product.0.entry(letter.to_owned()).or_default() += exponent;
        }
        product
    }
}

impl fmt::Display for Monomial {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, (letter, exponent)) in self.powers().enumerate() {
            write!(out, "{}{letter}", if index > 0 { " " } else { "" })?;
            if exponent > 1 {
                write!(out, "^{exponent}")?;
            }
        }
        Ok(())
    }
}

/// A polynomial in any number of named letters, with rational coefficients, fully expanded.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct MultiPoly(BTreeMap<Monomial, Rational>);

impl MultiPoly {
    /// A number.
    pub fn constant(number: impl Into<Rational>) -> Self {
        let mut result = Self::default();
        result.add_term(Monomial::default(), number.into());
        result
    }

    /// A single letter.
    pub fn letter(name: &str) -> Self {
        Self([(Monomial([(name.to_owned(), 1)].into()), Rational::from(1))].into())
    }

    /// The terms whose coefficient is not zero.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&Monomial, &Rational)> {
        self.0.iter()
    }

    /// Whether this is the zero polynomial.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The number, when no letter occurs.
    pub fn as_constant(&self) -> Option<Rational> {
        let constant = self.0.get(&Monomial::default());
        (self.0.len() == usize::from(constant.is_some()))
            .then(|| constant.cloned().unwrap_or_default())
    }

    /// The polynomial raised to a power.
    #[must_use]
    pub fn pow(&self, exponent: u32) -> Self {
        (0..exponent).fold(Self::constant(1), |power, _| &power * self)
    }

    /// The coefficients of the powers of one letter, constant term first.
    pub fn coefficients_in(&self, letter: &str) -> Vec<Self> {
        let mut coefficients = Vec::new();
        for (monomial, c) in self.terms() {
            let mut rest = monomial.clone();
            let exponent = rest.0.remove(letter).unwrap_or(0) as usize;
            coefficients.resize(coefficients.len().max(exponent + 1), Self::default());
            coefficients[exponent].add_term(rest, c.clone());
        }
        coefficients
    }

    /// The result of putting `value` for `letter`.
    #[must_use]
    pub fn substituted(&self, letter: &str, value: &Self) -> Self {
        self.coefficients_in(letter)
            .iter()
            .rev()
            .fold(Self::default(), |sum, c| &(&sum * value) + c)
    }

    /// The partial derivative with respect to `letter`.
    #[must_use]
    pub fn derivative(&self, letter: &str) -> Self {
        let mut result = Self::default();
        for (monomial, c) in self.terms() {
            let mut lowered = monomial.clone();
            let exponent = lowered.0.remove(letter).unwrap_or(0);
            if exponent > 1 {
                lowered.0.insert(letter.to_owned(), exponent - 1);
            }
            result.add_term(lowered, Rational::from(c * exponent));
        }
        result
    }

    fn add_term(&mut self, monomial: Monomial, coefficient: Rational) {
        match self.0.entry(monomial) {
            Entry::Vacant(_) if coefficient == 0 => {}
            Entry::Vacant(place) => drop(place.insert(coefficient)),
            Entry::Occupied(mut term) => {
                *term.get_mut() += coefficient;
                if *term.get() == 0 {
                    term.remove();
                }
            }
        }
    }
}

impl Add for &MultiPoly {
    type Output = MultiPoly;

    fn add(self, other: Self) -> MultiPoly {
        let mut sum = self.clone();
        other
            .terms()
            .for_each(|(monomial, c)| sum.add_term(monomial.clone(), c.clone()));
        sum
    }
}

impl Neg for &MultiPoly {
    type Output = MultiPoly;

    fn neg(self) -> MultiPoly {
        MultiPoly(
            self.terms()
                .map(|(monomial, c)| (monomial.clone(), -c.clone()))
                .collect(),
        )
    }
}

impl Sub for &MultiPoly {
    type Output = MultiPoly;

    fn sub(self, other: Self) -> MultiPoly {
        self + &-other
    }
}

impl Mul for &MultiPoly {
    type Output = MultiPoly;

    fn mul(self, other: Self) -> MultiPoly {
        let mut product = MultiPoly::default();
        for (left, a) in self.terms() {
            for (right, b) in other.terms() {
                product.add_term(left.times(right), Rational::from(a * b));
            }
        }
        product
    }
}

impl fmt::Display for MultiPoly {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write_sum(
            out,
            self.0
                .iter()
                .rev()
                .map(|(monomial, c)| (c, monomial.to_string())),
        )
    }
}
