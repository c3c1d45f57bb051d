//! The claims of a case, in the author's tables where they have a seat, and otherwise in a list.

use casebook::{ClaimId, Outcome, Seat, Verdict};
use maud::{Markup, html};

use super::Edition;
use super::marking::{self, Side};
use super::mathml::prose;

/// A claim in a table.
struct Seated {
    id: ClaimId,
    seat: Seat,
}

impl Edition<'_> {
    /// The verdict, as the link by which the claim is cited.
    fn cite(&self, id: ClaimId) -> Markup {
        let (outcome, anchor) = (&self.verification[id], self.addresses.anchor(id));
        html! { a.verdict.(outcome.verdict) id=(anchor) href={ "#" (anchor) } title={ "Link to the " (outcome.label) } { (outcome.verdict) } }
    }

    fn list(&self, ids: &[ClaimId]) -> Markup {
        html! {
            table.stacked.claims {
                thead { tr { th { "Figure" } th { "Printed" } th { "Recomputed" } th { "Verdict" } } }
                tbody {
                    @for &id in ids {
                        @let outcome = &self.verification[id];
                        tr {
                            th scope="row" { (prose(&outcome.label)) @if let Some(note) = &outcome.note { small { (note) } } }
                            td.figures data-head="printed" { (marking::figure(outcome, Side::Printed)) }
                            td.figures data-head="recomputed" {
                                (marking::figure(outcome, Side::Computed))
                                @if let Some(remark) = outcome.remark.as_ref().filter(|remark| *remark != "exact") { small { (prose(remark)) } }
                            }
                            td { (self.cite(id)) @if let Some(objection) = outcome.objection { small { (objection) } } }
                        }
                    }
                }
            }
        }
    }

    fn cells(&self, row: &[Seated], width: usize, side: Side) -> Markup {
        let mut cells = vec![html! {}; width];
        for Seated { id, seat } in row {
            let outcome = &self.verification[*id];
            outcome
                .cells
                .iter()
                .zip(&mut cells[seat.first_column..])
                .for_each(|(cell, place)| *place = marking::cell(outcome, cell, side));
        }
        html! { @for cell in cells { td { (cell) } } }
    }

    fn table(&self, seated: &[Seated]) -> Markup {
        let outcome = |claim: &Seated| &self.verification[claim.id];
        let end = |claim: &Seated| claim.seat.first_column + outcome(claim).cells.len();
        let (first, width) = (
            &seated[0].seat,
            seated
                .iter()
                .map(end)
                .max()
                .unwrap_or(0)
                .max(seated[0].seat.columns.len()),
        );
        let differs = |outcome: &Outcome| {
            outcome
                .cells
                .iter()
                .any(|cell| cell.printed != cell.computed)
        };
        html! {
            div.scroll {
                table.working {
                    caption { (prose(&first.caption)) }
                    thead { tr { td {} @for column in 0..width { th scope="col" { (first.columns.get(column).map_or("", String::as_str)) } } td {} } }
                    @for row in seated.chunk_by(|a, b| a.seat.row == b.seat.row && end(a) <= b.seat.first_column) {
                        tbody {
                            tr {
                                th scope="row" { (prose(&row[0].seat.row)) }
                                (self.cells(row, width, Side::Printed))
                                td.verdicts.several[row.len() > 1] { @for claim in row { (self.cite(claim.id)) " " } }
                            }
                            @if row.iter().map(outcome).any(differs) {
                                tr.recomputed { th scope="row" { "recomputed" } (self.cells(row, width, Side::Computed)) td {} }
                            }
                        }
                    }
                }
            }
            @if seated.iter().any(|claim| outcome(claim).lost > 0) {
                p.note { "The copy does not show which cells are lost. They are put where the surviving ones fit." }
            }
            @for claim in seated.iter().map(outcome) {
                @for note in claim.note.iter().cloned().chain(claim.objection.map(|objection| objection.to_string())) {
                    p.note { "On the " (prose(&claim.label)) ": " (note) }
                }
            }
        }
    }

    pub(super) fn claims(&self, case: usize) -> Markup {
        let checked = &self.verification.cases[case];
        let fits = |outcome: &Outcome| {
            outcome.verdict != Verdict::Undecided && outcome.form != casebook::Form::Absent
        };
        let seats = checked
            .seats()
            .into_iter()
            .zip(&checked.claims)
            .map(|(seat, outcome)| seat.filter(|_| fits(outcome)));
        let claims: Vec<(ClaimId, Option<Seat>)> = seats
            .enumerate()
            .map(|(claim, seat)| (ClaimId { case, claim }, seat))
            .collect();
        let together = |a: &Option<Seat>, b: &Option<Seat>| {
            a.as_ref().map(|seat| (&seat.caption, &seat.columns))
                == b.as_ref().map(|seat| (&seat.caption, &seat.columns))
        };
        html! {
            @for place in claims.chunk_by(|a, b| self.verification[a.0].at == self.verification[b.0].at) {
                @let at = &self.verification[place[0].0].at;
                @if *at != checked.source().at || place[0].0.claim > 0 { h4 { (at) } }
                @for run in place.chunk_by(|a, b| together(&a.1, &b.1)) {
                    @let seated: Vec<Seated> = run.iter().filter_map(|(id, seat)| Some(Seated { id: *id, seat: seat.clone()? })).collect();
                    // One number alone makes no table.
                    @if seated.is_empty() || (seated.len() == 1 && seated[0].seat.columns.len() == 1) { (self.list(&run.iter().map(|claim| claim.0).collect::<Vec<_>>())) } @else { (self.table(&seated)) }
                }
            }
        }
    }
}
