//! The front page: the works, the chief findings, and all the errata.

use casebook::{Cause, ClaimId, Example, Survival, Verdict};
use maud::{Markup, PreEscaped, html};

use super::Edition;
use super::example::tally_line;
use super::marking::{Side, figure};
use crate::works::{Memoir, Work};
use crate::{export, wording};

const CAUSES: [Cause; 3] = [Cause::Carried, Cause::Slip, Cause::Unknown];

/// An example whose errors were carried on, or touch its equation or its conclusion.
struct Finding<'a> {
    index: usize,
    example: &'a Example,
    /// The first errors that matter, each with the length of its chain.
    heads: Vec<(ClaimId, usize)>,
}

impl Edition<'_> {
    fn work(&self, work: &Work) -> Markup {
        html! {
            section.work {
                h3 { (work.title()) }
                @if let Some(memoir) = Memoir::named(work.name) { p.citation { (memoir.author) ", " cite lang="fr" { (memoir.paper) } ". " (memoir.imprint) } }
                p { (tally_line(work.tally(self.verification))) }
                ul.contents {
                    @for example in &work.examples {
                        @let index = self.addresses.example_of(example.cases[0]);
                        @let (places, tally) = (wording::places(self.verification, example), self.tally(example));
                        li {
                            a href=(self.addresses.example(index)) { @if places.is_empty() { (self.first_case(example).file) } @else { (places) } }
                            span.subject { @if let Some(equation) = self.equation(example) { (equation) } @else { (self.first_case(example).title().unwrap_or_default()) } }
                            span.count {
                                @if tally.of(Verdict::Refuted) > 0 { (tally.of(Verdict::Refuted)) " refuted " }
                                @if tally.of(Verdict::Undecided) > 0 { (tally.of(Verdict::Undecided)) " undecided " }
                                @if tally.of(Verdict::Erratum) > 0 { (wording::counted(tally.of(Verdict::Erratum), "erratum", "errata")) }
                            }
                        }
                    }
                }
            }
        }
    }

    /// Those that overturn a conclusion first, then by the length of their chains.
    fn findings(&self) -> Vec<Finding<'_>> {
        let verification = self.verification;
        let derived = |id: &ClaimId| {
            verification[*id]
                .diagnosis
                .as_ref()
                .and_then(|diagnosis| diagnosis.follows)
                .is_some_and(|link| !link.repeats)
        };
        let matters = |id: &ClaimId| {
            derived(id) || verification[*id].conclusion || verification[*id].kind == "equation"
        };
        let finding = |index: usize| {
            let example = &verification.examples[index];
            let chains = export::chains(verification, example.cases.iter().copied());
            let heads: Vec<_> = chains
                .iter()
                .filter(|chain| chain.iter().any(matters))
                .map(|chain| (chain[0], wording::carried_from(&verification[chain[0]])))
                .collect();
            (!heads.is_empty()).then_some(Finding {
                index,
                example,
                heads,
            })
        };
        let mut findings: Vec<Finding> = (0..verification.examples.len())
            .filter_map(finding)
            .collect();
        findings.sort_by_key(|finding| {
            std::cmp::Reverse((
                matches!(finding.example.survival, Some(Survival::Fails(_))),
                finding.heads[0].1,
            ))
        });
        findings
    }

    fn finding(&self, finding: &Finding) -> Markup {
        const MOST_HEADS: usize = 3;
        let contradictions = self
            .verification
            .shared
            .iter()
            .filter(|shared| shared.examples.binary_search(&finding.index).is_ok())
            .flat_map(|shared| &shared.contradictions);
        html! {
            p { a.place href=(self.addresses.example(finding.index)) { (self.citation(finding.example)) } " " @if let Some(equation) = self.equation(finding.example) { (equation) } }
            @for &(id, followers) in finding.heads.iter().take(MOST_HEADS) {
                p {
                    (self.named(id)) ": " (self.reading(id))
                    @if followers > 0 { " (" (wording::followers(followers)) " from it)" }
                }
                @if let Some(note) = self.verification[id].erratum.as_ref().and_then(|erratum| erratum.note.as_ref()) { p.note { (note) } }
            }
            @if finding.heads.len() > MOST_HEADS { p.note { "And " (finding.heads.len() - MOST_HEADS) " more." } }
            @if let Some(survival) = finding.example.survival.as_ref().filter(|survival| **survival != Survival::Unstated) { p { strong { (self.survival(survival)) } } }
            @for &pair in contradictions.filter(|pair| finding.example.cases.contains(&pair.wrong.case)).take(1) { p { (self.contradiction(pair)) } }
        }
    }

    fn errata(&self, works: &[Work]) -> Markup {
        html! {
            form id="filter" hidden {
                label { "Memoir " select name="work" { option value="" { "all" } @for work in works { option value=(work.name) { (work.title()) } } } }
                label { "Cause " select name="cause" { option value="" { "all" } @for cause in CAUSES { option value=(cause) { (cause) } } } }
                output {}
            }
            table.stacked.errata id="errata" {
                thead { tr { th { "Place" } th { "Printed" } th { "Correct" } th { "Cause" } } }
                tbody {
                    @for work in works {
                        @for chain in work.chains(self.verification) {
                            @for (place, &id) in chain.iter().enumerate() {
                                @let outcome = &self.verification[id];
                                tr.follower[place > 0] data-work=(work.name) data-cause=(export::cause(outcome)) {
                                    th scope="row" { small { (work.title()) } (self.named(id)) }
                                    td.figures data-head="printed" { (figure(outcome, Side::Printed)) }
                                    td.figures data-head="correct" { (figure(outcome, Side::Computed)) }
                                    td data-head="cause" { (export::cause(outcome)) @if outcome.verdict != Verdict::Erratum { " " span.verdict.refuted { "refuted" } } }
                                }
                            }
                        }
                    }
                }
            }
            script { (PreEscaped(include_str!("filter.js"))) }
        }
    }

    pub(super) fn front_page(&self) -> Vec<u8> {
        let (works, findings) = (Work::all(self.verification), self.findings());
        let title = if self.of_corpus {
            "Five memoirs on solving equations"
        } else {
            "Worked examples on solving equations"
        };
        let body = html! {
            header {
                h1 { (title) }
                p.kicker { "Their printed figures, recomputed in exact arithmetic" }
            }
            p.summary { (tally_line(self.verification.tally())) " " (self.provenance()) }
            nav { a href="#works" { "The works" } a href="#findings" { "Chief findings" } a href="#all" { "All errata" } a href="#terms" { "Terms and files" } }
            @if !self.verification.errors.is_empty() {
                h2 { "Not checked" }
                ul { @for error in &self.verification.errors { li { (error) } } }
            }
            h2 id="works" { "The works" }
            @for work in &works { (self.work(work)) }
            h2 id="findings" { "Chief findings" }
            p.note { @if findings.is_empty() { "No error changes" } @else { "The errors that change" } " a conclusion or an equation, or that were carried on." }
            ol.findings { @for finding in &findings { li { (self.finding(finding)) } } }
            h2 id="all" { "All errata" }
            p.note { "Chains come first; an arrow marks a figure that follows from an earlier wrong one." }
            (self.errata(&works))
            h2 id="terms" { "Terms and files" }
            dl {
                dt { "confirmed" } dd { "Printed and computed agree." }
                dt { "partial" } dd { "The copy has lost some cells, and those that survive agree." }
                dt { "erratum" } dd { "They differ, and the recorded correction is what is computed." }
                dt { "refuted" } dd { "They differ and nothing is recorded, or the record is wrong." }
                dt { "undecided" } dd { "A work limit was reached. This is no verdict on the author." }
                dt { "slip" } dd { "Other printed figures show that the right value was in hand." }
                dt { "carried" } dd { "Later figures follow from the wrong one, or it follows from an earlier one." }
                dt { "unknown" } dd { "The figures do not say." }
            }
            p {
                "For a spreadsheet: " a href="claims.csv" { "claims.csv" } " and " a href="errata.csv" { "errata.csv" }
                ", in which an apostrophe keeps each figure as text. For a paper: " a href="errata.tex" { "errata.tex" } "."
            }
        };
        self.page(title, &body)
    }
}
