//! The test suite lists the corpus when it is compiled, so a new case file must rebuild it.

fn main() {
    println!("cargo::rerun-if-changed=../../corpus");
}
