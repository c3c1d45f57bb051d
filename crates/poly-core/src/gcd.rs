//! The greatest common divisor, found modulo primes and proved by division.

use rug::Integer;

use crate::budget::unmetered;
use crate::modular::Prime;
use crate::{Budget, Coefficient, Exhausted, IntPoly, kronecker};

/// From coefficients of this many bits on, one gcd of integers costs less than the primes, whose
/// cost grows as the square of the length.
const LONG_COEFFICIENTS: u64 = 200_000;

impl IntPoly {
    /// The greatest common divisor over the rationals, made primitive with a positive leading
    /// coefficient. It is 1 for polynomials without a common root, and zero only if both are.
    ///
    /// Coprime polynomials usually cost n² operations on words.
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        unmetered(|budget| self.gcd_within(other, budget))
    }

    /// As [`gcd`](Self::gcd), giving up when the budget is spent.
    pub fn gcd_within(&self, other: &Self, budget: &mut Budget) -> Result<Self, Exhausted> {
        Ok(Common::of(self.clone(), other.clone(), budget)?.divisor)
    }

    fn normalised(self, budget: &mut Budget) -> Result<Self, Exhausted> {
        // A gcd of integers costs some twenty products.
        let leading = self.leading().map_or(0, Coefficient::bits);
        budget.spend_products(20, leading, leading)?;
        let primitive = self.primitive();
        Ok(match primitive.leading() {
            Some(top) if *top < 0 => -&primitive,
            _ => primitive,
        })
    }
}

/// The gcd of two polynomials, and their quotients by it.
pub(crate) struct Common {
    pub(crate) divisor: IntPoly,
    pub(crate) cofactors: [IntPoly; 2],
}

impl Common {
    pub(crate) fn of(a: IntPoly, b: IntPoly, budget: &mut Budget) -> Result<Self, Exhausted> {
        let (Some(top_a), Some(top_b)) = (a.leading(), b.leading()) else {
            let divisor = (&a + &b).normalised(budget)?;
            let constant = |f: &IntPoly| match (f.leading(), divisor.leading()) {
                (Some(top), Some(lead)) => IntPoly::monomial(top / lead, 0),
                _ => IntPoly::zero(),
            };
            let cofactors = [constant(&a), constant(&b)];
            return Ok(Self { divisor, cofactors });
        };
        // Modulo a prime that spares the leading coefficients the gcd can only gain degree, so a
        // common divisor of the degree seen there is the greatest.
        let spares = |prime: Prime| prime.residue(top_a) != 0 && prime.residue(top_b) != 0;
        let mut prime = Prime::FIRST;
        let mut lifted: Option<Lifted> = None;
        loop {
            while !spares(prime) {
                budget.spend(20_000 + top_a.bits().max(top_b.bits()) / 32)?;
                prime = prime.next();
            }
            let image = prime.gcd(&a, &b, budget)?;
            let degree = image.len() - 1;
            if degree == 0 {
                return Ok(Self {
                    divisor: IntPoly::monomial(1, 0),
                    cofactors: [a, b],
                });
            }
            let mut guess = None;
            if lifted
                .as_ref()
                .is_none_or(|lifted| image.len() < lifted.row.len())
            {
                budget.spend_products(20, top_a.bits(), top_b.bits())?;
                lifted = Some(Lifted::new(top_a.gcd_ref(top_b).into(), image.len()));
                guess = shortcut(&a, &b, degree, budget)?;
            }
            if let Some(lifted) = lifted
                .as_mut()
                .filter(|lifted| lifted.row.len() == image.len())
            {
                let settled = lifted.absorb(prime, &image, budget)?;
                guess = guess.or_else(|| settled.then(|| IntPoly::new(lifted.row.clone())));
            }
            if let Some(guess) = guess.filter(|guess| guess.degree() == degree) {
                let divisor = guess.normalised(budget)?;
                if let Some(first) = kronecker::quotient(&a, &divisor, budget)?
                    && let Some(second) = kronecker::quotient(&b, &divisor, budget)?
                {
                    return Ok(Self {
                        divisor,
                        cofactors: [first, second],
                    });
                }
            }
            budget.spend(20_000)?;
            prime = prime.next();
        }
    }
}

/// A likely gcd of the given degree, where there is a quicker way to it than more primes.
fn shortcut(
    a: &IntPoly,
    b: &IntPoly,
    degree: usize,
    budget: &mut Budget,
) -> Result<Option<IntPoly>, Exhausted> {
    if let Some(whole) = [a, b].into_iter().find(|f| f.degree() == degree) {
        Ok(Some(whole.clone()))
    } else if a.bits().min(b.bits()) >= LONG_COEFFICIENTS {
        kronecker::likely_gcd(a, b, budget)
    } else {
        Ok(None)
    }
}

/// The multiple of the gcd with a given leading coefficient, known modulo a product of primes.
struct Lifted {
    leading: Integer,
    /// The residues that are nearest to zero.
    row: Vec<Integer>,
    modulus: Integer,
}

impl Lifted {
    fn new(leading: Integer, terms: usize) -> Self {
        Self {
            leading,
            row: vec![Integer::new(); terms],
            modulus: Integer::from(1),
        }
    }

    /// Takes in the monic gcd modulo one more prime, and says whether the row seems complete.
    fn absorb(
        &mut self,
        prime: Prime,
        image: &[u64],
        budget: &mut Budget,
    ) -> Result<bool, Exhausted> {
        budget.spend_products(3 * image.len() as u64, self.modulus.bits(), 1)?;
        let leading = prime.residue(&self.leading);
        let inverse = prime.inverse(prime.residue(&self.modulus));
        let mut settled = true;
        for (c, &residue) in self.row.iter_mut().zip(image) {
            let lack = prime.difference(prime.product(residue, leading), prime.residue(c));
            let digit = prime.product(lack, inverse);
            let digit = digit as i64
                - if digit > prime.0 / 2 {
                    prime.0 as i64
                } else {
                    0
                };
            *c += &self.modulus * digit;
            // A wrong digit is spread over 62 bits, so short ones are nearly always the last.
            settled &= digit.unsigned_abs() < 1 << 32;
        }
        self.modulus *= prime.0;
        Ok(settled)
    }
}
