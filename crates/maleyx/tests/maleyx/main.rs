//! Maleyx's articles, the traps in his text, and both routes against Sturm's count.

mod articles;
mod laws;
mod traps;

use maleyx::{Route, Separation, separate};
use poly_core::IntPoly;
use poly_core::sturm::Census;
use test_polys::descending;

/// Judges a working and all its auxiliaries: the roots by Sturm's count, and each sign read from
/// the order by substitution.
#[track_caller]
fn audited(working: Separation) -> Separation {
    for part in working.with_descendants() {
        let f = part.equation();
        assert_eq!(Census::new(f).audit(part.roots()), Ok(()), "{f}");
        for separator in part.separators() {
            assert_eq!(separator.value.clone().sign_of(f), separator.sign, "{f}");
            let mut station = part.stations()[separator.station].value.clone();
            assert!(station.compare(&mut separator.value.clone()).is_eq(), "{f}");
        }
    }
    working
}

#[track_caller]
fn solved(coefficients: &[i64]) -> Separation {
    audited(separate(&descending(coefficients), Route::Halving).unwrap())
}

/// A polynomial from its terms, each a coefficient and an exponent.
fn sum(terms: &[(i64, usize)]) -> IntPoly {
    let add = |sum, &(c, exponent): &(i64, usize)| &sum + &IntPoly::monomial(c, exponent);
    terms.iter().fold(IntPoly::zero(), add)
}
