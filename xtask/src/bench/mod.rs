//! `cargo xtask bench`: the fast solver beside other programs, and the methods beside each other.

mod clock;
mod families;
mod peers;
mod polynomial;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{fs, io};

use clock::Timing;
use families::Case;
use peers::{INPUT, Peer};
use polynomial::Polynomial;

use crate::shell::{self, Error, Result};

const METHODS: [&str; 5] = ["fast", "fourier", "vincent", "cauchy", "maleyx"];
const DEGREES: [usize; 6] = [4, 8, 16, 32, 64, 128];
const PLACES: u32 = 10;

/// Prints the tables that `arguments` name, or both, as Markdown.
pub fn run(arguments: &[OsString], memoirs: impl FnOnce() -> Result<PathBuf>) -> Result {
    let (peers, methods) = match arguments {
        [] => (true, true),
        [table] if table == "peers" => (true, false),
        [table] if table == "methods" => (false, true),
        _ => {
            eprintln!("Usage: cargo xtask bench [peers | methods]");
            return Err(Error::Failed {
                program: "xtask".to_owned(),
                code: 2,
            });
        }
    };
    let (program, folder) = (memoirs()?, shell::target().join("bench"));
    let tables = || {
        fs::create_dir_all(&folder)?;
        let bench = Bench {
            program: &std::path::absolute(program)?,
            folder: &folder,
        };
        println!("Milliseconds of {} time.", clock::kind());
        if peers {
            bench.peers()?;
        }
        if methods {
            bench.methods("Chebyshev", families::chebyshev)?;
            bench.methods("Random, 10 bits", |degree| families::random(degree, 10))?;
        }
        Ok(())
    };
    tables().map_err(|source| Error::Start {
        program: "xtask bench".to_owned(),
        source,
    })
}

struct Bench<'a> {
    program: &'a Path,
    folder: &'a Path,
}

impl Bench<'_> {
    fn time(&self, command: &mut Command, input: &str) -> io::Result<Timing> {
        fs::write(self.folder.join(INPUT), input)?;
        clock::time(command, self.folder)
    }

    fn solve(&self, f: &Polynomial, method: &str, places: u32) -> io::Result<Timing> {
        let mut command = Command::new(self.program);
        command.args(["solve", "--json", "--file", INPUT, "--method", method]);
        self.time(
            command.args(["--digits", &places.to_string()]),
            &f.to_string(),
        )
    }

    fn peers(&self) -> io::Result<()> {
        let (installed, absent): (Vec<_>, Vec<_>) = Peer::ALL
            .into_iter()
            .partition(|peer| shell::installed(peer.program()));
        for peer in absent {
            eprintln!("`{}` is not on the PATH, and is left out.", peer.program());
        }
        let names = installed.iter().map(|peer| peer.program());
        heading(
            ["Equation", "Real roots", "memoirs"]
                .into_iter()
                .chain(names),
        );
        for &Case {
            name,
            equation,
            places,
        } in families::CASES
        {
            let f = equation();
            let ours = self.solve(&f, "fast", places)?;
            let roots = match &ours {
                Timing::Done { output, .. } => Some(output.matches("\"lower\"").count()),
                _ => None,
            };
            let mut cells = vec![
                name.to_owned(),
                roots.map_or("?".to_owned(), |n| n.to_string()),
                cell(&ours),
            ];
            for &peer in &installed {
                cells.push(self.ask(peer, &f, places, roots)?);
            }
            row(&cells);
        }
        Ok(())
    }

    /// A peer's time, with its count of the roots where that is not ours.
    fn ask(
        &self,
        peer: Peer,
        f: &Polynomial,
        places: u32,
        ours: Option<usize>,
    ) -> io::Result<String> {
        let Some(mut job) = peer.job(f, places) else {
            return Ok("n/a".to_owned());
        };
        let (mut seconds, theirs) = match self.time(&mut job.command, &job.script)? {
            Timing::Done { seconds, output } => (seconds, peer.roots(&output)),
            Timing::Refused => return Ok("failed".to_owned()),
            stopped => return Ok(cell(&stopped)),
        };
        if let Some(preamble) = &job.preamble
            && let Timing::Done { seconds: idle, .. } = self.time(&mut job.command, preamble)?
        {
            seconds = (seconds - idle).max(0.0);
        }
        Ok(match theirs {
            None => "failed".to_owned(),
            Some(count) if theirs != ours => format!("{} (counts {count})", milliseconds(seconds)),
            Some(_) => milliseconds(seconds),
        })
    }

    fn methods(&self, family: &str, equation: fn(usize) -> Polynomial) -> io::Result<()> {
        heading([family].into_iter().chain(METHODS));
        let mut going = METHODS.map(|_| true);
        for degree in DEGREES {
            let mut cells = vec![format!("degree {degree}")];
            for (method, going) in METHODS.into_iter().zip(&mut going) {
                let timing = going
                    .then(|| self.solve(&equation(degree), method, PLACES))
                    .transpose()?;
                *going = matches!(timing, Some(Timing::Done { .. }));
                cells.push(timing.as_ref().map_or(String::new(), cell));
            }
            row(&cells);
        }
        Ok(())
    }
}

fn milliseconds(seconds: f64) -> String {
    let decimals = usize::from(seconds < 0.01);
    format!("{:.decimals$}", seconds * 1000.0)
}

fn cell(timing: &Timing) -> String {
    match timing {
        Timing::Done { seconds, .. } => milliseconds(*seconds),
        Timing::Refused => "refused".to_owned(),
        Timing::Stopped => format!("over {} s", clock::CAP.as_secs()),
    }
}

fn heading<'a>(titles: impl Iterator<Item = &'a str>) {
    let titles: Vec<_> = titles.collect();
    println!(
        "\n| {} |\n|---|{}",
        titles.join(" | "),
        "--:|".repeat(titles.len() - 1)
    );
}

fn row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}
