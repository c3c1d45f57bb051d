//! Verdicts as text: in brief for a corpus, claim by claim for a few.

use std::io::{self, Write};

use casebook::{
    Cause, CheckedCase, ClaimId, Example, Form, Objection, Outcome, Survival, Tally, Verdict,
    Verification,
};

use crate::layout::text::wrap;
use crate::layout::{Phrase, Table};
use crate::terminal::inert;
use crate::works::Work;
use crate::{Palette, Selection, wording};

/// Up to so many claims, every one is listed.
const FEW_CLAIMS: usize = 24;
/// Up to so many errata, each is given in full.
const FEW_ERRATA: usize = 6;
/// The most lines of errata in brief for one work.
const BRIEF_LINES: usize = 12;

struct Writer<'a> {
    out: &'a mut dyn Write,
    verification: &'a Verification,
    selection: &'a Selection,
    palette: Palette,
}

/// The erratum to record, unless the computed figure is no correction that could be pasted.
fn to_paste(outcome: &Outcome) -> Option<String> {
    let pasteable = outcome.objection != Some(Objection::Needless)
        && outcome.kind != "equation"
        && !matches!(outcome.form, Form::Absent | Form::Formula);
    let correct = serde_json::to_string(outcome.computed.as_ref().filter(|_| pasteable)?).ok()?;
    let cause = match outcome.objection? {
        Objection::WrongCause(cause) => cause,
        _ => outcome
            .diagnosis
            .as_ref()
            .map_or(Cause::Unknown, |diagnosis| diagnosis.cause),
    };
    Some(format!(
        r#""erratum": {{ "correct": {correct}, "cause": "{cause}" }}"#
    ))
}

impl Writer<'_> {
    fn field(&mut self, name: &str, value: impl ToString) -> io::Result<()> {
        writeln!(self.out, "    {name:<9} {}", inert(value))
    }

    fn claim(&mut self, id: ClaimId) -> io::Result<()> {
        let verification = self.verification;
        let (case, outcome) = (&verification.cases[id.case], &verification[id]);
        let verdict = self
            .palette
            .paint(outcome.verdict, &format!("{:<9}", outcome.verdict));
        write!(
            self.out,
            "{verdict} {}:{}  {}",
            inert(&case.file),
            outcome.line,
            inert(wording::name(outcome))
        )?;
        let remark = outcome
            .remark
            .as_ref()
            .map_or_else(String::new, |remark| format!("  ({remark})"));
        match (outcome.verdict, &outcome.computed) {
            (Verdict::Partial, Some(computed)) => {
                return writeln!(
                    self.out,
                    "{}",
                    inert(format!(
                        ": {}, computed {computed}{remark}",
                        outcome.printed
                    ))
                );
            }
            (Verdict::Confirmed | Verdict::Undecided, _) => {
                return writeln!(
                    self.out,
                    "{}",
                    inert(format!(": {}{remark}", outcome.printed))
                );
            }
            _ => writeln!(self.out)?,
        }
        self.field("printed", &outcome.printed)?;
        self.field(
            "computed",
            format!(
                "{}{remark}",
                outcome
                    .computed
                    .as_ref()
                    .map(ToString::to_string)
                    .unwrap_or_default()
            ),
        )?;
        if let Some(diagnosis) = &outcome.diagnosis {
            self.field("differs", diagnosis.slip)?;
            self.field(
                "cause",
                wording::relation(diagnosis, |other| wording::name(&verification[other])),
            )?;
        }
        if let Some(erratum) = &outcome.erratum {
            let note = erratum
                .note
                .as_ref()
                .map_or_else(String::new, |note| format!(". {note}"));
            self.field(
                "recorded",
                format!("{} ({}){note}", erratum.correct, erratum.cause),
            )?;
        }
        if let Some(objection) = outcome
            .objection
            .filter(|&objection| objection != Objection::Unrecorded)
        {
            self.field("refuted", objection)?;
        }
        match to_paste(outcome).filter(|_| case.suggestion.is_none()) {
            Some(erratum) => writeln!(
                self.out,
                "    If the page does read so, record it in the claim:\n      {}",
                inert(erratum)
            ),
            None => Ok(()),
        }
    }

    fn suggestion(&mut self, case: &CheckedCase) -> io::Result<()> {
        let Some(suggestion) = case
            .suggestion
            .as_ref()
            .filter(|_| self.selection.tally_of([case]).total() > 0)
        else {
            return Ok(());
        };
        writeln!(
            self.out,
            "Suggestion for {}: {}.",
            inert(&case.file),
            wording::suggestion(suggestion)
        )?;
        writeln!(
            self.out,
            "    If the page does read as you typed it, record it beside \"equation\":"
        )?;
        writeln!(
            self.out,
            r#"      "erratum": {{ "correct": "{} = 0", "cause": "slip" }}"#,
            suggestion.equation
        )
    }

    /// Lists claims in the order of their files, but each chain under its first error.
    fn list(&mut self, wanted: impl Fn(&Outcome) -> bool) -> io::Result<bool> {
        let (verification, selection) = (self.verification, self.selection);
        let listed = |id: ClaimId| {
            wanted(&verification[id])
                && selection.lists(&verification.cases[id.case], &verification[id])
        };
        let mut any = false;
        for (id, outcome) in verification.claims() {
            let diagnosis = outcome.diagnosis.as_ref();
            if listed(id)
                && !diagnosis
                    .and_then(|diagnosis| diagnosis.head)
                    .is_some_and(listed)
            {
                let chain = diagnosis
                    .iter()
                    .flat_map(|diagnosis| &diagnosis.chain)
                    .copied()
                    .filter(|&id| listed(id));
                [id].into_iter()
                    .chain(chain)
                    .try_for_each(|id| self.claim(id))?;
                any = true;
            }
        }
        verification
            .cases
            .iter()
            .try_for_each(|case| self.suggestion(case))?;
        Ok(any)
    }

    /// One line for an example with wrong figures: how many, its chief chain, and its conclusion.
    fn brief(&self, example: &Example) -> Option<String> {
        let verification = self.verification;
        let cases = || {
            example
                .cases
                .iter()
                .map(|&index| &verification.cases[index])
        };
        let wrong = || {
            cases().flat_map(|case| {
                case.claims
                    .iter()
                    .filter(|outcome| outcome.is_wrong() && self.selection.covers(case, outcome))
            })
        };
        let errata = wrong()
            .filter(|outcome| outcome.verdict == Verdict::Erratum)
            .count();
        let counts = [
            (errata, "erratum", "errata"),
            (wrong().count() - errata, "refuted", "refuted"),
        ];
        let counts: Vec<String> = counts
            .iter()
            .filter(|count| count.0 > 0)
            .map(|&(count, one, many)| wording::counted(count, one, many))
            .collect();
        let followers = wording::carried_from;
        let chief = wrong().max_by_key(|outcome| followers(outcome))?;
        let chain = if followers(chief) > 0 {
            format!(", {} carried from the {}", followers(chief), chief.label)
        } else {
            String::new()
        };
        let equation = if wrong().any(|outcome| outcome.kind == "equation") {
            ", one in the equation"
        } else {
            ""
        };
        let survival = example
            .survival
            .as_ref()
            .filter(|survival| **survival != Survival::Unstated);
        let survival = survival.map_or_else(String::new, |survival| {
            format!("; {}", wording::survival(survival))
        });
        let places =
            Some(wording::places(verification, example)).filter(|places| !places.is_empty());
        Some(inert(format!(
            "{}: {}{equation}{chain}{survival}",
            places.as_ref().unwrap_or(&cases().next()?.file),
            counts.join(" and ")
        )))
    }

    fn briefs(&mut self, works: &[Work]) -> io::Result<()> {
        let mut room = 5 * BRIEF_LINES;
        for work in works {
            let lines: Vec<String> = work
                .examples
                .iter()
                .filter_map(|example| self.brief(example))
                .collect();
            let shown = lines.len().min(BRIEF_LINES).min(room);
            if shown > 0 {
                room -= shown;
                writeln!(self.out, "{}", inert(work.name))?;
                lines[..shown]
                    .iter()
                    .try_for_each(|line| writeln!(self.out, "  {line}"))?;
                if shown < lines.len() {
                    writeln!(self.out, "  and {} more", lines.len() - shown)?;
                }
            }
        }
        let verification = self.verification;
        let contradictions = verification
            .shared
            .iter()
            .filter_map(|shared| shared.contradictions.first());
        for &pair in contradictions
            .filter(|pair| {
                self.selection.covers(
                    &verification.cases[pair.wrong.case],
                    &verification[pair.wrong],
                )
            })
            .take(BRIEF_LINES)
        {
            write!(
                self.out,
                "{}",
                wrap(
                    &inert(format!(
                        "Across works: {}.",
                        wording::contradiction(verification, pair)
                    )),
                    ""
                )
            )?;
        }
        if room < 5 * BRIEF_LINES {
            writeln!(self.out)
        } else {
            Ok(())
        }
    }

    fn tallies(&mut self, works: &[Work], total: Tally) -> io::Result<()> {
        const MOST_WORKS: usize = 30;
        let cells = |tally: Tally| Verdict::ALL.map(|verdict| Phrase::from(tally.of(verdict)));
        let mut table = Table::new([""].into_iter().chain(Verdict::ALL.map(Verdict::name)));
        let tallies = works
            .iter()
            .map(|work| (work, self.selection.tally_of(work.cases(self.verification))));
        let tallies: Vec<_> = tallies.filter(|(_, tally)| tally.total() > 0).collect();
        tallies
            .iter()
            .filter(|_| tallies.len() <= MOST_WORKS)
            .for_each(|(work, tally)| table.row(inert(work.name), cells(*tally)));
        if tallies.len() != 1 {
            table.row("all", cells(total));
        }
        writeln!(self.out, "{table}")
    }
}

/// Writes the verdicts for a person. The faults in `verification.errors` are only counted.
pub fn verdicts_text(
    out: &mut dyn Write,
    verification: &Verification,
    selection: &Selection,
    palette: Palette,
) -> io::Result<()> {
    let tally = selection.tally(verification);
    let mut writer = Writer {
        out,
        verification,
        selection,
        palette,
    };
    let everything = selection.all
        || !selection.verdicts.is_empty()
        || selection.at.is_some()
        || tally.total() <= FEW_CLAIMS;
    let errata_in_full = everything || tally.of(Verdict::Erratum) <= FEW_ERRATA;
    if writer.list(|outcome| {
        everything
            || !outcome.verdict.passes()
            || (errata_in_full && outcome.verdict == Verdict::Erratum)
    })? {
        writeln!(writer.out)?;
    }
    let works = Work::all(verification);
    writer.briefs(&works)?;
    writer.tallies(&works, tally)?;
    let claims = wording::counted(tally.total(), "claim", "claims");
    let (refuted, undecided) = (tally.of(Verdict::Refuted), tally.of(Verdict::Undecided));
    let (verdict, mut closing) = match tally.passes() {
        true => (
            Verdict::Confirmed,
            format!("{claims} checked: none is refuted."),
        ),
        false => (
            Verdict::Refuted,
            format!("{claims} checked: {refuted} refuted, {undecided} undecided."),
        ),
    };
    if !verification.errors.is_empty() {
        closing += &format!(
            " {} left input unchecked.",
            wording::counted(verification.errors.len(), "error", "errors")
        );
    }
    let hint = if errata_in_full {
        ""
    } else {
        " For each erratum in full, add `--verdict erratum`."
    };
    writeln!(
        writer.out,
        "{}{hint}",
        palette.paint(
            if verification.errors.is_empty() {
                verdict
            } else {
                Verdict::Refuted
            },
            &closing
        )
    )
}
