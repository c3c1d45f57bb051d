//! The equations of three or four terms whose separators are roots of binomials or of quadratics
//! in a power of x (VI).

use poly_core::{IntPoly, RatPoly, Rational};

use crate::{Division, Error};

/// A form of equation treated in VI, with its exponents.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// 1°: xᵐ + pxⁿ + q.
    Trinomial {
        /// The degree.
        m: usize,
        /// The exponent of the middle term.
        n: usize,
    },
    /// 2°, first form: xᵐ + axᵐ⁻ʳ + bxᵐ⁻²ʳ + c.
    ProgressionFromTop {
        /// The degree.
        m: usize,
        /// The step of the exponents.
        r: usize,
    },
    /// 2°, second form: xⁿ + ax²ʳ + bxʳ + c, where n need not be the degree.
    ProgressionFromConstant {
        /// The exponent that stands apart.
        n: usize,
        /// The step of the exponents.
        r: usize,
    },
    /// 3°: xᵐ + axᵐ⁻ʳ + bxʳ + c. Of the two middle exponents, r is the smaller.
    Balanced {
        /// The degree.
        m: usize,
        /// The lower middle exponent.
        r: usize,
    },
}

impl Family {
    /// Every form that `f` has, judged by the terms that do not vanish.
    pub fn of(f: &IntPoly) -> Vec<Self> {
        let present = |&exponent: &usize| f.coefficients()[exponent] != 0;
        let exponents: Vec<usize> = (0..f.coefficients().len()).filter(present).collect();
        match exponents[..] {
            [0, n, m] => vec![Self::Trinomial { m, n }],
            [0, low, high, m] => [
                (
                    m - high == high - low,
                    Self::ProgressionFromTop { m, r: m - high },
                ),
                (
                    high == 2 * low,
                    Self::ProgressionFromConstant { n: m, r: low },
                ),
                (
                    m == 2 * low,
                    Self::ProgressionFromConstant { n: high, r: low },
                ),
                (
                    m == 2 * high,
                    Self::ProgressionFromConstant { n: low, r: high },
                ),
                (low + high == m, Self::Balanced { m, r: low }),
            ]
            .into_iter()
            .filter_map(|(fits, family)| fits.then_some(family))
            .collect(),
            _ => Vec::new(),
        }
    }

    /// The divisions that Maleyx gives for this form, in his order, ready for
    /// [`separate_by`](crate::separate_by). There is none when `f` has not the form.
    ///
    /// In 2° the constant of the remainder is nc, where the copy prints c. In 3° his division
    /// works as worded only for 2 ≤ r ≤ (m − 2)/2 or m = 2r, so the identity behind it is used:
    /// φ = mxʳ + a(m − r) and f = x(xʳ + a).
    ///
    /// # Errors
    /// At a limit.
    pub fn divisions(self, f: &IntPoly) -> Result<Vec<Division>, Error> {
        if !Self::of(f).contains(&self) {
            return Ok(Vec::new());
        }
        let number = |n: usize| RatPoly::monomial(n, 0);
        let by_derivative = || Division::given(f, RatPoly::zero(), number(1));
        // eF − xF′ lacks the term in xᵉ.
        let removing = |e: usize| Division::given(f, number(e), RatPoly::monomial(1, 1));
        Ok(match self {
            Self::Trinomial { m, n } => vec![by_derivative()?, removing(m)?, removing(n)?],
            Self::ProgressionFromTop { .. } => vec![by_derivative()?],
            Self::ProgressionFromConstant { n, .. } => vec![removing(n)?],
            Self::Balanced { m, r } => {
                let a = Rational::from((f.coefficient(m - r), f.coefficient(m)));
                let multiplier = &RatPoly::monomial(m, r) + &number(m - r).times(&a);
                let quotient = &RatPoly::monomial(1, r + 1) + &RatPoly::monomial(a, 1);
                vec![Division::given(f, multiplier, quotient)?]
            }
        })
    }
}
