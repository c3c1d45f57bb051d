use poly_core::{IntPoly, Integer, Interval, Rational, Sign};
use pretty_assertions::assert_eq;
use rstest::rstest;
use test_polys::{descending, with_roots};
use vincent::fast;

fn power_of_ten(exponent: u32) -> Integer {
    Integer::u_pow_u(10, exponent).into()
}

fn wilkinson(degree: i32) -> IntPoly {
    with_roots(&(1..=degree).map(Rational::from).collect::<Vec<_>>())
}

fn chebyshev(degree: usize) -> IntPoly {
    let start = (descending(&[1]), descending(&[1, 0]));
    let step = |(before, last): (IntPoly, IntPoly), _| {
        let next = &(&last * &descending(&[2, 0])) - &before;
        (last, next)
    };
    (0..degree).fold(start, step).0
}

/// xⁿ + `factor` · g^`power`.
fn mignotte(degree: usize, factor: i32, g: &[i64], power: u32) -> IntPoly {
    &IntPoly::monomial(1, degree) + &descending(g).pow(power).times(&factor.into())
}

/// As many separate changes of sign as there are roots leave no room for a fault.
#[rstest]
#[case::integers(wilkinson(150), 150)]
#[case::nearly_integers(&wilkinson(90) - &descending(&[1]), 90)]
#[case::far_from_zero((&wilkinson(40) - &descending(&[1])).shifted(&-power_of_ten(40)), 40)]
#[case::even(chebyshev(150), 150)]
#[case::odd(chebyshev(91), 91)]
#[case::neither(chebyshev(90).shifted(&1.into()), 90)]
#[case::pair_at_a_fraction(mignotte(600, -2, &[101, -1], 2), 4)]
#[case::imaginary_pair(mignotte(600, 2, &[5, -1], 2), 0)]
#[case::pair_at_an_irrational(mignotte(201, -1, &[1 << 40, 1, -1], 2), 3)]
#[case::triple(mignotte(200, -2, &[7, -1], 3), 2)]
#[case::long_pair(&IntPoly::new(vec![power_of_ten(3000), 1.into()]).pow(2) - &descending(&[2]), 2)]
#[case::binomial(&IntPoly::monomial(1, 10_000) - &descending(&[2]), 2)]
#[case::zero_coefficient_in_a_branch(IntPoly::from_coefficients((1..=601).map(|i| if i % 2 == 0 { -i } else { i })), 0)]
fn each_known_root_gets_a_change_of_sign(#[case] f: IntPoly, #[case] count: usize) {
    let roots = fast::isolate(&f).unwrap();
    assert_eq!(roots.len(), count);
    assert!(roots.is_sorted_by(|a, b| a.interval.precedes(&b.interval)));
    for root in roots {
        let (lower, upper) = (root.interval.lower(), root.interval.upper());
        // The exact value, since a sign may rest on the same estimates as the solver.
        let inside = |end: &Rational, beside: fn(&IntPoly, &Rational) -> Sign| match Sign::of(
            &f.value_at(end),
        ) {
            Sign::Zero => beside(&f, end),
            sign => sign,
        };
        assert_eq!(
            inside(lower, IntPoly::sign_above),
            -inside(upper, IntPoly::sign_below)
        );
    }
}

#[test]
fn a_close_pair_far_from_zero_has_its_digits() {
    let f = &IntPoly::new(vec![-power_of_ten(200_000), 1.into()]).pow(2) - &descending(&[2]);
    let digits = fast::digits(&fast::roots(&f).unwrap(), 4).unwrap();
    assert!(digits[0].to_string() == format!("{}8.5857", "9".repeat(199_999)));
    assert!(digits[1].to_string() == format!("1{}1.4142", "0".repeat(199_999)));
}

#[test]
fn high_multiplicities_are_counted() {
    let f = &descending(&[3, -1]).pow(700) * &descending(&[1, 0, -2]).pow(150);
    let found: Vec<_> = fast::isolate(&f)
        .unwrap()
        .into_iter()
        .map(|root| (root.interval, root.multiplicity))
        .collect();
    let third = Interval::exact(Rational::from((1, 3)));
    assert_eq!(
        found,
        [
            (Interval::new(-2, -1), 150),
            (third, 700),
            (Interval::new(1, 2), 150)
        ]
    );
}

#[test]
fn a_fraction_too_long_to_be_found_still_has_its_exact_digits() {
    let long = Rational::from((power_of_ten(300) + 1, power_of_ten(300)));
    let f = &with_roots(&[long]) * &descending(&[1, 0, 1]);
    let digits = fast::digits(&fast::roots(&f).unwrap(), 700).unwrap();
    assert_eq!(
        digits[0].to_string(),
        format!("1.{}1{}", "0".repeat(299), "0".repeat(400))
    );
}
