//! `memoirs solve`.

use casebook::{Method, MethodError};
use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::console::{self, Failure, Status};
use crate::input::{self, Input};

const EXAMPLES: &str = "\
Examples:
  memoirs solve 'x^3 - 7x + 7' --digits 35 --method vincent
  memoirs solve 'x³ + x = x² + 500' --method cauchy
  memoirs solve 'x^2 = 2' --continued-fraction 10
  memoirs solve --file equation.txt --digits 0 --json";

/// Isolate the real roots of an equation, and give their proved digits
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub struct Solve {
    #[command(flatten)]
    input: Input,
    /// Whose method to use; cauchy also gives the imaginary roots
    #[arg(long, value_name = "M", default_value = "fast", ignore_case = true, value_parser = methods())]
    method: Method,
    /// Decimal places of each root; 0 gives intervals only
    #[arg(long, value_name = "N", default_value = "10", value_parser = input::count)]
    digits: u32,
    /// Also give the first N partial quotients of each root
    #[arg(long, value_name = "N", value_parser = input::count)]
    continued_fraction: Option<u32>,
    /// Print one JSON document
    #[arg(long)]
    json: bool,
}

fn methods() -> impl TypedValueParser<Value = Method> {
    let named = |name: String| {
        Method::ALL
            .iter()
            .copied()
            .find(|method| method.name().eq_ignore_ascii_case(&name))
            .ok_or("no such method")
    };
    PossibleValuesParser::new(Method::ALL.iter().map(|method| method.name())).try_map(named)
}

impl Solve {
    pub fn run(self) -> Result<Status, Failure> {
        let equation = self.input.equation()?;
        let f = equation.poly().cleared();
        let solved = console::with_progress("Solving", None, |_| {
            let mut solution = self.method.solve(&f, self.digits)?;
            if let Some(count) = self.continued_fraction {
                solution.expand(&f, count as usize)?;
            }
            Ok::<_, MethodError>(solution)
        });
        let solution = solved.map_err(|error| {
            if self.method == Method::Fast {
                Failure::new(error)
            } else {
                Failure::historical(error)
            }
        })?;
        console::print(|out| {
            if self.json {
                report::solution_json(out, &solution)
            } else {
                report::solution_text(out, &solution, equation.unknown())
            }
        })
    }
}
