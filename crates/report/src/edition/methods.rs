//! An example's equation by every author's method, with the figures.

use casebook::{Method, Solution};
use maud::{Markup, html};
use poly_core::IntPoly;

use super::mathml::formula;
use crate::figures::{self, Figure};
use crate::works::Memoir;

/// Every method is run and drawn only up to this size, at which a page takes a second at most.
const MOST_DEGREE: usize = 12;
const MOST_BITS: u64 = 128;
const PLACES: u32 = 8;

const SOLVERS: [(Method, &str); 4] = [
    (Method::Fourier, "Fourier"),
    (Method::Vincent, "Vincent"),
    (Method::Cauchy, "Cauchy"),
    (Method::Maleyx, "Maleyx"),
];

fn roots(solution: &Solution) -> Markup {
    html! {
        @for root in &solution.roots {
            span.root {
                (formula(&root.isolated.interval.to_string()))
                @if root.isolated.multiplicity > 1 { " (×" (root.isolated.multiplicity) ")" }
            } " "
        }
        @if solution.roots.is_empty() { "none" }
    }
}

fn drawn(method: Option<Method>, f: &IntPoly) -> Vec<Option<Figure>> {
    match method {
        Some(Method::Fourier) => vec![figures::tangents(f)],
        Some(Method::Vincent) => vec![figures::tree(f)],
        Some(Method::Cauchy) => vec![figures::paths(f), figures::levels(f)],
        Some(Method::Maleyx) => vec![figures::separators(f)],
        _ => vec![figures::steps(f)],
    }
}

/// The two sections of a page that come from the equation alone.
pub(super) struct Sections {
    /// The curve, and the figures of the example's own author.
    pub own: Markup,
    pub others: Markup,
}

pub(super) fn sections(f: &IntPoly, memoir: Option<&Memoir>) -> Sections {
    if !(1..=MOST_DEGREE).contains(&f.degree()) || f.bits() > MOST_BITS {
        let others = html! { p.note { "Figures and other methods are shown for degrees 1 to " (MOST_DEGREE) " and coefficients of up to 38 digits. For this equation, use " code { "memoirs explain" } "." } };
        return Sections {
            own: html! {},
            others,
        };
    }
    let solved = SOLVERS.map(|(method, author)| (method, author, method.solve(f, PLACES)));
    let found = || {
        solved.iter().filter_map(|(method, author, solution)| {
            Some((*method, *author, solution.as_ref().ok()?))
        })
    };
    let own_method = memoir.map(|memoir| memoir.method);
    let curve = found()
        .find(|(method, ..)| own_method == Some(Some(*method)))
        .or_else(|| found().next())
        .and_then(|(_, author, solution)| {
            figures::curve(
                f,
                &solution
                    .roots
                    .iter()
                    .map(|root| root.isolated.clone())
                    .collect::<Vec<_>>(),
                &format!("{author}'s method"),
            )
        });
    let digits = |solution: &Solution| {
        solution
            .roots
            .iter()
            .filter_map(|root| root.digits.as_ref())
            .map(ToString::to_string)
            .collect::<Vec<_>>()
    };
    let agreed = found()
        .map(|(.., solution)| digits(solution))
        .reduce(|a, b| if a == b { a } else { Vec::new() })
        .filter(|digits| !digits.is_empty());
    let newton = sylvester::NewtonRule::new(f);
    let others = SOLVERS
        .iter()
        .map(|solver| Some(solver.0))
        .chain([None])
        .filter(|&method| Some(method) != own_method);
    Sections {
        own: html! { @for figure in [curve].into_iter().chain(own_method.into_iter().flat_map(|method| drawn(method, f))).flatten() { (figure) } },
        others: html! {
            table.stacked.methods {
                thead { tr { th { "Method" } th { "Intervals of the real roots" } th { "Imaginary" } } }
                tbody {
                    @for (_, author, solution) in &solved {
                        tr {
                            th scope="row" { (author) }
                            @match solution {
                                Ok(solution) => { td data-head="real" { (roots(solution)) } td data-head="imaginary" { (solution.imaginary()) } }
                                Err(error) => td colspan="2" { (error) },
                            }
                        }
                    }
                    @if let Ok(newton) = &newton {
                        tr {
                            th scope="row" { "Newton's rule" }
                            td data-head="real" { "at most " (newton.positive()) " positive and " (newton.negative()) " negative" }
                            td data-head="imaginary" { "at least " (newton.imaginary()) }
                        }
                    }
                }
            }
            @if let Some(digits) = agreed { p { "They agree on the real roots, cut at " (PLACES) " places: " (digits.join("; ").replace('-', "−")) "." } }
            @for figure in others.flat_map(|method| drawn(method, f)).flatten() { (figure) }
        },
    }
}
