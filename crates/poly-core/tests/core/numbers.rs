use std::cmp::Ordering;

use poly_core::sturm::Census;
use poly_core::{Algebraic, Decimal, IntPoly, Integer, Rational, Sign};
use proptest::prelude::*;
use rstest::rstest;
use test_polys::{any_family, descending, planted, random, ratio, seeded};

fn root_of_two() -> Algebraic {
    Census::new(&descending(&[1, 0, -2])).roots().remove(1)
}

#[rstest]
#[case(ratio(2, 3), 2, "0.66", "0.67")]
#[case(ratio(-1, 8), 2, "-0.12", "-0.13")]
#[case(ratio(-1, 1000), 2, "-0.00", "-0.00")]
#[case(ratio(1999, 200), 2, "9.99", "10.00")]
#[case(ratio(-7, 2), 0, "-3", "-4")]
#[case(ratio(-3, 1), 1, "-3.0", "-3.0")]
fn fractions_are_cut_and_rounded(
    #[case] x: Rational,
    #[case] places: u32,
    #[case] cut: &str,
    #[case] rounded: &str,
) {
    assert_eq!(Decimal::cut(&x, places).to_string(), cut);
    assert_eq!(Decimal::rounded(&x, places).to_string(), rounded);
    assert_eq!(Algebraic::from(x.clone()).cut(places).to_string(), cut);
    assert_eq!(Algebraic::from(x).rounded(places).to_string(), rounded);
}

#[test]
fn two_thousand_digits_agree_with_an_integer_square_root() {
    let expected = (Integer::from(Integer::u_pow_u(10, 4000)) * 2u32).sqrt();
    assert_eq!(
        root_of_two().cut(2000).to_string().replace('.', ""),
        expected.to_string()
    );
}

#[test]
fn one_number_from_two_equations_is_equal() {
    let mut other = Census::new(&descending(&[1, 0, -5, 0, 6])).roots();
    assert_eq!(root_of_two().compare(&mut other[2]), Ordering::Equal);
    assert_eq!(root_of_two().compare(&mut other[3]), Ordering::Less);
}

#[test]
fn a_tiny_value_has_its_sign() {
    assert_eq!(
        root_of_two().sign_of(&descending(&[470_832, -665_857])),
        Sign::Negative
    );
    assert_eq!(
        root_of_two().sign_of(&descending(&[1, 0, 0, 0, -4])),
        Sign::Zero
    );
    assert_eq!(root_of_two().sign_of(&IntPoly::zero()), Sign::Zero);
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn digits_agree_with_plain_bisection(f in any_family(7), places in 0u32..25) {
        for mut root in Census::new(&f).roots() {
            let mut twin = root.clone();
            (0..200).for_each(|_| twin.bisect());
            let digits = root.cut(places);
            // At a root that is itself a decimal the two ends differ, and the outer one is right.
            let ends = [twin.interval().lower(), twin.interval().upper()];
            let outer = ends.into_iter().max_by_key(|end| (*end).clone().abs()).unwrap();
            prop_assert_eq!(digits.value(), Decimal::cut(outer, places).value());
        }
    }

    #[test]
    fn order_and_sign_agree_with_planted_fractions((mut a, f) in planted(6), (mut b, g) in planted(6), h in random(4, 3)) {
        a.dedup();
        b.dedup();
        for (mut root, x) in Census::new(&f).roots().into_iter().zip(&a) {
            prop_assert_eq!(root.clone().sign_of(&h), h.sign_at(x));
            prop_assert_eq!(root.clone().floor(), Integer::from(x.floor_ref()));
            for (mut other, y) in Census::new(&g).roots().into_iter().zip(&b) {
                prop_assert_eq!(root.compare(&mut other), x.cmp(y));
            }
        }
    }
}
