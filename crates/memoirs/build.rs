//! Builds the corpus into the program.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn cases(folder: &Path, found: &mut Vec<PathBuf>) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        let name = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .to_lowercase();
        if path.is_dir() && !name.starts_with('.') {
            cases(&path, found)?;
        } else if name.ends_with(".json")
            && !name.ends_with(".schema.json")
            && !name.starts_with('.')
        {
            found.push(path);
        }
    }
    Ok(())
}

fn main() -> io::Result<()> {
    let variable = |name| PathBuf::from(env::var_os(name).expect("cargo sets it"));
    let root = variable("CARGO_MANIFEST_DIR").join("../..");
    println!("cargo::rerun-if-changed=../../corpus");
    let mut found = Vec::new();
    cases(&root.join("corpus"), &mut found)?;
    let entry = |path: &PathBuf| {
        let name = path
            .strip_prefix(&root)
            .unwrap_or(path)
            .to_string_lossy()
            .replace('\\', "/");
        format!(
            "({name:?}, include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/../../\", {name:?}))),\n"
        )
    };
    fs::write(
        variable("OUT_DIR").join("corpus.rs"),
        format!("&[\n{}]", found.iter().map(entry).collect::<String>()),
    )
}
