//! How each of the other programs is asked for real roots.

use std::process::Command;

use super::polynomial::Polynomial;

/// The file that each program reads, in the folder where it runs.
pub const INPUT: &str = "input";

#[derive(Debug, Clone, Copy)]
pub enum Peer {
    Pari,
    Giac,
    MpSolve,
}

/// A request to a peer.
pub struct Job {
    pub command: Command,
    /// The text of [`INPUT`].
    pub script: String,
    /// The same without the solving, whose time is taken off.
    pub preamble: Option<String>,
}

impl Peer {
    pub const ALL: [Self; 3] = [Self::Pari, Self::Giac, Self::MpSolve];

    pub fn program(self) -> &'static str {
        match self {
            Self::Pari => "gp",
            Self::Giac => "giac",
            Self::MpSolve => "mpsolve",
        }
    }

    /// The request, on one thread, unless the peer cannot give so many places.
    pub fn job(self, f: &Polynomial, places: u32) -> Option<Job> {
        let mut command = Command::new(self.program());
        let row: Vec<_> = f
            .descending()
            .map(|c| c.to_string().trim_start_matches('+').to_owned())
            .collect();
        let (preamble, script) = match self {
            Self::Pari => {
                command.args(["-qf", "-s", "1G", "-D", "nbthreads=1"]);
                let count = match places {
                    0 => "polsturm(f)".to_owned(),
                    _ => format!("localprec({places}); #Set(polrootsreal(f))"),
                };
                let preamble = format!("f = Pol([{}]);\ncount() = {count};\n", row.join(","));
                let script = format!("{preamble}print(\"roots: \", count());\n");
                (Some(preamble), script)
            }
            Self::Giac if places > 0 => return None,
            Self::Giac => {
                let preamble = format!("threads := 1:;\nf := poly1[{}]:;\n", row.join(","));
                let script = format!("{preamble}print(\"roots: \" + size(VAS(f))):;\n");
                (Some(preamble), script)
            }
            Self::MpSolve => {
                // When it only isolates, -o is a ceiling on the digits that it may use.
                let (goal, digits) = if places == 0 {
                    ("-Gi", 1000)
                } else {
                    ("-Ga", places)
                };
                command.args(["-j1", "-Dr", "-Of", goal, &format!("-o{digits}")]);
                let degree = row.len() - 1;
                let terms = row
                    .iter()
                    .zip((0..=degree).rev())
                    .filter(|(c, _)| *c != "0");
                let lines: String = terms.map(|(c, power)| format!("{power} {c}\n")).collect();
                (
                    None,
                    format!("Degree={degree};\nInteger;\nReal;\nSparse;\n\n{lines}"),
                )
            }
        };
        command.arg(INPUT);
        Some(Job {
            command,
            script,
            preamble,
        })
    }

    /// The number of real roots in its answer.
    pub fn roots(self, output: &str) -> Option<usize> {
        match self {
            Self::Pari | Self::Giac => output
                .lines()
                .find_map(|line| line.strip_prefix("roots: ")?.trim().parse().ok()),
            Self::MpSolve => Some(output.matches(", Real").count()),
        }
    }
}
