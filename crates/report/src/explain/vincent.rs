//! Vincent's layout.

use notation::Equation;

use super::Request;
use crate::layout::{Math, Sheet, phrase};

pub(super) fn sheet(equation: &Equation, _request: &Request) -> Result<Sheet, vincent::Error> {
    let mut sheet = Sheet::default();
    sheet.heading(phrase![
        Math::poly(equation.poly(), equation.unknown()),
        " = 0"
    ]);
    Ok(sheet)
}
