//! Claims one by one, each wrong one with its diagnosis.

use std::io;

use casebook::{Cause, CheckedCase, ClaimId, Form, Objection, Outcome, Verdict};

use super::text::Writer;
use crate::terminal::inert;
use crate::wording;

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
    pub fn list(&mut self, wanted: impl Fn(&Outcome) -> bool) -> io::Result<bool> {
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
}
