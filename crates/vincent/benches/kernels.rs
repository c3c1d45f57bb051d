//! The kernels of `poly-core`, and the fast solver on inputs that take each of its paths.

use std::time::Duration;

use criterion::{BenchmarkId, Criterion};
use poly_core::{IntPoly, Integer, Rational, SquareFree};
use test_polys::{descending, with_roots};
use vincent::fast;

/// Coefficients of `bits` bits that follow no pattern: the low bits of powers of 3, centred.
fn scrambled(degree: u32, bits: u32) -> IntPoly {
    let coefficient = |i: u32| {
        let power = Integer::from(Integer::u_pow_u(3, 2 * bits + 97 * i + degree + 100));
        (power >> 64u32).keep_signed_bits(bits)
    };
    IntPoly::from_coefficients((0..=degree).map(coefficient))
}

fn wilkinson(degree: u32) -> IntPoly {
    with_roots(&(1..=degree).map(Rational::from).collect::<Vec<_>>())
}

/// Times `work` on the input that `make` builds at each size.
fn measure<I, O>(
    criterion: &mut Criterion,
    name: &str,
    sizes: [u32; 2],
    make: impl Fn(u32) -> I,
    work: impl Fn(&I) -> O,
) {
    let mut group = criterion.benchmark_group(name);
    for size in sizes {
        group.bench_function(BenchmarkId::from_parameter(size), |bencher| {
            let input = make(size);
            bencher.iter(|| work(&input));
        });
    }
}

fn kernels(criterion: &mut Criterion) {
    let sizes = [30, 500];
    let dense = |degree| scrambled(degree, 500);
    let pair = |degree| (dense(degree), dense(degree + 1));
    measure(criterion, "product", sizes, pair, |(a, b)| a * b);
    measure(criterion, "shift by 1", sizes, dense, |f| {
        f.shifted(&1.into())
    });
    measure(criterion, "shift by 1001", sizes, dense, |f| {
        f.shifted(&1001.into())
    });
    measure(criterion, "coprime gcd", sizes, pair, |(a, b)| a.gcd(b));
    let repeated = |degree: u32| &dense(degree / 3).pow(2) * &dense(degree / 3 + 1);
    measure(
        criterion,
        "square-free parts",
        sizes,
        repeated,
        SquareFree::new,
    );
    let x = Rational::from((1_234_567_891, 987_654_323));
    measure(criterion, "value", sizes, dense, |f| f.value_at(&x));
    measure(criterion, "sign", sizes, dense, |f| f.sign_at(&x));
    let root = fast::roots(&descending(&[1, 0, -7, 7])).expect("a small cubic")[0].algebraic();
    measure(
        criterion,
        "places",
        [100, 100_000],
        |places| places,
        |&places| root.clone().cut(places),
    );
}

fn solver(criterion: &mut Criterion) {
    let solve = |f: &IntPoly| fast::isolate(f).expect("within the limits");
    let irrational = |degree| &wilkinson(degree) - &descending(&[1]);
    let cluster =
        |degree| &IntPoly::monomial(1, degree as usize) - &descending(&[1000, 0, -1]).pow(2);
    measure(
        criterion,
        "isolate random",
        [30, 1000],
        |degree| scrambled(degree, 10),
        solve,
    );
    measure(criterion, "isolate rational", [30, 300], wilkinson, solve);
    measure(criterion, "isolate all real", [30, 300], irrational, solve);
    measure(criterion, "isolate cluster", [31, 301], cluster, solve);
}

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1))
        .configure_from_args();
    kernels(&mut criterion);
    solver(&mut criterion);
    criterion.final_summary();
}
