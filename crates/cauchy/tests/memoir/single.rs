//! § II as printed.

use cauchy::{Convergence, Error, Form, SingleSeries};
use poly_core::rug::{Complex, Float};
use poly_core::sturm::Census;
use poly_core::{IntPoly, Point};
use proptest::prelude::*;
use rstest::rstest;
use test_polys::{descending, seeded};

use crate::{assert_near, centres, unequal};

fn series(f: &[i64]) -> SingleSeries {
    SingleSeries::new(&descending(f), Form::Imaginary).unwrap()
}

fn with_k(f: &[i64], k: f64) -> Result<SingleSeries, Error> {
    SingleSeries::with_constant(&descending(f), Form::Imaginary, Float::with_val(53, k))
}

fn per_digit(convergence: &Convergence) -> Option<u32> {
    convergence.terms_per_digit()?.to_u32_saturating()
}

/// The table of docs/cauchy.md.
#[rstest]
#[case(&[1, 0, -2], Some(21), 21)]
#[case(&[1, 0, -1, 0], Some(127), 127)]
#[case(&[1, 0, -7, 1], Some(199), 199)]
#[case(&[1, 0, -3, 1], Some(814), 814)]
#[case(&[1, 0, -4, 0, 2], Some(1807), 1807)]
#[case(&[1, 0, -7, 7], Some(896_820), 896_820)]
#[case(&[1, 0, -10, 0, 6, 1], Some(3_771_758), 3_771_758)]
#[case(&[1, 0, 1, 0], None, 13)]
#[case(&[1, 0, 1, 1], None, 23)]
#[case(&[1, -1, 4, 1, -4], None, 3829)]
fn terms_per_digit(#[case] f: &[i64], #[case] roots: Option<u32>, #[case] sums: u32) {
    let series = series(f);
    assert_eq!(
        (per_digit(&series.roots), per_digit(&series.sums)),
        (roots, Some(sums))
    );
}

#[rstest]
#[case(&[1, 0, -2])]
#[case(&[1, 0, -1, 0])]
#[case(&[-3, 2])]
fn one_series_reaches_thirty_digits(#[case] f: &[i64]) {
    let (series, proved) = (series(f), centres(&descending(f)));
    let roots = series.roots(30).unwrap();
    assert_eq!(roots.len(), proved.len());
    for (root, proved) in roots.iter().zip(&proved) {
        assert_near(root.disc.centre(), proved, 30);
        assert!(*root.disc.radius() < 1e-30);
        assert_eq!(series.terms_needed(30), Some(root.terms.into()));
    }
}

#[test]
fn the_terms_are_those_of_the_binomial_series() {
    // x² − 2 = −4√−1 (1 − i/k) gives x = x₀ (1 + c i/k)^½.
    let c = Complex::with_val(200, (0, 4)) / Complex::with_val(200, (2, -4));
    let terms = &series(&[1, 0, -2]).roots(30).unwrap()[1].first_terms;
    let mut expected = Complex::with_val(200, (2, -4)).sqrt();
    for (term, order) in terms.iter().zip(0..) {
        assert_near(term, &expected, 30);
        expected = expected * &c * (1 - 2 * order) / (2 * order + 2);
    }
}

#[test]
fn lagranges_cubic_is_declined() {
    let terms_per_digit = 896_820.into();
    assert_eq!(
        series(&[1, 0, -7, 7]).roots(1),
        Err(Error::TooSlow { terms_per_digit })
    );
    assert_eq!(series(&[1, 0, 1, 1]).roots(1), Err(Error::Diverges));
}

#[test]
fn the_least_k_is_of_no_use_alone() {
    let f = [1, 0, -3, 1];
    assert_eq!(with_k(&f, 3.0), Err(Error::SmallConstant));
    let (least, double) = (with_k(&f, 3.001).unwrap(), with_k(&f, 6.0).unwrap());
    assert_eq!(per_digit(&least.roots), Some(44));
    assert!(per_digit(&least.lambda) > Some(20_000));
    assert_eq!(
        (per_digit(&double.lambda), per_digit(&double.roots)),
        (Some(10), Some(168))
    );
}

#[test]
fn the_series_for_x_converges_where_that_for_its_reciprocal_would_not() {
    // Here k is above the principal modulus 1, but below f(0).
    for root in with_k(&[1, -2, 2], 1.5).unwrap().roots(20).unwrap() {
        assert_near(&(root.disc.centre().clone() - 1u32).square(), -1, 19);
    }
}

#[test]
fn divergent_series_add_up_to_a_convergent_one() {
    let f = [1, 0, 1, 1];
    let (sums, proved) = (series(&f).group_sums(30).unwrap(), centres(&descending(&f)));
    assert_eq!(sums.len(), 2);
    for group in sums {
        let squares = group.roots.iter().map(|&at| proved[at].clone().square());
        assert_near(
            &group.power_sums[1],
            squares.reduce(|a, b| a + b).unwrap(),
            30,
        );
    }
}

#[test]
fn bound_35_is_not_strict() {
    // n = m = 2, and there are just (n + m)/2 groups.
    assert_eq!(series(&[1, 0, -1]).groups().unwrap().groups.len(), 2);
}

#[test]
fn refusals() {
    let new = |f: &IntPoly| SingleSeries::new(f, Form::Imaginary);
    assert_eq!(new(&descending(&[1, -2, 1])), Err(Error::EqualRoots));
    assert_eq!(new(&descending(&[2])), Err(Error::Constant));
    assert_eq!(new(&IntPoly::zero()), Err(Error::ZeroPolynomial));
    assert!(matches!(
        series(&[1, 0, -2]).roots(u32::MAX),
        Err(Error::TooSlow { .. })
    ));
    assert_eq!(
        series(&[1, 2]).roots(u32::MAX),
        Err(Error::TooSlow {
            terms_per_digit: 0.into()
        })
    );
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn theorem_2_and_bound_36(f in unequal(5)) {
        let groups = SingleSeries::new(&f, Form::Imaginary).unwrap().groups().unwrap().groups;
        let turns = Census::new(&f.derivative()).count(&Point::NegInfinity, &Point::PosInfinity);
        prop_assert!(2 * groups.len() > turns + f.degree());
        prop_assert!(groups.iter().filter(|group| group.roots.len() == 1).count() > turns);
    }
}
