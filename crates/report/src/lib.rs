//! Verdicts and working as text, JSON, HTML, LaTeX and CSV.

mod bounds;
mod edition;
mod explain;
mod export;
mod faults;
mod figures;
mod layout;
mod selection;
mod solution;
mod terminal;
mod verdicts;
mod wording;
mod works;

pub use bounds::{BoundsError, RootCounts, bounds_json, bounds_text};
pub use edition::{EditionError, write_edition};
pub use explain::{Author, ExplainError, Request, explain};
pub use export::errata_markdown;
pub use faults::{describe_error, describe_fault};
pub use layout::Sheet;
pub use selection::Selection;
pub use solution::{solution_json, solution_text};
pub use terminal::Palette;
pub use verdicts::{verdicts_json, verdicts_text};
