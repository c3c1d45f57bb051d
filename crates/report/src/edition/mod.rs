//! The edition: a folder of pages that opens from disk and loads nothing from outside.

mod addresses;
mod apparatus;
mod claims;
mod example;
mod folder;
mod front;
mod marking;
mod mathml;
mod methods;

use std::path::Path;

use casebook::Verification;
use maud::{DOCTYPE, Markup, PreEscaped, html};
use rayon::prelude::*;

use crate::export;
use crate::works::{Memoir, PROVENANCE};
use addresses::Addresses;
pub use folder::EditionError;
use folder::File;

const OWN_CASES: &str = "These verdicts are on the figures as they were typed into the case files. The program has seen no page scan, \
    so a wrong figure may be the author's, the printer's or the transcriber's.";

/// A verification, with the address of everything in it.
struct Edition<'a> {
    verification: &'a Verification,
    addresses: Addresses,
    /// Whether these are the cases that come with the program.
    of_corpus: bool,
}

impl Edition<'_> {
    fn provenance(&self) -> String {
        match self
            .verification
            .cases
            .iter()
            .any(|case| Memoir::named(&case.source().work).is_some())
        {
            true if self.of_corpus => PROVENANCE.to_owned(),
            true => format!(
                "{OWN_CASES} Some may come from the corpus of the five memoirs. {PROVENANCE}"
            ),
            false => OWN_CASES.to_owned(),
        }
    }

    fn page(&self, title: &str, body: &Markup) -> Vec<u8> {
        let page = html! {
            (DOCTYPE)
            html lang="en" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";
                    title { (title) }
                    style { (PreEscaped(include_str!("style.css"))) }
                }
                body {
                    main { (body) }
                    footer { p { (self.provenance()) " Computed exactly by memoirs " (env!("CARGO_PKG_VERSION")) "." } }
                }
            }
        };
        page.into_string().into_bytes()
    }
}

/// Writes the edition of a verification into a folder, with `index.html` as its front page.
/// `of_corpus` says that the cases are those that come with the program, whose making the pages
/// then describe.
///
/// No file is replaced or deleted unless an earlier edition wrote it and it is unchanged.
pub fn write_edition(
    verification: &Verification,
    of_corpus: bool,
    folder: &Path,
) -> Result<(), EditionError> {
    let edition = Edition {
        verification,
        addresses: Addresses::new(verification),
        of_corpus,
    };
    let file = |name: &str, content| File {
        name: name.to_owned(),
        content,
    };
    let link = |id| edition.addresses.claim(id);
    let examples = (0..verification.examples.len()).into_par_iter();
    let mut files: Vec<File> = examples
        .map(|index| {
            file(
                edition.addresses.example(index),
                edition.example_page(index),
            )
        })
        .collect();
    files.extend([
        file("claims.csv", export::claims_csv(verification, link)),
        file("errata.csv", export::errata_csv(verification, link)),
        file(
            "errata.tex",
            export::errata_latex(verification, &edition.provenance()).into_bytes(),
        ),
        file("index.html", edition.front_page()),
    ]);
    folder::write(folder, &files)
}
