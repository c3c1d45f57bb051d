use poly_core::sturm::{Census, Discrepancy};
use poly_core::{Budget, Exhausted, Interval, IsolatedRoot, Point, Rational};
use proptest::prelude::*;
use test_polys::{any_family, descending, planted, ratio, seeded, small_fraction, with_roots};

#[test]
fn the_audit_catches_each_kind_of_wrong_answer() {
    let census = Census::new(&with_roots(&[ratio(1, 2), ratio(1, 2), ratio(3, 1)]));
    let root = |a: i32, b: i32, multiplicity| IsolatedRoot::new(Interval::new(a, b), multiplicity);
    assert_eq!(census.audit(&[root(0, 3, 2), root(3, 3, 1)]), Ok(()));
    assert_eq!(census.audit(&[root(0, 1, 2)]), Err(Discrepancy::Missing(1)));
    assert!(matches!(
        census.audit(&[root(0, 4, 3)]),
        Err(Discrepancy::NotIsolating { count: 2, .. })
    ));
    assert!(matches!(
        census.audit(&[root(0, 1, 1), root(2, 4, 1)]),
        Err(Discrepancy::Multiplicity { actual: 2, .. })
    ));
    assert!(matches!(
        census.audit(&[root(0, 2, 2), root(1, 4, 1)]),
        Err(Discrepancy::Disorder(..))
    ));
    assert!(matches!(
        census.audit(&[root(3, 3, 1), root(3, 3, 1)]),
        Err(Discrepancy::Disorder(..))
    ));
}

#[test]
fn a_spent_budget_is_no_answer() {
    assert_eq!(
        Census::within(&descending(&[1, 0, -7, 7]), &mut Budget::new(10)).err(),
        Some(Exhausted)
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn counts_agree_with_planted_roots((roots, f) in planted(9), a in small_fraction(), b in small_fraction()) {
        let census = Census::new(&f);
        let mut inside: Vec<_> = roots.iter().filter(|root| a < **root && **root < b).collect();
        let (a, b) = (Point::from(a), Point::from(b));
        prop_assert_eq!(census.count(&a, &b), inside.len());
        inside.dedup();
        prop_assert_eq!(census.count_distinct(&a, &b), inside.len());
        prop_assert_eq!(census.imaginary(), 2);
    }

    #[test]
    fn every_root_is_isolated_inside_the_bound(f in any_family(9)) {
        let census = Census::new(&f);
        let bound = Rational::from(f.root_bound());
        prop_assert_eq!(census.count(&(-bound.clone()).into(), &bound.into()), f.degree() - census.imaginary());
        prop_assert_eq!(census.audit(&census.isolate()), Ok(()));
    }
}
