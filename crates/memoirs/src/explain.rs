//! `memoirs explain`.

use clap::{Args, ValueEnum};
use report::{Author, Request};

use crate::console::{self, Failure, Status};
use crate::input::{self, Ends, Input};

const EXAMPLES: &str = "\
Examples:
  memoirs explain 'x^4 - x^3 + 4x^2 + x - 4' --method fourier
  memoirs explain 'x^3 - 7x + 7' --method vincent --digits 35 --latex > working.tex
  memoirs explain 'x^3 - x - 1' --method sylvester --from 0 --to 2";

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Method {
    Fourier,
    Vincent,
    Cauchy,
    Maleyx,
    Sylvester,
}

/// Show the working for an equation, laid out as the author lays it out
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub struct Explain {
    #[command(flatten)]
    input: Input,
    /// Whose working to show
    #[arg(long, value_name = "M", ignore_case = true)]
    method: Method,
    /// Decimal places of each root, for vincent and cauchy
    #[arg(long, value_name = "N", default_value = "10", value_parser = input::count)]
    digits: u32,
    #[command(flatten)]
    ends: Ends,
    /// Print a LaTeX document
    #[arg(long)]
    latex: bool,
}

impl Explain {
    pub fn run(self) -> Result<Status, Failure> {
        if self.ends.are_given() && self.method != Method::Sylvester {
            return Err(Failure::new(
                "only --method sylvester takes --from and --to; the others treat the whole line",
            ));
        }
        let equation = self.input.equation()?;
        let mut request = Request::default();
        [request.from, request.to] = self.ends.read(&self.input)?;
        request.digits = self.digits;
        let author = match self.method {
            Method::Fourier => Author::Fourier,
            Method::Vincent => Author::Vincent,
            Method::Cauchy => Author::Cauchy,
            Method::Maleyx => Author::Maleyx,
            Method::Sylvester => Author::Sylvester,
        };
        let sheet = console::with_progress("Working", None, |_| {
            report::explain(author, &equation, &request)
        })
        .map_err(Failure::historical)?;
        console::print(|out| {
            if self.latex {
                out.write_all(sheet.latex().as_bytes())
            } else {
                write!(out, "{sheet}")
            }
        })
    }
}
