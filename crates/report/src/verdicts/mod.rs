//! What `memoirs verify` prints.

mod json;
mod text;

pub use json::verdicts_json;
pub use text::verdicts_text;
