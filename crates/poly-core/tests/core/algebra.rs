use poly_core::{IntPoly, Integer, MultiPoly, RatPoly, Rational, Sign, SquareFree};
use proptest::prelude::*;
use rstest::rstest;
use test_polys::{any_family, descending, random, ratio, seeded, small_fraction};

fn value_by_powers(f: &IntPoly, x: &Rational) -> Rational {
    let power = |exponent| (0..exponent).fold(Rational::from(1), |power, _| power * x);
    f.coefficients()
        .iter()
        .enumerate()
        .map(|(exponent, c)| power(exponent) * c)
        .sum()
}

fn shift_by_expansion(f: &RatPoly, by: &Rational) -> RatPoly {
    let binomial = RatPoly::new(vec![by.clone(), 1.into()]);
    f.coefficients()
        .iter()
        .zip(0..)
        .fold(RatPoly::zero(), |sum, (c, k)| {
            &sum + &binomial.pow(k).times(c)
        })
}

fn monic(f: &RatPoly) -> RatPoly {
    f.times(&f.leading().unwrap().clone().recip())
}

fn gcd_by_fractions(a: &RatPoly, b: &RatPoly) -> RatPoly {
    a.div_rem(b).map_or_else(
        || monic(a),
        |(_, remainder)| gcd_by_fractions(b, &remainder),
    )
}

#[rstest]
#[case(&[1, 0, -7, 7], "x^3 - 7x + 7")]
#[case(&[-1, -1, 0], "-x^2 - x")]
#[case(&[-1], "-1")]
#[case(&[], "0")]
fn polynomials_print_as_books_do(#[case] coefficients: &[i64], #[case] text: &str) {
    assert_eq!(descending(coefficients).to_string(), text);
}

#[test]
fn division_by_zero_or_with_a_remainder_is_refused() {
    let f = descending(&[1, 0, -2]);
    assert_eq!(f.div_exact(&IntPoly::zero()), None);
    assert_eq!(f.div_exact(&descending(&[1, -1])), None);
    assert_eq!(f.div_exact(&descending(&[2, 0, -4])), None);
    assert_eq!(f.to_rational().div_rem(&RatPoly::zero()), None);
}

#[test]
fn signs_beside_a_double_root_are_alike() {
    let (f, x) = (descending(&[-9, 6, -1]), ratio(1, 3));
    assert_eq!(
        [f.sign_below(&x), f.sign_at(&x), f.sign_above(&x)],
        [Sign::Negative, Sign::Zero, Sign::Negative]
    );
    assert_eq!(f.multiplicity_at(&x), 2);
}

#[test]
fn letters_expand_and_cancel() {
    let (p, q) = (MultiPoly::letter("p"), MultiPoly::letter("q"));
    let square = (&p + &q).pow(2);
    assert_eq!((&square - &(&p - &q).pow(2)).to_string(), "4p q");
    assert_eq!(square.derivative("p").to_string(), "2q + 2p");
    assert_eq!(square.substituted("q", &-&p).as_constant(), Some(0.into()));
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn horner_agrees_with_a_sum_of_powers(f in any_family(9), x in small_fraction()) {
        let value = value_by_powers(&f, &x);
        prop_assert_eq!(f.sign_at(&x), Sign::of(&value));
        prop_assert_eq!(f.value_at(&x), value);
    }

    #[test]
    fn shifts_agree_with_the_binomial_theorem(f in any_family(9), by in small_fraction()) {
        prop_assert_eq!(f.to_rational().shifted(&by), shift_by_expansion(&f.to_rational(), &by));
        let whole = Rational::from(by.numer());
        prop_assert_eq!(f.shifted(by.numer()).to_rational(), shift_by_expansion(&f.to_rational(), &whole));
    }

    #[test]
    fn scaling_the_roots_scales_the_values(f in any_family(9), q in 1i64..7, x in small_fraction()) {
        let scaled = f.with_roots_times(&q.into(), &mut poly_core::Budget::unlimited()).unwrap();
        let expected = value_by_powers(&f, &x) * q.pow(f.degree() as u32);
        prop_assert_eq!(value_by_powers(&scaled, &(x * q)), expected);
    }

    #[test]
    fn a_high_derivative_is_repeated_differentiation(f in any_family(9), order in 0usize..11) {
        prop_assert_eq!(f.nth_derivative(order), (0..order).fold(f, |g, _| g.derivative()));
    }

    #[test]
    fn the_primitive_remainder_is_a_positive_multiple(a in random(8, 20), b in random(5, 20)) {
        let (quotient, remainder) = a.to_rational().div_rem(&b.to_rational()).unwrap();
        prop_assert_eq!(&(&quotient * &b.to_rational()) + &remainder, a.to_rational());
        prop_assert_eq!(a.primitive_remainder(&b), remainder.cleared().primitive());
    }

    #[test]
    fn the_gcd_agrees_with_euclid(a in random(5, 9), b in random(5, 9), common in any_family(5)) {
        for (a, b) in [(&a * &common, &b * &common), (a, b)] {
            prop_assert_eq!(monic(&a.gcd(&b).to_rational()), gcd_by_fractions(&a.to_rational(), &b.to_rational()));
        }
    }

    #[test]
    fn square_free_factors_multiply_back(f in any_family(9), scale in 1i64..7) {
        let parts = SquareFree::new(&f.times(&Integer::from(-scale)));
        let powers = parts.factors().iter().map(|factor| factor.poly().pow(factor.multiplicity() as u32));
        let product = powers.fold(descending(&[1]), |product, power| &product * &power);
        prop_assert_eq!(monic(&product.to_rational()), monic(&f.to_rational()));
        let radical = parts.radical().to_rational();
        prop_assert_eq!(gcd_by_fractions(&radical, &radical.derivative()).degree(), 0);
    }
}
