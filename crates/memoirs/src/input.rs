//! The equation and the numbers given on the command line.

use std::fs::File;
use std::io;
use std::path::PathBuf;

use clap::{Args, ValueEnum};
use notation::{DecimalMark, Equation};
use poly_core::Point;

use crate::console::Failure;

#[derive(Debug, Clone, Copy, ValueEnum)]
pub enum Decimal {
    /// 11,727 is a decimal, and 22·20 a product
    Comma,
    /// 11,727 is an integer, and 22·20 a decimal
    Point,
}

/// An equation, as an argument or in a file.
#[derive(Debug, Args)]
pub struct Input {
    /// The equation, as a book or a program writes it
    #[arg(
        allow_hyphen_values = true,
        required_unless_present = "file",
        conflicts_with = "file"
    )]
    equation: Option<String>,
    /// Read the equation from a file; - is standard input
    #[arg(long, value_name = "F")]
    file: Option<PathBuf>,
    /// The book's decimal mark, where a number could be read two ways
    #[arg(long, value_name = "MARK", ignore_case = true)]
    pub decimal: Option<Decimal>,
}

/// An equation, with the text that it was read from.
pub struct Typed {
    pub text: String,
    pub equation: Equation,
}

impl Input {
    pub fn mark(&self) -> Option<DecimalMark> {
        self.decimal.map(|decimal| match decimal {
            Decimal::Comma => DecimalMark::Comma,
            Decimal::Point => DecimalMark::Point,
        })
    }

    pub fn typed(&self) -> Result<Typed, Failure> {
        let origin = match &self.file {
            Some(path) if path.as_os_str() == "-" => "standard input".to_owned(),
            Some(path) => path.display().to_string(),
            None => "equation".to_owned(),
        };
        let text = match (&self.file, &self.equation) {
            (Some(path), _) if path.as_os_str() == "-" => {
                casebook::read_text(&origin, io::stdin().lock()).map_err(Failure::File)?
            }
            (Some(path), _) => {
                let file = File::open(path)
                    .map_err(|error| Failure::new(format!("{origin}: {error}; check the path")))?;
                casebook::read_text(&origin, file).map_err(Failure::File)?
            }
            (None, Some(flag)) if flag.starts_with("--") => {
                return Err(Failure::new(format!("unknown flag {flag:?}; see --help")));
            }
            (None, text) => text.clone().unwrap_or_default(),
        };
        let equation = notation::equation(&text, self.mark())
            .map_err(|error| Failure::in_text(&origin, &text, &error))?;
        Ok(Typed { text, equation })
    }

    pub fn equation(&self) -> Result<Equation, Failure> {
        Ok(self.typed()?.equation)
    }
}

/// The ends of an interval.
#[derive(Debug, Args)]
pub struct Ends {
    /// The lower end [default: -inf]
    #[arg(long, value_name = "A", allow_hyphen_values = true)]
    from: Option<String>,
    /// The upper end [default: inf]
    #[arg(long, value_name = "B", allow_hyphen_values = true)]
    to: Option<String>,
}

impl Ends {
    pub fn are_given(&self) -> bool {
        self.from.is_some() || self.to.is_some()
    }

    /// The lower end and the upper, in the notation of `input`.
    pub fn read(&self, input: &Input) -> Result<[Point; 2], Failure> {
        let end = |flag: &str, text: &Option<String>, default: Point| match text {
            Some(text) => notation::point(text, input.mark())
                .map_err(|error| Failure::in_text(flag, text, &error)),
            None => Ok(default),
        };
        let (from, to) = (
            end("--from", &self.from, Point::NegInfinity)?,
            end("--to", &self.to, Point::PosInfinity)?,
        );
        if from < to {
            Ok([from, to])
        } else {
            Err(Failure::new(
                "--from must be less than --to; put the lower end first",
            ))
        }
    }
}

/// A count of digits or quotients, in any notation, up to the limit on digits.
pub fn count(text: &str) -> Result<u32, String> {
    let limit = notation::limits::DIGITS;
    let number =
        notation::number(text, Some(DecimalMark::Point)).map_err(|error| error.to_string())?;
    let count = number
        .numer()
        .to_u32()
        .filter(|&count| number.is_integer() && count as usize <= limit);
    count.ok_or_else(|| format!("write a whole number from 0 to the limit of {limit}"))
}
