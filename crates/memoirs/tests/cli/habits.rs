use pretty_assertions::assert_eq;
use rstest::rstest;

use crate::support::{Desk, case, memoirs};

#[rstest]
fn each_command_has_examples(
    #[values(
        "verify",
        "solve",
        "bounds",
        "explain",
        "new",
        "report",
        "schema",
        "completions"
    )]
    command: &str,
) {
    assert!(
        memoirs(&[command, "--help"])
            .out
            .contains(&format!("\n  memoirs {command}"))
    );
}

#[test]
fn the_version_and_the_completions_are_printed() {
    assert_eq!(
        memoirs(&["--version"]).out,
        format!("memoirs {}\n", env!("CARGO_PKG_VERSION"))
    );
    assert!(
        memoirs(&["completions", "bash"])
            .out
            .contains("--continued-fraction")
    );
}

#[rstest]
#[case(&["solve", "x^2 - 2", "--digits", "100000"])]
#[case(&["verify", "--json"])]
#[case(&["completions", "zsh"])]
fn a_closed_pipe_is_no_error(#[case] arguments: &[&str]) {
    let (desk, (reader, writer)) = (Desk::new(), std::io::pipe().unwrap());
    drop(reader);
    let done = desk.command(arguments).stdout(writer).output().unwrap();
    assert_eq!((done.status.code(), done.stderr), (Some(0), Vec::new()));
}

#[test]
fn no_escape_sequence_reaches_a_pipe_even_from_a_case() {
    let desk = Desk::new();
    desk.write("a.json", case("\u{1b}[2J", &["1.514"]));
    desk.write("b.json", "\u{1b}[2J");
    let run = desk.run(&["verify", "."]);
    assert!(run.out.contains("refuted") && run.err.contains("b.json:1:1"));
    assert!(!(run.out + &run.err).contains('\u{1b}'));
}
