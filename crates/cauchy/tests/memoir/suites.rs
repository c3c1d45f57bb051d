//! § II, theorems 3 to 5.

use cauchy::{Error, Form, SingleSeries, Suites};
use poly_core::IntPoly;
use poly_core::rug::Complex;
use proptest::prelude::*;
use rstest::rstest;
use test_polys::{descending, seeded};

use crate::{assert_near, centres, unequal};

/// Asserts that `found` is the product of the x − root.
#[track_caller]
fn assert_has_roots<'a>(found: &[Complex], roots: impl IntoIterator<Item = &'a Complex>) {
    let mut product = vec![Complex::with_val(300, 1)];
    for root in roots {
        product.insert(0, Complex::new(300));
        for at in 1..product.len() {
            let term = product[at].clone() * root;
            product[at - 1] -= term;
        }
    }
    assert_eq!(found.len(), product.len());
    for (found, expected) in found.iter().zip(&product) {
        assert_near(found, expected, 25);
    }
}

/// The roots of u, v, U and V, from their definitions.
fn sorted_roots(f: &IntPoly) -> [Vec<Complex>; 4] {
    let (real, imaginary): (Vec<_>, Vec<_>) =
        centres(f).into_iter().partition(|x| x.imag().is_zero());
    let alternate = |skip| real.iter().rev().skip(skip).step_by(2).cloned().collect();
    let (below, above) = imaginary.into_iter().partition(|x| *x.imag() < 0);
    [alternate(1), alternate(0), below, above]
}

#[rstest]
#[case::blocked_path(&[1, 0, 1, 0])]
#[case(&[1, 0, 1, 1])]
#[case(&[-1, 0, 2])]
fn the_series_and_the_steps_give_the_same_sums(#[case] f: &[i64]) {
    let f = descending(f);
    let (series, steps) = (
        Suites::by_series(&f, 30).unwrap(),
        Suites::by_steps(&f, 30).unwrap(),
    );
    for (a, b) in [(series.third, steps.third), (series.fourth, steps.fourth)] {
        assert_eq!(a.equation.len(), b.equation.len());
        for (a, b) in a.power_sums.iter().zip(&b.power_sums) {
            assert_near(a, b, 30);
        }
    }
}

#[test]
fn opposite_signed_roots_are_refused() {
    let suites = Suites::by_steps(&descending(&[1, 0, -1, 0]), 20).unwrap();
    assert_eq!(suites.signed_equation(), Err(Error::OppositeRoots));
}

#[test]
fn the_signed_equation_may_fall_outside_theorem_1() {
    let signed = Suites::by_series(&descending(&[1, 0, -1]), 20)
        .unwrap()
        .signed_equation()
        .unwrap();
    let square = descending(&[1, -2, 1]);
    for (found, expected) in signed.iter().zip(square.coefficients()) {
        assert_near(&found.clone().into(), expected, 18);
    }
    assert_eq!(
        SingleSeries::new(&square, Form::Imaginary),
        Err(Error::EqualRoots)
    );
    assert_eq!(Suites::by_steps(&square, 5), Err(Error::EqualRoots));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn formulas_51_to_54_exchange_the_imaginary_factors(f in unequal(7)) {
        let (suites, [falling, rising, below, above]) = (Suites::by_steps(&f, 40).unwrap(), sorted_roots(&f));
        assert_has_roots(&suites.third.equation, falling.iter().chain(&above));
        assert_has_roots(&suites.fourth.equation, rising.iter().chain(&below));
    }

    #[test]
    fn theorems_4_and_5(f in unequal(7)) {
        let (suites, [falling, rising, below, above]) = (Suites::by_steps(&f, 40).unwrap(), sorted_roots(&f));
        let factors = suites.factors().unwrap();
        assert_has_roots(&factors.falling, &falling);
        assert_has_roots(&factors.rising, &rising);
        assert_has_roots(&factors.below, &below);
        assert_has_roots(&factors.above, &above);
        let signed: Vec<Complex> = falling.into_iter().map(|x| -x).chain(rising).collect();
        let cancels = |at: usize| signed[..at].iter().any(|x| *(x.clone() + &signed[at]).abs().real() < 1e-40);
        if (0..signed.len()).any(cancels) {
            prop_assert_eq!(suites.signed_equation(), Err(Error::OppositeRoots));
        } else {
            let found: Vec<Complex> = suites.signed_equation().unwrap().into_iter().map(Into::into).collect();
            assert_has_roots(&found, &signed);
        }
    }
}
