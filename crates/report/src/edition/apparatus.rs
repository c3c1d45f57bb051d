//! The diagnosis of each wrong figure, with its chain.

use casebook::{ClaimId, Example, Survival, Verdict};
use maud::{Markup, html};

use super::Edition;
use super::marking::{Side, figure};
use super::mathml::prose;
use crate::{export, wording};

/// Starts a sentence.
pub(super) fn capitalised(text: &str) -> String {
    let mut chars = text.chars();
    chars
        .next()
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(chars)
        .collect()
}

impl Edition<'_> {
    /// A claim's name, linked to it.
    pub(super) fn named(&self, id: ClaimId) -> Markup {
        let outcome = &self.verification[id];
        html! {
            a href=(self.addresses.claim(id)) {
                (prose(&outcome.label)) @if !outcome.at.is_empty() { " (" (outcome.at) ")" }
            }
        }
    }

    /// "printed for correct", as a list of errata has it.
    pub(super) fn reading(&self, id: ClaimId) -> Markup {
        let outcome = &self.verification[id];
        html! { span.figures { (figure(outcome, Side::Printed)) } i.for { " for " } span.figures { (figure(outcome, Side::Computed)) } }
    }

    fn entry(&self, id: ClaimId) -> Markup {
        let outcome = &self.verification[id];
        html! {
            p { (self.named(id)) ": " (self.reading(id)) @if outcome.verdict != Verdict::Erratum { " " span.verdict.refuted { "refuted" } } }
            p.note {
                @if let Some(diagnosis) = &outcome.diagnosis {
                    "Computed: " (diagnosis.slip) ". "
                    (capitalised(&wording::relation(diagnosis, |other| wording::name(&self.verification[other])))) ". "
                }
                @if let Some(erratum) = &outcome.erratum { "Recorded as " i { (erratum.cause) } ". " (erratum.note.as_deref().unwrap_or_default()) }
            }
        }
    }

    pub(super) fn survival(&self, survival: &Survival) -> Markup {
        html! {
            (capitalised(wording::survival(survival)))
            @if let Survival::Fails(ids) = survival {
                ": see the " (self.named(ids[0]))
                @if ids.len() > 1 { " and " (ids.len() - 1) " more" }
            }
            "."
        }
    }

    pub(super) fn apparatus(&self, example: &Example) -> Markup {
        let chains = export::chains(self.verification, example.cases.iter().copied());
        let suggestions = example
            .cases
            .iter()
            .filter_map(|&case| self.verification.cases[case].suggestion.as_ref());
        html! {
            @if !chains.is_empty() {
                h2 id="_errata" { "What went wrong" }
                @for suggestion in suggestions { p { "A suggestion: " (wording::suggestion(suggestion)) "." } }
                ol.apparatus {
                    @for chain in &chains {
                        li {
                            (self.entry(chain[0]))
                            @if chain.len() > 1 { ol.chain { @for &id in &chain[1..] { li { (self.entry(id)) } } } }
                        }
                    }
                }
            }
        }
    }
}
