//! Mathematics as MathML Core.

use maud::{Markup, html};

use crate::layout::Math;
use crate::layout::math::Atom;

/// MathML does not break lines, so a formula of more atoms than this is set term by term.
const UNBROKEN: usize = 30;

fn row(atoms: &[Atom], continued: bool) -> Markup {
    let mut items: Vec<Markup> = Vec::new();
    for atom in atoms {
        let item = match atom {
            Atom::Number(digits) => html! { mn { (digits) } },
            Atom::Fraction(above, below) => html! { mfrac { mn { (above) } mn { (below) } } },
            Atom::Letter(letter) => html! { mi { (letter) } },
            Atom::Mark(mark @ ('′' | '″')) => html! { mo lspace="0" rspace="0" { (mark) } },
            Atom::Mark(mark) => {
                html! { mo stretchy="false" form=[(continued && items.is_empty()).then_some("infix")] { (mark) } }
            }
            Atom::Space => continue,
            Atom::Raised(inner) => {
                html! { msup { mrow { @if let Some(base) = items.pop() { (base) } } (row(inner, false)) } }
            }
            Atom::Lowered(inner) => {
                html! { msub { mrow { @if let Some(base) = items.pop() { (base) } } (row(inner, false)) } }
            }
        };
        items.push(item);
    }
    html! { mrow { @for item in items { (item) } } }
}

/// A formula in the plain notation of [`Math::new`].
pub(super) fn formula(text: &str) -> Markup {
    let Math(atoms) = Math::new(text);
    let long = atoms.len() > UNBROKEN;
    let terms = atoms
        .chunk_by(|a, b| !(long && *a == Atom::Space && matches!(b, Atom::Mark('+' | '−' | '='))));
    html! { span.formula { @for (index, term) in terms.enumerate() { math { (row(term, index > 0)) } wbr; } } }
}
