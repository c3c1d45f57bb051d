//! Every root to 30 places by § II in steps.

use criterion::Criterion;
use poly_core::{IntPoly, Rational};
use test_polys::{descending, with_roots};

fn main() {
    let mut criterion = Criterion::default().sample_size(10).configure_from_args();
    for degree in [12, 50] {
        let integers: Vec<Rational> = (1..=degree).map(Rational::from).collect();
        let equations = [
            (
                "trinomial",
                &IntPoly::monomial(1, degree) + &descending(&[1, 1]),
            ),
            ("roots 1 to n", with_roots(&integers)),
        ];
        for (name, f) in equations {
            criterion.bench_function(&format!("{name}, degree {degree}"), |bencher| {
                bencher.iter(|| cauchy::solve(&f, 30).expect("this is within the limits"));
            });
        }
    }
    criterion.final_summary();
}
