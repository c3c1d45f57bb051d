use pretty_assertions::assert_eq;

use crate::support::Desk;

#[test]
fn a_new_case_verifies_and_keeps_the_users_text() {
    let desk = Desk::new();
    let made = desk.run(&[
        "new",
        r"\frac{x^2}{2} = 11,727",
        "--decimal",
        "comma",
        "--work",
        "L'\"Algèbre\"",
        "--at",
        "p. 3",
    ]);
    assert_eq!(made.status, 0, "{}", made.err);
    let found = desk.run(&["verify", ".", "--json"]).json();
    assert_eq!(found["claims"][0]["work"], "L'\"Algèbre\"");
    assert_eq!(found["summary"]["confirmed"], 0);
    assert_eq!(desk.read("case.schema.json"), desk.run(&["schema"]).out);
}

#[test]
fn no_file_is_overwritten() {
    let desk = Desk::new();
    desk.write("mine.json", "mine");
    desk.write("case.schema.json", "mine");
    assert_eq!(
        desk.run(&["new", "x", "--work", "a", "--out", "mine.json"])
            .status,
        2
    );
    assert_eq!(desk.run(&["new", "x", "--work", "a"]).status, 0);
    assert_eq!(
        [desk.read("mine.json"), desk.read("case.schema.json")],
        ["mine", "mine"]
    );
}

#[test]
fn an_unreadable_equation_leaves_no_file() {
    let desk = Desk::new();
    assert_eq!(desk.run(&["new", "x2", "--work", "a"]).status, 2);
    assert!(!desk.path("a.json").exists());
}
