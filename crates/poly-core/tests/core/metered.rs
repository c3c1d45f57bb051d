use poly_core::sturm::Census;
use poly_core::{Budget, Exhausted, IntPoly, Integer};
use proptest::prelude::*;
use test_polys::{any_family, descending, random, seeded};

#[test]
fn a_comparison_stops_when_the_budget_is_spent() {
    let scale = Integer::from(1) << 2000u32;
    let near = &descending(&[1, 0, -2]).times(&scale) + &IntPoly::monomial(1, 0);
    let mut root = Census::new(&descending(&[1, 0, -2])).roots().remove(1);
    let mut other = Census::new(&near).roots().remove(1);
    let mut compare = |mut budget| root.compare_within(&mut other, &mut budget);
    assert_eq!(compare(Budget::new(10_000)), Err(Exhausted));
    assert!(compare(Budget::unlimited()).unwrap().is_gt());
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn metered_comparison_agrees_with_the_plain_one(f in any_family(5), g in random(3, 9)) {
        for root in Census::new(&f).roots() {
            for other in Census::new(&(&f * &g)).roots() {
                let plain = root.clone().compare(&mut other.clone());
                let metered = root.clone().compare_within(&mut other.clone(), &mut Budget::unlimited());
                prop_assert_eq!(metered, Ok(plain));
            }
        }
    }
}
