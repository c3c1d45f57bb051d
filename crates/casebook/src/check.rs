//! From one file to its verdicts.

use crate::case::{Case, Claim, Placed};
use crate::compare::{Agreement, Form};
use crate::context::{Context, Subject};
use crate::kind::Stop;
use crate::read::Fault;
use crate::{
    CaseFile, CheckedCase, Error, Excerpt, Objection, Outcome, Reading, Verdict, correction,
    diagnosis, read,
};

/// Either the file's verdicts or its faults: a file with a fault gets no verdict at all, since
/// the claims that can be read may mean something else beside the one that cannot.
pub(crate) fn check(file: &CaseFile) -> Result<CheckedCase, Vec<Error>> {
    let text = file.load().map_err(|error| vec![error])?;
    let place = |faults: Vec<Fault>| {
        let error = |fault: Fault| Error::Content {
            file: file.name(),
            excerpt: Excerpt::new(&text, fault.span.unwrap_or(0..0)),
            message: fault.message,
        };
        faults
            .into_iter()
            .take(read::MOST_FAULTS)
            .map(error)
            .collect::<Vec<_>>()
    };
    let case = read::read(&text).map_err(place)?;
    let claims = outcomes(&case).map_err(place)?;
    let mut checked = CheckedCase {
        file: file.name(),
        claims,
        suggestion: None,
        case,
    };
    diagnosis::within_file(&mut checked);
    Ok(checked)
}

fn outcomes(case: &Case) -> Result<Vec<Outcome>, Vec<Fault>> {
    let subject = Subject::new(case.equation());
    let (mut outcomes, mut faults) = (Vec::new(), Vec::new());
    for (index, claim) in case.claims.iter().enumerate() {
        match outcome(case, claim, &subject) {
            Ok(outcome) => outcomes.push(Outcome {
                index: Some(index),
                ..outcome
            }),
            Err(fault) => faults.push(fault),
        }
    }
    if !faults.is_empty() {
        return Err(faults);
    }
    if let Some(of_equation) = correction::of_equation(case, &outcomes) {
        outcomes.insert(0, of_equation);
    }
    Ok(outcomes)
}

impl Outcome {
    /// A claim on which nothing has been decided yet.
    pub(crate) fn open(
        line: usize,
        at: &str,
        kind: &'static str,
        label: String,
        printed: Reading,
    ) -> Self {
        Self {
            line,
            at: at.to_owned(),
            kind,
            label,
            printed,
            lost: 0,
            note: None,
            computed: None,
            form: Form::Absent,
            cells: Vec::new(),
            remark: None,
            verdict: Verdict::Undecided,
            objection: None,
            erratum: None,
            conclusion: false,
            diagnosis: None,
            index: None,
            consulted: Vec::new(),
        }
    }
}

/// A limit leaves the claim undecided; any other stop is a fault at `placed` or in the claim.
fn stopped(
    stop: Stop,
    mut outcome: Outcome,
    claim: &Claim,
    placed: &Placed,
) -> Result<Outcome, Fault> {
    match stop {
        Stop::Limit(reason) => {
            outcome.remark = Some(reason);
            Ok(outcome)
        }
        Stop::Invalid(message) => Err(Fault::new(claim.span.clone(), message)),
        Stop::Unreadable {
            cell,
            bytes,
            message,
        } => {
            let cell = cell.and_then(|cell| placed.cells.get(cell));
            let span = cell
                .map(|cell| bytes.map_or_else(|| cell.span.clone(), |bytes| cell.place_of(&bytes)));
            Err(Fault::new(
                span.unwrap_or_else(|| placed.span.clone()),
                message,
            ))
        }
    }
}

fn outcome(case: &Case, claim: &Claim, subject: &Subject) -> Result<Outcome, Fault> {
    let at = claim.at.as_deref().unwrap_or(&case.source.at);
    let mut outcome = Outcome {
        note: claim.note.clone(),
        lost: claim.lost,
        conclusion: claim.conclusion,
        erratum: claim
            .correction
            .as_ref()
            .map(|correction| correction.erratum.clone()),
        ..Outcome::open(
            claim.line,
            at,
            claim.name,
            claim.kind.label(),
            claim.printed.reading.clone(),
        )
    };
    let cx = Context::new(subject, &[]);
    let finding = match claim.kind.judge(&case.printed(claim), &cx) {
        Ok(finding) => finding,
        Err(stop) => return stopped(stop, outcome, claim, &claim.printed),
    };
    match (finding.agreement(), &claim.correction) {
        (Agreement::Agrees, None) => outcome.verdict = Verdict::Confirmed,
        (Agreement::Partial, None) => outcome.verdict = Verdict::Partial,
        (Agreement::Differs, None) => outcome.refute(Objection::Unrecorded),
        (Agreement::Agrees | Agreement::Partial, Some(_)) => outcome.refute(Objection::Needless),
        (Agreement::Differs, Some(correction)) => {
            match correction::judge(case, claim, &correction.erratum, &cx) {
                Ok(corrected) if correction::mends(&finding, &corrected) => {
                    outcome.verdict = Verdict::Erratum
                }
                Ok(_) => outcome.refute(Objection::WrongCorrection),
                Err(stop) => return stopped(stop, outcome, claim, &correction.placed),
            }
        }
    }
    outcome.take(finding);
    outcome.consulted = cx.into_consulted();
    Ok(outcome)
}
