//! The search for the equation that was meant. With `--nocapture` the tests on seeded
//! corruptions print the rates that `docs/diagnosis.md` gives.

use poly_core::sturm::Census;
use poly_core::{IntPoly, Integer};
use pretty_assertions::assert_eq;
use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};
use rayon::prelude::*;
use rstest::rstest;
use serde_json::json;

use crate::support::{as_printed, case, check};

/// A quick run by default; the documented rates are for `MEMOIRS_TRIALS=300`.
fn trials() -> u32 {
    std::env::var("MEMOIRS_TRIALS").map_or(50, |trials| trials.parse().unwrap())
}

#[rstest]
#[case(
    "fourier-1831",
    "art. 41",
    "x^6 - 12x^5 + 60x^4 + 123x^2 + 4567x - 89012"
)]
#[case(
    "vincent-1836",
    "no. 13",
    "4x^7 - 6x^6 - 7x^5 + 8x^4 + 7x^3 - 23x^2 - 22x - 5"
)]
fn the_printed_readings_give_back_the_equation_and_no_other(
    #[case] work: &str,
    #[case] at: &str,
    #[case] meant: &str,
) {
    let verification = as_printed(work);
    let suggested = verification.cases.iter().filter_map(|case| {
        Some((
            case.source().at.as_str(),
            case.suggestion.as_ref()?.equation.to_string(),
        ))
    });
    let (here, elsewhere): (Vec<_>, Vec<_>) = suggested.partition(|found| found.0 == at);
    assert_eq!(here, [(at, meant.to_owned())]);
    assert!(
        elsewhere.iter().all(|found| found.1 == meant),
        "{elsewhere:?}"
    );
}

/// An equation of degree 3 to 6 with a real root, and nothing else of it but its roots' digits.
struct Trial {
    random: TestRng,
    f: IntPoly,
    roots: Vec<String>,
}

impl Trial {
    fn new(seed: u32, places: u32) -> Self {
        let mut random =
            TestRng::from_seed(RngAlgorithm::ChaCha, &[seed.to_le_bytes(); 8].concat());
        loop {
            let mut coefficients: Vec<i32> = (0..random.random_range(3..=6))
                .map(|_| random.random_range(-150..=150) / random.random_range(1..=12))
                .collect();
            coefficients.push(if random.random_bool(0.6) {
                1
            } else {
                random.random_range(2..=9)
            });
            let f = IntPoly::from_coefficients(coefficients);
            let roots: Vec<String> = Census::new(&f)
                .roots()
                .iter_mut()
                .map(|root| root.cut(places).to_string())
                .collect();
            if !roots.is_empty() && f.zero_roots() == 0 {
                return Self { random, f, roots };
            }
        }
    }

    fn other_digit(&mut self, text: &str) -> String {
        let places: Vec<usize> = text
            .match_indices(|c: char| c.is_ascii_digit())
            .map(|(place, _)| place)
            .collect();
        let at = places[self.random.random_range(0..places.len())];
        format!(
            "{}{}{}",
            &text[..at],
            (text.as_bytes()[at] - b'0' + self.random.random_range(1..10)) % 10,
            &text[at + 1..]
        )
    }

    /// One accident to one term; `None` if the one drawn does not suit that term.
    fn accident(&mut self, f: &IntPoly) -> Option<IntPoly> {
        let exponent = self.random.random_range(0..=f.degree());
        let c = Some(f.coefficient(exponent)).filter(|c| *c != 0)?;
        let rest = f - &IntPoly::monomial(c.clone(), exponent);
        let mut digits: Vec<char> = c.clone().abs().to_string().chars().collect();
        let (size, exponent): (Integer, usize) = match self.random.random_range(0..5) {
            0 => (
                self.other_digit(&String::from_iter(digits)).parse().ok()?,
                exponent,
            ),
            1 => {
                digits.get_mut(..2)?.reverse();
                (String::from_iter(digits).parse().ok()?, exponent)
            }
            2 => (-c.clone().abs(), exponent),
            3 => (
                c.clone().abs(),
                Some(self.random.random_range(1..=f.degree() + 1))
                    .filter(|&to| exponent > 0 && f.coefficient(to) == 0)?,
            ),
            _ => (Some(Integer::from(1)).filter(|_| exponent > 0)?, exponent),
        };
        Some(&rest + &IntPoly::monomial(size * c.signum(), exponent))
            .filter(|wrong| wrong != f && wrong.degree() > 0)
    }

    fn corrupted(&mut self, f: &IntPoly) -> IntPoly {
        std::iter::repeat_with(|| self.accident(f))
            .flatten()
            .next()
            .unwrap()
    }

    /// Whether the suggestion for the printed equation, if there is one, is the true equation.
    fn suggests_truth(&self, printed: &IntPoly) -> Option<bool> {
        let claims: Vec<_> = self
            .roots
            .iter()
            .map(|root| json!({"kind": "root-digits", "printed": root}))
            .collect();
        let suggested = check(case(&printed.to_string(), &claims))
            .cases
            .remove(0)
            .suggestion?
            .equation
            .poly()
            .cleared()
            .primitive();
        Some([suggested.clone(), -&suggested].contains(&self.f.clone().primitive()))
    }
}

/// The percentages of trials that gave the true equation, and another.
fn rates(name: &str, places: u32, spoil: impl Fn(&mut Trial) -> IntPoly + Sync) -> [usize; 2] {
    let run = |seed| {
        let mut trial = Trial::new(seed, places);
        let printed = spoil(&mut trial);
        trial.suggests_truth(&printed)
    };
    let results: Vec<Option<bool>> = (0..trials()).into_par_iter().map(run).collect();
    let [right, wrong, silent] = [Some(true), Some(false), None]
        .map(|outcome| results.iter().filter(|&&result| result == outcome).count());
    println!("| {name} | {places} | {right} | {wrong} | {silent} |");
    [right, wrong].map(|count| 100 * count / results.len())
}

#[rstest]
#[case(3, 55)]
#[case(6, 90)]
fn one_edit_is_recovered_from_the_digits_of_the_roots(#[case] places: u32, #[case] least: usize) {
    let [right, wrong] = rates("One edit of the equation", places, |trial| {
        trial.corrupted(&trial.f.clone())
    });
    assert!(
        right >= least && wrong <= 1,
        "{right}% right, {wrong}% wrong"
    );
}

#[rstest]
fn nothing_is_suggested_when_the_roots_are_at_fault(#[values(3, 6)] places: u32) {
    let [_, wrong] = rates("One wrong digit in every root", places, |trial| {
        trial.roots = trial
            .roots
            .clone()
            .iter()
            .map(|root| trial.other_digit(root))
            .collect();
        trial.f.clone()
    });
    assert!(wrong <= 1, "{wrong}% wrong");
}

#[rstest]
fn nothing_false_is_suggested_when_no_single_edit_will_do(#[values(3, 6)] places: u32) {
    let [_, wrong] = rates("Three edits of the equation", places, |trial| {
        (0..3).fold(trial.f.clone(), |f, _| trial.corrupted(&f))
    });
    assert!(wrong <= 2, "{wrong}% wrong");
}
