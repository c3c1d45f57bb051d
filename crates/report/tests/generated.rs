//! The files of `docs/` that are generated must not be stale.

use std::path::{Path, PathBuf};
use std::{env, fs};

use casebook::{CaseFile, verify};
use pretty_assertions::assert_str_eq;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn assert_current(name: &str, fresh: &str) {
    let path = root().join(name);
    if env::var_os("MEMOIRS_GENERATE").is_some() {
        fs::write(&path, fresh).unwrap();
    }
    let kept = fs::read_to_string(&path)
        .unwrap_or_default()
        .replace("\r\n", "\n");
    assert_str_eq!(kept, fresh, "{name} is stale; run `cargo xtask generate`");
}

#[test]
fn the_schema_is_current() {
    assert_current("docs/case.schema.json", &casebook::schema());
}

#[test]
fn the_list_of_errata_is_current() {
    let verification = verify(&CaseFile::find(&[root().join("corpus")]));
    assert_current("docs/errata.md", &report::errata_markdown(&verification));
}
