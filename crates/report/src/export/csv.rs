//! Claims and errata as CSV.

use casebook::{ClaimId, Verification};

use super::{cause, correct};
use crate::wording;

/// A spreadsheet would round a long number, make a date of 3/4 and run `=…` or `+ - +`. After an
/// apostrophe it does none of that.
fn figure(text: impl ToString) -> String {
    let text = text.to_string();
    if text.is_empty() {
        text
    } else {
        format!("'{text}")
    }
}

fn words(text: &str) -> String {
    // Where the list separator is a semicolon or a tab, a cell may begin in the middle of ours.
    let starts_formula = |piece: &str| {
        piece
            .trim_start_matches([' ', '"'])
            .starts_with(['=', '+', '-', '@'])
    };
    let text = text.replace(char::is_control, " ");
    let pieces = text.split(';').enumerate().map(|(index, piece)| {
        let guarded = if index == 0 {
            !piece.is_empty() && !piece.starts_with(|c: char| c.is_alphabetic() || c == '§')
        } else {
            starts_formula(piece)
        };
        if guarded {
            figure(piece)
        } else {
            piece.to_owned()
        }
    });
    pieces.collect::<Vec<_>>().join(";")
}

fn table<const N: usize>(heads: [&str; N], rows: impl Iterator<Item = [String; N]>) -> Vec<u8> {
    // Without the byte-order mark, Excel reads UTF-8 in the local code page.
    let mut writer = csv::WriterBuilder::new()
        .terminator(csv::Terminator::CRLF)
        .from_writer("\u{feff}".as_bytes().to_vec());
    for row in [heads.map(str::to_owned)].into_iter().chain(rows) {
        writer
            .write_record(row)
            .expect("rows of one length are written to memory");
    }
    writer.into_inner().expect("memory needs no flush")
}

fn reading(text: impl ToString) -> String {
    words(&figure(text.to_string().replace("; ", " | "))).replacen("''", "'", 1)
}

/// Every claim, with the address that `link` gives it.
pub(crate) fn claims_csv(verification: &Verification, link: impl Fn(ClaimId) -> String) -> Vec<u8> {
    let rows = verification.claims().map(|(id, outcome)| {
        let case = &verification.cases[id.case];
        [
            words(&case.source().work),
            words(&outcome.at),
            outcome.kind.to_owned(),
            words(&outcome.label),
            reading(&outcome.printed),
            outcome.computed.as_ref().map(reading).unwrap_or_default(),
            outcome.verdict.to_string(),
            words(outcome.remark.as_deref().unwrap_or_default()),
            words(outcome.note.as_deref().unwrap_or_default()),
            words(&case.file),
            outcome.line.to_string(),
            words(&link(id)),
        ]
    });
    table(
        [
            "work", "at", "kind", "claim", "printed", "computed", "verdict", "remark", "note",
            "file", "line", "link",
        ],
        rows,
    )
}

/// Every figure that differs from the computed one, recorded or not.
pub(crate) fn errata_csv(verification: &Verification, link: impl Fn(ClaimId) -> String) -> Vec<u8> {
    let rows = verification.claims().filter_map(|(id, outcome)| {
        let diagnosis = outcome.diagnosis.as_ref()?;
        Some([
            words(&verification.cases[id.case].source().work),
            words(&outcome.at),
            words(&outcome.label),
            reading(&outcome.printed),
            reading(correct(outcome)),
            outcome.verdict.to_string(),
            cause(outcome).to_string(),
            words(&diagnosis.slip.to_string()),
            words(
                &diagnosis
                    .head
                    .map(|head| wording::name(&verification[head]))
                    .unwrap_or_default(),
            ),
            words(
                outcome
                    .erratum
                    .as_ref()
                    .and_then(|erratum| erratum.note.as_deref())
                    .unwrap_or_default(),
            ),
            words(&link(id)),
        ])
    });
    table(
        [
            "work",
            "at",
            "claim",
            "printed",
            "correct",
            "verdict",
            "cause",
            "slip",
            "first error",
            "note",
            "link",
        ],
        rows,
    )
}
