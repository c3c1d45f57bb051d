//! § I: principal values, series, curves and groups.

use cauchy::{Error, Pencil, Species};
use poly_core::rug::Complex;
use poly_core::rug::ops::Pow;
use poly_core::{Interval, Rational};
use proptest::prelude::*;
use rstest::rstest;
use test_polys::{descending, random, ratio, seeded};

use crate::{assert_near, centres, unequal};

fn pencil(fixed: &[i64], varied: &[i64]) -> Pencil {
    Pencil::new(descending(fixed), descending(varied)).unwrap()
}

#[rstest]
#[case::square_root(&[1, 0, -1], &[-1], ratio(1, 1))]
#[case::root_escapes_to_infinity(&[1, -1], &[-2, 0], ratio(1, 2))]
#[case::quadratic(&[1, -1], &[1, 0, 0], ratio(1, 4))]
#[case::cubic(&[1, -1], &[1, 0, 0, 0], ratio(4, 27))]
fn least_principal_modulus(
    #[case] fixed: &[i64],
    #[case] varied: &[i64],
    #[case] radius: Rational,
) {
    assert_eq!(
        pencil(fixed, varied).radius(),
        Ok(Some(Interval::exact(radius)))
    );
}

#[test]
fn an_irrational_modulus_is_enclosed() {
    // x³ + x = t has the principal values ±2√−1/√27.
    let radius = pencil(&[1, 0, 1, 0], &[-1]).radius().unwrap().unwrap();
    let squares = Interval::new(
        radius.lower().clone().square(),
        radius.upper().clone().square(),
    );
    assert!(squares.contains(&ratio(4, 27)) && squares.width() < 1e-30);
    assert_eq!(pencil(&[1, 0, 0], &[1]).radius(), Ok(None));
}

#[test]
fn the_first_example_has_catalans_numbers_and_a_negative_power() {
    let branches = pencil(&[1, -1], &[1, 0, 0]).branches(6, 30).unwrap();
    let expected = [(0, [1, -1, 2, -5, 14, -42]), (-1, [-1, -1, 1, -2, 5, -14])];
    assert_eq!(branches.len(), 2);
    for (branch, (first_power, coefficients)) in branches.iter().zip(expected) {
        assert_eq!((branch.roots, branch.first_power), (1, first_power));
        for (found, expected) in branch.coefficients.iter().zip(coefficients) {
            assert_near(found, expected, 25);
        }
    }
}

#[rstest]
#[case::negative_fractional_powers(&[1, -1], &[1, 0, 0, 0])]
#[case::triple_root(&[1, -1, 0, 0, 0], &[4, 1, -4])]
#[case::equal_degrees(&[1, 0, 1], &[2, 1, 0])]
fn the_series_sum_to_the_roots(#[case] fixed: &[i64], #[case] varied: &[i64]) {
    let mut roots = centres(&(&descending(fixed).times(&4096.into()) + &descending(varied)));
    for branch in pencil(fixed, varied).branches(40, 40).unwrap() {
        let m = branch.roots as u32;
        for turn in 0..m {
            let tau = Complex::with_val(200, Complex::root_of_unity(m, turn)) >> (12 / m);
            let sum = branch.sum(&tau);
            let is_near = |root: &Complex| *(root.clone() - &sum).abs().real() < 1e-20;
            roots.remove(roots.iter().position(is_near).unwrap());
        }
    }
    assert!(roots.is_empty());
}

#[test]
fn descending_series_come_from_the_inverted_parameter() {
    // x² − 1 = t gives x = √t (1 + 1/(2t) − …).
    let branches = pencil(&[1, 0, -1], &[-1])
        .inverted()
        .branches(3, 20)
        .unwrap();
    assert_eq!((branches[0].roots, branches[0].first_power), (2, -1));
    assert_near(&branches[0].coefficients[2], 0.5, 15);
}

#[test]
fn two_ovals_become_one_at_the_principal_modulus() {
    let cassini = pencil(&[1, 0, -1], &[-1]);
    let groups = |modulus| cassini.level(&modulus).map(|level| level.groups.len());
    assert_eq!(groups(ratio(999_999, 1_000_000)), Ok(2));
    assert_eq!(groups(ratio(1, 1)), Err(Error::PrincipalModulus));
    assert_eq!(groups(ratio(1_000_001, 1_000_000)), Ok(1));
    for point in &cassini.level(&ratio(1, 2)).unwrap().curves[0].points {
        assert_near(&(point.clone().pow(2u32) - 1u32).abs(), 0.5, 6);
    }
}

#[test]
fn a_curve_of_the_second_species_belongs_to_the_group_around_it() {
    let level = pencil(&[1, 0, 1], &[-1, 0]).level(&5.into()).unwrap();
    let species: Vec<Species> = level.curves.iter().map(|curve| curve.species).collect();
    assert_eq!(species, [Species::Second, Species::First]);
    assert_eq!(level.groups.len(), 1);
    // Below 1/4 the root that comes from infinity is a group by itself.
    let level = pencil(&[1, -1], &[1, 0, 0]).level(&ratio(1, 5)).unwrap();
    assert_eq!(level.groups.len(), 2);
}

#[test]
fn refusals() {
    let new = |fixed, varied| Pencil::new(descending(fixed), descending(varied));
    assert_eq!(new(&[1, 0, 0], &[1, 0]), Err(Error::Degenerate));
    assert_eq!(new(&[1], &[2]), Err(Error::Degenerate));
    assert_eq!(pencil(&[1, 0], &[1]).level(&0.into()), Err(Error::Modulus));
    assert_eq!(
        pencil(&[1, 0], &[1]).branches(usize::MAX, 5),
        Err(Error::Exhausted)
    );
}

proptest! {
    #![proptest_config(seeded(16))]

    /// Each principal value passed joins as many groups as it has equal roots.
    #[test]
    fn groups_are_counted_by_the_principal_values(f in unequal(5), numerator in 1i64..400) {
        let (pencil, modulus) = (Pencil::of_values(&f).unwrap(), ratio(numerator, 101));
        let values = pencil.principal_values().unwrap();
        let passed = values.iter().filter(|value| *value.t.centre().clone().abs().real() < modulus);
        let joined: usize = passed.map(|value| value.roots - 1).sum();
        prop_assert_eq!(pencil.level(&modulus).unwrap().groups.len(), f.degree() - joined);
    }

    #[test]
    fn a_principal_value_solves_the_equation_and_its_derivative(fixed in random(4, 5), varied in random(3, 5)) {
        prop_assume!(fixed.gcd(&varied).degree() == 0);
        for value in Pencil::new(fixed.clone(), varied.clone()).unwrap().principal_values().unwrap() {
            for order in 0..value.roots {
                let at = |p: &poly_core::IntPoly| {
                    let terms = p.nth_derivative(order).into_coefficients().into_iter().rev();
                    terms.fold(Complex::new(200), |sum, c| sum * value.x.centre() + c)
                };
                assert_near(&(at(&fixed) + at(&varied) * value.t.centre()), 0, 25);
            }
        }
    }
}
