//! Art. 38 on Fourier's ten equations, and with other trial points.

use fourier::{Plan, examine, separate};
use poly_core::{Interval, Rational};
use pretty_assertions::assert_eq;
use rstest::rstest;
use test_polys::{descending, ratio};

use crate::{cuts, outcome};

#[rstest]
#[case::art_36(&[1, -3, -24, 95, -46, -101], &[-10, -1, 0, 1, 10], "2 3", "(-10, -1) (-1, 0) (3, 10) | (2, 3):2")]
#[case::art_37(&[1, -4, 0, -3, 23], &[0, 1, 10], "2 3", "(2, 3) (3, 10) | 0:2")]
#[case::art_29(&[1, 2, -3, 2], &[-10, -1, 0, 1], "", "(-10, -1) | (0, 1):2")]
#[case::art_30(&[1, 1, 0, 1, -25, -36], &[-10, -1, 0, 1, 10], "-2", "(-10, -2) (-2, -1) (1, 10) | 0:2")]
#[case::art_17(&[1, 0, -2, 0, -3, 4, -5, 6], &[-10, -1, 0, 1, 10], "1/2 2 3/2", "(-10, -1) (1, 3/2) (3/2, 2) | 0:2 (0, 1/2):2")]
#[case::art_18(&[1, 3, 2, -3, -2, -2], &[-1, 0, 1, 10], "", "(1, 10) | -1:2 (-1, 0):2")]
#[case::art_19(&[1, 0, -10, 0, 6, 1], &[-10, -1, 0, 1, 10], "-1/2", "(-10, -1) (-1, -1/2) (-1/2, 0) (0, 1) (1, 10) |")]
#[case::art_39_has_its_negative_root_above_minus_one(&[1, -1, 4, 1, -4], &[-1, 0, 1], "", "(-1, 0) (0, 1) | (0, 1):2")]
#[case::art_40(&[1, 1, 1, -2, 2, -1], &[-1, 0, 1], "-1/2 1/2", "(1/2, 1) | (-1/2, 0):2 (0, 1/2):2")]
#[case::art_41_with_123_x_squared(&[1, -12, 60, 0, 123, 4567, -89012], &[-10, -1, 0, 1, 10], "", "(-10, -1) (1, 10) | 0:2 (1, 10):2")]
fn his_equations(
    #[case] f: &[i64],
    #[case] table: &[i32],
    #[case] made: &str,
    #[case] result: &str,
) {
    let working = separate(&descending(f)).unwrap();
    let points: Vec<_> = working.table.iter().map(|line| line.x.clone()).collect();
    assert_eq!(points, table);
    assert_eq!(outcome(&working), result);
    assert_eq!(cuts(&working), made);
}

#[test]
fn the_tangents_of_art_39_belong_to_the_second_derivative() {
    let found = examine(&descending(&[1, -1, 4, 1, -4]), &Interval::new(0, 1)).unwrap();
    let test = &found.trials[0].subtangents;
    assert_eq!(test.order, 2);
    assert_eq!([&test.lower.value, &test.lower.slope], [&8, &-6]);
    assert_eq!([&test.upper.value, &test.upper.slope], [&14, &18]);
    assert_eq!(test.lower.foot(), ratio(4, 3));
    assert_eq!(test.upper.foot(), ratio(2, 9));
    assert_eq!(found.final_indices().to_string(), "0 1 0 0 1");
}

#[test]
fn equal_roots_of_a_derivative_alone_count_as_imaginary_in_art_41() {
    let f = descending(&[1, -12, 60, 0, 123, 4567, -89012]);
    let found = examine(&f, &Interval::new(1, 10)).unwrap();
    let test = found.trials[0].equal_roots.as_ref().unwrap();
    assert_eq!(test.divisor, descending(&[1, -2]));
    assert_eq!((test.equal, test.root_of_equation), (true, false));
    assert_eq!(found.final_indices().to_string(), "0 1 0 0 0 0 1");
}

#[test]
fn a_given_table_is_sorted_and_extended_until_it_encloses_the_roots() {
    let plan = Plan::default().table([7, 3, 7].map(Rational::from));
    let working = plan.separate(&descending(&[1, -45, -250])).unwrap();
    let lines = working.substitutions();
    let points: Vec<_> = lines.iter().map(|line| line.x.clone()).collect();
    assert_eq!(points, [-10, -1, 0, 3, 7, 10, 100]);
}

#[rstest]
#[case::tens(&[1, -65, 1054], "20 30 40 35 31")]
#[case::negative(&[1, 65, 1054], "-20 -30 -40 -35 -31")]
#[case::hundredths(&[10000, -500, 6], "1/2 1/10 1/20 1/100 1/50")]
fn cuts_step_outward_and_open_an_order_at_five(#[case] f: &[i64], #[case] made: &str) {
    assert_eq!(cuts(&separate(&descending(f)).unwrap()), made);
}
