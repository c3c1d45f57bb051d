//! `memoirs report`.

use std::path::PathBuf;

use clap::Args;
use report::Selection;

use crate::console::{self, Failure, Status};
use crate::verify::{self, Cases};

const EXAMPLES: &str = "\
Examples:
  memoirs report --out edition
  memoirs report my-cases/ --out my-edition";

/// Write an edition to read, print and cite, with CSV and LaTeX exports
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub struct Report {
    #[command(flatten)]
    cases: Cases,
    /// The folder to write into; no file of yours there is replaced or deleted
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
}

impl Report {
    pub fn run(self) -> Result<Status, Failure> {
        let verification = self.cases.verify()?;
        if verification.cases.is_empty() {
            return Err(Failure::new(
                "no case could be checked, so no edition was written",
            ));
        }
        let written = console::with_progress("Writing", None, |_| {
            report::write_edition(&verification, self.cases.are_the_corpus(), &self.out)
        });
        written.map_err(Failure::new)?;
        let tally = verification.tally();
        let warning = if tally.passes() {
            ""
        } else {
            " Some are refuted or undecided."
        };
        console::print(|out| {
            writeln!(
                out,
                "Wrote {}. Claims in it: {}.{warning}",
                self.out.join("index.html").display(),
                tally.total()
            )
        })?;
        Ok(verify::status(&verification, &Selection::default()))
    }
}
