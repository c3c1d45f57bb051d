//! Colour, and text made safe for a terminal.

use casebook::Verdict;

/// Whether text is coloured.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Palette {
    /// No escape sequence is written.
    Plain,
    /// For a terminal.
    Colour,
}

impl Palette {
    pub(crate) fn paint(self, verdict: Verdict, text: &str) -> String {
        let code = match verdict {
            Verdict::Confirmed | Verdict::Partial => 32,
            Verdict::Erratum => 33,
            Verdict::Refuted => 31,
            Verdict::Undecided => 35,
        };
        if self == Self::Colour {
            format!("\u{1b}[1;{code}m{text}\u{1b}[0m")
        } else {
            text.to_owned()
        }
    }
}

/// A user's text on one line, with nothing left in it that a terminal would obey.
pub(crate) fn inert(text: impl ToString) -> String {
    let obeyed =
        |c: char| c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    text.to_string()
        .replace(['\n', '\t'], " ")
        .replace(obeyed, "\u{fffd}")
}
