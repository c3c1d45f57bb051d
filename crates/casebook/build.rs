//! The test suite lists the corpus when it is compiled, so a new case file must rebuild it.

fn main() {
    // In a release build that would recompile this crate after every edit of a case, which
    // `cargo xtask verify` must not wait for.
    let tested = std::env::var_os("PROFILE").is_some_and(|profile| profile == "debug");
    let watched = if tested { "../../corpus" } else { "build.rs" };
    println!("cargo::rerun-if-changed={watched}");
}
