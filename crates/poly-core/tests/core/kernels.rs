//! The fast kernels against obvious twins, on inputs large enough to reach each of their paths.

use poly_core::sturm::Census;
use poly_core::{Budget, Decimal, IntPoly, Integer, Interval, Rational, Sign, SquareFree};
use proptest::collection::vec;
use proptest::prelude::*;
use rstest::rstest;
use test_polys::{any_family, descending, random, seeded, with_roots};

/// Up to `words` words, often all zeros or all ones so that carries run far.
fn long(words: usize) -> impl Strategy<Value = Integer> {
    let word =
        prop_oneof![3 => any::<u64>(), 1 => Just(0), 1 => Just(u64::MAX), 1 => Just(1 << 63)];
    (vec(word, 0..=words), 0u32..64, any::<bool>()).prop_map(|(words, cut, negative)| {
        let n = words
            .into_iter()
            .fold(Integer::new(), |n, word| (n << 64) + word)
            >> cut;
        if negative { -n } else { n }
    })
}

fn dense(terms: std::ops::Range<usize>, words: usize) -> impl Strategy<Value = IntPoly> {
    vec(long(words), terms).prop_map(IntPoly::new)
}

fn gapped() -> impl Strategy<Value = IntPoly> {
    vec((0usize..90, long(3)), 1..6).prop_map(|terms| {
        terms.into_iter().fold(IntPoly::zero(), |sum, (i, c)| {
            &sum + &IntPoly::monomial(c, i)
        })
    })
}

fn point() -> impl Strategy<Value = Rational> {
    let denominator = prop_oneof![Just(Integer::new()), long(2)];
    (long(2), denominator, -150i32..150)
        .prop_map(|(p, q, twos)| Rational::from((p, q.abs() + 1)) << twos)
}

fn value_by_fractions(f: &IntPoly, x: &Rational) -> Rational {
    f.coefficients()
        .iter()
        .rev()
        .fold(Rational::new(), |sum, c| sum * x + c)
}

fn gcd_by_remainders(a: &IntPoly, b: &IntPoly) -> IntPoly {
    match b.is_zero() {
        true if a.leading().is_some_and(|top| *top < 0) => (-a).primitive(),
        true => a.clone().primitive(),
        false => gcd_by_remainders(b, &a.primitive_remainder(b)),
    }
}

/// The cut of a root of the square-free `f` by halving its interval with exact values.
fn cut_by_halving(f: &IntPoly, interval: &Interval, places: u32) -> Decimal {
    let sign = |x: &Rational| Sign::of(&value_by_fractions(f, x));
    let (mut lower, mut upper) = (interval.lower().clone(), interval.upper().clone());
    let below = f.sign_above(&lower);
    loop {
        let cuts = [&lower, &upper].map(|end| Decimal::cut(end, places));
        let inside = |cut: &&Decimal| lower < cut.value() && cut.value() < upper;
        if cuts[0] == cuts[1] {
            return cuts[0].clone();
        } else if let Some(cut) = cuts
            .iter()
            .filter(inside)
            .find(|cut| sign(&cut.value()) == Sign::Zero)
        {
            return Decimal::cut(&cut.value(), places);
        }
        let middle = Rational::from(&lower + &upper) / 2;
        match sign(&middle) {
            Sign::Zero => return Decimal::cut(&middle, places),
            sign if sign == below => lower = middle,
            _ => upper = middle,
        }
    }
}

/// The first two primes that the gcd works with.
fn first_primes() -> [Integer; 2] {
    let first = (Integer::from(1) << 62u32).next_prime();
    [first.clone(), first.next_prime()]
}

#[rstest]
fn an_unlucky_prime_does_not_mislead_the_gcd(#[values(0, 1)] which: usize) {
    let prime = first_primes()[which].clone();
    let common = IntPoly::new(vec![Integer::from(7) << 300, 5.into(), 1.into()]);
    let alike = IntPoly::new(vec![prime.clone() + 1, 1.into()]);
    let vanishing = IntPoly::new(vec![1.into(), prime]);
    let x_plus_one = descending(&[1, 1]);
    assert_eq!(alike.gcd(&x_plus_one), descending(&[1]));
    assert_eq!((&common * &alike).gcd(&(&common * &x_plus_one)), common);
    assert_eq!(
        (&vanishing * &common).gcd(&(&vanishing * &alike)),
        vanishing
    );
}

#[test]
fn a_gcd_with_very_long_coefficients_is_within_a_small_budget() {
    let common = IntPoly::new(vec![
        Integer::u_pow_u(7, 200_000).into(),
        (-3).into(),
        2.into(),
    ]);
    let (a, b) = (
        &common * &descending(&[1, 0, 5]),
        &common * &descending(&[3, 1]),
    );
    assert_eq!(a.gcd_within(&b, &mut Budget::new(500_000_000)), Ok(common));
}

#[test]
fn a_quotient_far_longer_than_its_dividend_is_found() {
    let ones = IntPoly::from_coefficients([1; 8]).pow(60);
    let difference = descending(&[1, -1]).pow(60);
    let f = &(&ones * &difference) * &IntPoly::from_coefficients(1..=8);
    assert_eq!(f.gcd(&(&difference * &descending(&[1, 2]))), difference);
}

#[test]
fn a_sparse_value_of_ten_billion_bits_is_estimated() {
    let f = &IntPoly::monomial(-3, 10_000) + &descending(&[1, 1]);
    let value = f
        .estimate_at(
            &(Rational::from(1) << 1_000_000),
            10,
            &mut Budget::new(1_000_000_000),
        )
        .unwrap();
    assert_eq!(
        (value.sign(), value.magnitude()),
        (Sign::Negative, 10_000_000_002)
    );
}

proptest! {
    #![proptest_config(seeded(60))]

    /// The root of a nudged square has a long run of zeros or nines.
    #[test]
    fn many_places_are_those_of_an_integer_square_root(
        base in 1u32..99, scale in 0u32..3000, nudge in -1i32..=1, plain in any::<bool>(), places in 590u32..2600
    ) {
        let ten_to = |power: u32| Integer::from(Integer::u_pow_u(10, power));
        let below = ten_to(scale) * 100u32;
        let above = ten_to(scale) * if plain { base } else { base * base } + nudge;
        let units = (ten_to(2 * places) * &above / &below).sqrt();
        let expected = Decimal::cut(&Rational::from((units, ten_to(places))), places).to_string();
        prop_assume!(above > 0);
        let parts = SquareFree::new(&IntPoly::new(vec![-above, 0.into(), below]));
        let cut = |end: i32| parts.root_in(&Interval::new(0, end)).unwrap().cut(places).to_string();
        prop_assert_eq!(cut(-16), format!("-{expected}"));
        prop_assert_eq!(cut(16), expected);
    }

    #[test]
    fn a_packed_product_is_the_schoolbook_one(a in dense(20..50, 3), b in dense(20..50, 4)) {
        prop_assert_eq!((&a * &b).to_rational(), &a.to_rational() * &b.to_rational());
        prop_assert_eq!((&a * &a).to_rational(), &a.to_rational() * &a.to_rational());
    }

    #[test]
    fn a_shift_by_digits_is_horners(f in prop_oneof![dense(38..75, 5), gapped()], by in prop_oneof![Just(Integer::from(1)), long(1)]) {
        prop_assert_eq!(f.shifted(&by).to_rational(), f.to_rational().shifted(&by.into()));
    }

    #[test]
    fn a_gcd_by_many_primes_is_euclids(a in dense(0..5, 3), b in dense(0..5, 3), common in dense(1..6, 6)) {
        let (a, b) = (&a * &common, &b * &common);
        prop_assert_eq!(a.gcd(&b), gcd_by_remainders(&a, &b));
    }

    #[test]
    fn long_square_free_parts_are_the_planted_ones(a in dense(28..34, 2), b in dense(28..34, 1)) {
        let [a, b] = [a, b].map(|f| gcd_by_remainders(&(&(&f * &descending(&[1, 0])) + &descending(&[1])), &IntPoly::zero()));
        let parts = SquareFree::new(&(&a * &b.pow(3)));
        let found: Vec<_> = parts.factors().iter().map(|part| (part.poly(), part.multiplicity())).collect();
        prop_assert_eq!(found, [(&a, 1), (&b, 3)]);
    }

    #[test]
    fn digits_are_those_of_halving(f in any_family(8), places in 0u32..45) {
        for mut root in Census::new(&f).roots() {
            let expected = cut_by_halving(root.poly(), root.interval(), places);
            prop_assert_eq!(root.cut(places), expected);
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn an_estimate_is_as_close_as_asked(
        f in prop_oneof![dense(0..30, 4), gapped()], x in point(), nearness in 0u32..2500, bits in 1u32..200, planted in 0..3
    ) {
        let f = match planted {
            0 => f,
            1 => &f * &with_roots(std::slice::from_ref(&x)),
            _ => &f * &with_roots(&[(Rational::from(1) >> nearness) + &x]),
        };
        let exact = value_by_fractions(&f, &x);
        let estimate = f.estimate_at(&x, bits, &mut Budget::unlimited())?;
        let estimate = Rational::from(estimate.mantissa()) << estimate.exponent() as isize;
        prop_assert!((estimate - &exact).abs() <= exact.clone().abs() >> bits);
        prop_assert_eq!(f.sign_at(&x), Sign::of(&exact));
        prop_assert_eq!(f.value_at(&x), exact);
    }

    #[test]
    fn refinement_keeps_the_root(base in random(3, 9), depth in 0u32..120, rest in random(5, 9), bits in 0u32..900) {
        let f = &base.pow(2).times(&(Integer::from(1) << depth)) + &rest;
        let (census, width) = (Census::new(&f), Rational::from((2, 3)) >> bits);
        for mut root in census.roots() {
            let before = root.interval().clone();
            root.refine_to(&width);
            let (lower, upper) = (root.interval().lower(), root.interval().upper());
            prop_assert!(root.interval().width() <= width && before.lower() <= lower && upper <= before.upper());
            match root.interval().is_exact() {
                true => prop_assert_eq!(value_by_fractions(&f, lower), 0),
                false => prop_assert_eq!(census.count_distinct(&lower.clone().into(), &upper.clone().into()), 1),
            }
        }
    }
}
