//! Verdicts as text: in brief for a corpus, claim by claim for a few.

use std::io::{self, Write};

use casebook::{Verdict, Verification};

use crate::works::Work;
use crate::{Palette, Selection, wording};

/// Up to so many claims, every one is listed.
const FEW_CLAIMS: usize = 24;
/// Up to so many errata, each is given in full.
const FEW_ERRATA: usize = 6;

pub(super) struct Writer<'a> {
    pub out: &'a mut dyn Write,
    pub verification: &'a Verification,
    pub selection: &'a Selection,
    pub palette: Palette,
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
