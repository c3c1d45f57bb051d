use poly_core::IntPoly;
use poly_core::sturm::Census;
use pretty_assertions::assert_eq;
use proptest::prelude::*;
use rstest::rstest;
use test_polys::{any_family, descending, planted, random, seeded};
use vincent::fast::{self, Error};

#[rstest]
#[case::lagrange(&[1, 0, -7, 7], "(-4, -3) (1, 3/2) (3/2, 2)")]
#[case::wallis(&[1, 0, -2, -5], "(2, 3)")]
#[case::even(&[1, 0, -10, 0, 1], "(-4, -3) (-1, 0) (0, 1) (3, 4)")]
#[case::fractions(&[6, -5, 1, 0], "0 1/3 1/2")]
#[case::beside_a_fraction(&[2, -3, -4, 6], "(-2, -1) (1, 3/2) 3/2")]
#[case::large_quotient(&[1, 0, -2_000_000_000_000_000_000], "(-1414213563, -1414213562) (1414213562, 1414213563)")]
#[case::none(&[1, 0, 1], "")]
#[case::constant(&[5], "")]
fn small_equations_get_short_intervals(#[case] coefficients: &[i64], #[case] expected: &str) {
    let roots = fast::isolate(&descending(coefficients)).unwrap();
    let intervals: Vec<_> = roots.iter().map(|root| root.interval.to_string()).collect();
    assert_eq!(intervals.join(" "), expected);
}

#[test]
fn the_zero_polynomial_is_refused() {
    assert_eq!(fast::isolate(&IntPoly::zero()), Err(Error::ZeroPolynomial));
}

#[test]
fn too_many_places_are_refused_at_once() {
    let roots = fast::roots(&descending(&[1, 0, -2])).unwrap();
    let places = u32::MAX;
    assert_eq!(
        fast::digits(&roots, places),
        Err(Error::TooManyPlaces { places })
    );
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn sturm_accepts_the_intervals_and_the_digits(f in any_family(10), places in 0u32..30) {
        let census = Census::new(&f);
        prop_assert_eq!(census.audit(&fast::isolate(&f)?), Ok(()));
        let expected: Vec<_> = census.roots().iter_mut().map(|root| root.cut(places)).collect();
        prop_assert_eq!(fast::digits(&fast::roots(&f)?, places)?, expected);
    }

    #[test]
    fn opposite_roots_have_the_digits_of_each(f in any_family(5), g in random(2, 5), places in 0u32..9) {
        let f = &(&f * &f.reflected()) * &g;
        let even = &(&f * &f.reflected()) - &descending(&[1]);
        for f in [f, even] {
            let roots = fast::roots(&f)?;
            let expected: Vec<_> = roots.iter().map(|root| root.algebraic().cut(places)).collect();
            prop_assert_eq!(fast::digits(&roots, places)?, expected);
        }
    }

    #[test]
    fn rational_roots_are_exact((mut roots, f) in planted(12)) {
        roots.dedup();
        let found: Vec<_> = fast::isolate(&f)?.into_iter().map(|root| root.interval).collect();
        prop_assert_eq!(found, roots.into_iter().map(poly_core::Interval::exact).collect::<Vec<_>>());
    }
}
