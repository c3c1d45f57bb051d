//! The errata as a page of the manual.

use casebook::{ClaimId, Verification};

use super::{cause, correct};
use crate::layout::text::wrap;
use crate::wording;
use crate::works::{PROVENANCE, Work};

fn plain(text: &str) -> String {
    let escape = |c: char| match c {
        '\\' | '|' | '*' | '_' | '<' | '[' | '`' | '$' | '&' => format!("\\{c}"),
        _ if c.is_control() => " ".to_owned(),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

fn code(text: &str) -> String {
    format!(
        "`{}`",
        text.replace(|c: char| c == '`' || c.is_control(), " ")
            .replace('|', "\\|")
    )
}

fn table(verification: &Verification, ids: impl Iterator<Item = ClaimId>) -> String {
    let row = |id: ClaimId| {
        let outcome = &verification[id];
        let note = outcome
            .erratum
            .as_ref()
            .and_then(|erratum| erratum.note.as_deref())
            .unwrap_or_default();
        let cells = [
            plain(&outcome.at),
            plain(&outcome.label),
            code(&outcome.printed.to_string()),
            code(&correct(outcome)),
            cause(outcome).to_string(),
            plain(note),
        ];
        format!("| {} |\n", cells.join(" | "))
    };
    format!(
        "| Place | Figure | Printed | Correct | Cause | Note |\n|---|---|---|---|---|---|\n{}",
        ids.map(row).collect::<String>()
    )
}

/// The text of `docs/errata.md`: every wrong figure by memoir, chains first.
pub fn errata_markdown(verification: &Verification) -> String {
    let mut page = format!(
        "# Errata\n\nThis page is generated from `corpus/` by `cargo xtask generate`.\n\n{}",
        wrap(PROVENANCE, "")
    );
    for work in Work::all(verification) {
        let (chains, alone): (Vec<_>, Vec<_>) = work
            .chains(verification)
            .into_iter()
            .partition(|chain| chain.len() > 1);
        let count = chains.iter().map(Vec::len).sum::<usize>() + alone.len();
        let (errata, claims) = (
            wording::counted(count, "erratum", "errata"),
            wording::counted(work.tally(verification).total(), "claim", "claims"),
        );
        page += &format!("\n## {}\n\n{errata} in {claims}.\n", plain(work.title()));
        let survivals = work.examples.iter().filter_map(|example| {
            let equation = verification.cases[example.cases[0]].equation()?;
            let survival = example
                .survival
                .as_ref()
                .filter(|survival| **survival != casebook::Survival::Unstated)?;
            Some(format!(
                "- {} ({}): {}.\n",
                code(&equation.to_string()),
                plain(&wording::places(verification, example)),
                wording::survival(survival)
            ))
        });
        let survivals: String = survivals.collect();
        if !survivals.is_empty() {
            page += &format!("\n{survivals}");
        }
        for chain in &chains {
            page += &format!(
                "\n### The chain from the {}\n\n{}",
                plain(&wording::name(&verification[chain[0]])),
                table(verification, chain.iter().copied())
            );
        }
        if !alone.is_empty() {
            page += &format!(
                "\n### Single figures\n\n{}",
                table(verification, alone.into_iter().flatten())
            );
        }
    }
    page
}
