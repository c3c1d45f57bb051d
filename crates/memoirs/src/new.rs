//! `memoirs new`.

use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use serde_json::Value;

use crate::console::{self, Failure, Status};
use crate::input::Input;

const SCHEMA: &str = "case.schema.json";

const EXAMPLES: &str = "\
Examples:
  memoirs new 'x^3 - 2x - 5' --work 'Wallis, Algebra' --at 'p. 338'
  memoirs new 'x³ = 11,727' --decimal comma --work 'Bourdon' --out bourdon.json";

const NEXT: &str = r#"Put what the page prints in place of each ?, or remove the line, and add claims such as
  { "kind": "root-digits", "printed": "2.0945" },
  { "kind": "real-roots", "from": "2", "to": "3", "printed": "1" },
  { "kind": "value", "x": "2", "printed": "-1" },"#;

/// Start a case file from an equation and its source
#[derive(Debug, Args)]
#[command(after_help = EXAMPLES)]
pub struct New {
    #[command(flatten)]
    input: Input,
    /// The book or paper
    #[arg(long, value_name = "NAME")]
    work: String,
    /// The article or page
    #[arg(
        long,
        value_name = "PLACE",
        default_value = "",
        hide_default_value = true
    )]
    at: String,
    /// A name for the example
    #[arg(long)]
    title: Option<String>,
    /// The file to create; one that exists is never overwritten [default: named after the source]
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
}

fn create(path: &Path, content: &str) -> io::Result<()> {
    OpenOptions::new()
        .write(true)
        .create_new(true)
        .open(path)?
        .write_all(content.as_bytes())
}

impl New {
    fn path(&self) -> PathBuf {
        self.out.clone().unwrap_or_else(|| {
            let source = format!("{} {}", self.work, self.at).to_lowercase();
            let words: Vec<&str> = source
                .split(|c: char| !c.is_alphanumeric())
                .filter(|word| !word.is_empty())
                .collect();
            let name: String = words.join("-").chars().take(60).collect();
            format!("{}.json", if name.is_empty() { "case" } else { &name }).into()
        })
    }

    /// The claims are left as `?`: a figure filled in by the program would check nothing.
    fn case(&self, equation: &str) -> String {
        let quoted = |text: &str| Value::from(text.trim());
        let line = |key: &str, text: &str| format!("  \"{key}\": {},\n", quoted(text));
        let title = self
            .title
            .as_deref()
            .map(|title| line("title", title))
            .unwrap_or_default();
        let decimal = self
            .input
            .decimal
            .and_then(|mark| mark.to_possible_value())
            .map(|mark| line("decimal", mark.get_name()))
            .unwrap_or_default();
        let source = format!(
            "  \"source\": {{ \"work\": {}, \"at\": {} }},\n",
            quoted(&self.work),
            quoted(&self.at)
        );
        let claims = ["real-roots", "imaginary-roots"]
            .map(|kind| format!("    {{ \"kind\": \"{kind}\", \"printed\": \"?\" }}"))
            .join(",\n");
        let (schema, equation) = (line("$schema", SCHEMA), line("equation", equation));
        format!(
            "{{\n{schema}  \"format\": {},\n{title}{source}{decimal}{equation}  \"claims\": [\n{claims}\n  ]\n}}\n",
            casebook::FORMAT
        )
    }

    pub fn run(self) -> Result<Status, Failure> {
        let (case, path) = (self.case(&self.input.typed()?.text), self.path());
        let created = path
            .parent()
            .map_or(Ok(()), fs::create_dir_all)
            .and_then(|()| create(&path, &case));
        created.map_err(|error| match error.kind() {
            io::ErrorKind::AlreadyExists => Failure::new(format!(
                "{} exists, and is left as it is; name another file with --out",
                path.display()
            )),
            _ => Failure::new(format!(
                "cannot create {}: {error}; name another file with --out",
                path.display()
            )),
        })?;
        // The schema only serves editors, so one that is there already will do.
        let schema = create(&path.with_file_name(SCHEMA), &casebook::schema())
            .map(|()| format!(", and {SCHEMA} beside it for your editor"));
        let path = path.display();
        console::print(|out| {
            writeln!(
                out,
                "Wrote {path}{}.\n{NEXT}\nThen run: memoirs verify {path}",
                schema.unwrap_or_default()
            )
        })
    }
}
