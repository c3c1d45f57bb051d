use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use casebook::{CaseFile, CheckedCase, Verification, verify};
use serde_json::Value;

pub fn corpus_folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../corpus")
}

pub static CORPUS: LazyLock<Verification> =
    LazyLock::new(|| verify(&CaseFile::find(&[corpus_folder()])));

/// A case file of the corpus as JSON, to be altered.
pub fn json_of(case: &CheckedCase) -> Value {
    let text = casebook::read_text(&case.file, std::fs::File::open(&case.file).unwrap()).unwrap();
    serde_json::from_str(&text).unwrap()
}

pub fn check(text: impl ToString) -> Verification {
    verify(&[CaseFile::text("case.json", text.to_string())])
}
