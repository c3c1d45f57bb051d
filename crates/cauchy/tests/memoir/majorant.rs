//! § I: bounds on terms and remainders.

use cauchy::{Error, Majorant};
use poly_core::rug::ops::Pow;
use poly_core::{Integer, Rational};
use test_polys::ratio;

#[test]
fn the_binomial_bounds_exceed_the_true_terms_and_remainders() {
    let theta = ratio(1, 5);
    for a in 1..4u32 {
        // At t = −θ every term is positive, which is the worst case.
        let mut remainder = (Rational::from(1) - &theta).recip().pow(a) - 1u32;
        for n in 1..20u32 {
            let term = theta.clone().pow(n) * Integer::from(n + a - 1).binomial(n);
            let bound = Majorant::binomial(a as u16, n as u16).unwrap();
            assert!(term < bound.term(&theta, n as u16).unwrap());
            assert!(remainder < bound.remainder(&theta, n as u16).unwrap());
            remainder -= term;
        }
    }
}

#[test]
fn the_exponential_bound_is_within_stirlings_factor_of_the_term() {
    for n in 1..30u16 {
        let term = ratio(1, 2).pow(u32::from(n)) / Integer::from(Integer::factorial(n.into()));
        let bound = Majorant::exponential(n)
            .unwrap()
            .term(&ratio(1, 2), n)
            .unwrap();
        let square = (bound / term).square();
        assert!(square > 6 * n && square < 8 * n);
    }
}

#[test]
fn a_modulus_on_the_circle_has_no_bound() {
    let bound = Majorant::new(2.into(), 3.into()).unwrap();
    assert_eq!(bound.remainder(&1.into(), 2), Ok(ratio(3, 2)));
    assert_eq!(bound.remainder(&2.into(), 2), Err(Error::Modulus));
    assert_eq!(Majorant::exponential(0), Err(Error::Modulus));
}
