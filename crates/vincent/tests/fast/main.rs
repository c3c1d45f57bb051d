//! The fast solver against Sturm's count.

use poly_core::sturm::Census;
use proptest::prelude::*;
use test_polys::{any_family, seeded};
use vincent::fast;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn sturm_accepts_the_intervals(f in any_family(10)) {
        prop_assert_eq!(Census::new(&f).audit(&fast::isolate(&f).unwrap()), Ok(()));
    }
}
