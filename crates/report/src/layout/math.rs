//! Mathematics, from the plain way in which our numbers and polynomials print.

use std::fmt;
use std::iter::Peekable;
use std::str::Chars;

use poly_core::{Coefficient, Poly};

/// Braces deeper than this are shown as they stand, which bounds the recursion.
const MOST_DEPTH: usize = 8;

/// One symbol, or a group of them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Atom {
    /// Digits, perhaps with a decimal point.
    Number(String),
    /// One whole number over another.
    Fraction(String, String),
    Letter(char),
    /// An operator, bracket, prime or anything else.
    Mark(char),
    Space,
    /// An exponent on what comes before.
    Raised(Vec<Atom>),
    /// An index on what comes before.
    Lowered(Vec<Atom>),
}

/// A formula.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Math(pub Vec<Atom>);

fn run(chars: &mut Peekable<Chars>, belongs: impl Fn(char) -> bool) -> String {
    std::iter::from_fn(|| chars.next_if(|&c| belongs(c))).collect()
}

/// Takes `mark` and the digits after it, if they come next.
fn marked_digits(chars: &mut Peekable<Chars>, mark: char) -> Option<String> {
    let mut ahead = chars.clone();
    ahead.next_if_eq(&mark)?;
    let digits =
        Some(run(&mut ahead, |c| c.is_ascii_digit())).filter(|digits| !digits.is_empty())?;
    *chars = ahead;
    Some(digits)
}

fn script(chars: &mut Peekable<Chars>, depth: usize) -> Vec<Atom> {
    match chars.peek() {
        Some('{') => {
            chars.next();
            atoms(chars, depth + 1)
        }
        Some('(') => {
            let mut open = 0;
            let inside: String = std::iter::from_fn(|| {
                let c = chars.next()?;
                open += i32::from(c == '(') - i32::from(c == ')');
                (open > 0).then_some(c)
            })
            .collect();
            atoms(&mut inside[1..].chars().peekable(), depth + 1)
        }
        Some(c) if c.is_ascii_digit() => vec![Atom::Number(run(chars, |c| c.is_ascii_digit()))],
        _ => chars.next().map(symbol).into_iter().collect(),
    }
}

fn symbol(c: char) -> Atom {
    match c {
        '-' => Atom::Mark('−'),
        '\'' => Atom::Mark('′'),
        '*' => Atom::Mark('·'),
        _ if c.is_whitespace() => Atom::Space,
        _ if c.is_alphabetic() => Atom::Letter(c),
        _ => Atom::Mark(c),
    }
}

fn atoms(chars: &mut Peekable<Chars>, depth: usize) -> Vec<Atom> {
    let mut atoms = Vec::new();
    while let Some(c) = chars.next() {
        atoms.push(match c {
            '}' if depth > 0 => break,
            '^' if depth < MOST_DEPTH => Atom::Raised(script(chars, depth)),
            '_' if depth < MOST_DEPTH => Atom::Lowered(script(chars, depth)),
            '0'..='9' => {
                let whole = format!("{c}{}", run(chars, |c| c.is_ascii_digit()));
                let divides = matches!(atoms.last(), Some(Atom::Mark('/')));
                let raised_after = chars
                    .clone()
                    .skip(1)
                    .find(|c| !c.is_ascii_digit())
                    .is_some_and(|c| matches!(c, '^' | '.'));
                match marked_digits(chars, '.') {
                    Some(decimals) => Atom::Number(format!("{whole}.{decimals}")),
                    None if divides || raised_after => Atom::Number(whole),
                    None => marked_digits(chars, '/').map_or_else(
                        || Atom::Number(whole.clone()),
                        |below| Atom::Fraction(whole.clone(), below),
                    ),
                }
            }
            _ => symbol(c),
        });
    }
    atoms
}

impl Math {
    /// Reads `F_2'(x) = 3/4x^2 - λ^{n-1}`: `^` and `_` take digits, one symbol or a group in
    /// brackets, `inf` is ∞, and any other symbol is written as itself (≤, ·, √, φ).
    pub fn new(text: &str) -> Self {
        Self(atoms(&mut text.replace("inf", "∞").chars().peekable(), 0))
    }

    /// A polynomial in the given letter, which may have an index and primes.
    pub fn poly<T: Coefficient>(poly: &Poly<T>, letter: &str) -> Self {
        Self::new(&poly.to_string().replace('x', letter))
    }
}

fn write_script(
    out: &mut fmt::Formatter<'_>,
    inner: &[Atom],
    digits: &str,
    mark: char,
) -> fmt::Result {
    let plain = Math(inner.to_vec()).to_string();
    let small = |c: char| {
        digits
            .chars()
            .nth("0123456789-+()".chars().position(|plain| plain == c)?)
    };
    match plain.chars().map(small).collect::<Option<String>>() {
        Some(small) => out.write_str(&small),
        None if inner.len() == 1 => write!(out, "{mark}{plain}"),
        None => write!(out, "{mark}({plain})"),
    }
}

/// As plain text that `notation` reads back: `x³ - 7x + 7`.
impl fmt::Display for Math {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0
            .iter()
            .enumerate()
            .try_for_each(|(index, atom)| match atom {
                Atom::Number(digits) => out.write_str(digits),
                Atom::Fraction(above, below)
                    if matches!(self.0.get(index + 1), Some(Atom::Letter(_))) =>
                {
                    write!(out, "({above}/{below})")
                }
                Atom::Fraction(above, below) => write!(out, "{above}/{below}"),
                Atom::Mark('−') => out.write_str("-"),
                Atom::Letter(c) | Atom::Mark(c) => write!(out, "{c}"),
                Atom::Space => out.write_str(" "),
                Atom::Raised(inner) => write_script(out, inner, "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺⁽⁾", '^'),
                Atom::Lowered(inner) => write_script(out, inner, "₀₁₂₃₄₅₆₇₈₉₋₊₍₎", '_'),
            })
    }
}
