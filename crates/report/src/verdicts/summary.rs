//! The errata in brief, and the tallies.

use std::io;

use casebook::{Example, Survival, Tally, Verdict};

use super::text::Writer;
use crate::layout::text::wrap;
use crate::layout::{Phrase, Table};
use crate::terminal::inert;
use crate::wording;
use crate::works::Work;

/// The most lines of errata in brief for one work.
const BRIEF_LINES: usize = 12;

impl Writer<'_> {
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

    pub fn briefs(&mut self, works: &[Work]) -> io::Result<()> {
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

    pub fn tallies(&mut self, works: &[Work], total: Tally) -> io::Result<()> {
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
