//! Printed and computed figures, with the very characters that differ marked.

use casebook::{Agreement, Cell, Form, Outcome};
use maud::{Markup, html};

use super::mathml::{formula, formula_against};
use crate::export;

/// Which of a cell's two texts to show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Printed,
    Computed,
}

/// For each character of `text`, whether it differs from `other`; and the place of a gap, if
/// `text` only lacks something.
fn differences(text: &[char], other: &[char]) -> (Vec<bool>, Option<usize>) {
    let alike = |(a, b): &(&char, &char)| a == b || **a == '?' || **b == '?';
    let start = text.iter().zip(other).take_while(alike).count();
    let (rest, other_rest) = (&text[start..], &other[start..]);
    // Decimals are cut to one length, so a digit added to one pushes its last digit out.
    let has_extra =
        |a: &[char], b: &[char]| a.len() > 3 && a.len() == b.len() && a[1..] == b[..b.len() - 1];
    let end = rest
        .iter()
        .rev()
        .zip(other_rest.iter().rev())
        .take_while(alike)
        .count();
    let differs = if has_extra(rest, other_rest) {
        start..start + 1
    } else if has_extra(other_rest, rest) {
        start..start
    } else if text.len() == other.len() {
        return (
            text.iter().zip(other).map(|pair| !alike(&pair)).collect(),
            None,
        );
    } else if text.len().abs_diff(other.len()) > 1
        && 2 * (start + end) <= text.len().max(other.len())
    {
        0..text.len()
    } else {
        start..text.len() - end
    };
    (
        (0..text.len())
            .map(|index| differs.contains(&index))
            .collect(),
        differs.is_empty().then_some(start),
    )
}

/// A cell's text as the book would set it.
fn spelt(outcome: &Outcome, cell: &Cell, side: Side) -> Vec<char> {
    let text = if side == Side::Printed {
        &cell.printed
    } else {
        &cell.computed
    };
    let opens_sum = outcome.form == Form::Polynomial && outcome.cells.first() == Some(cell);
    let text = &text
        .strip_prefix('+')
        .filter(|_| opens_sum)
        .unwrap_or(text)
        .replace("inf", "∞");
    let numeric = matches!(outcome.form, Form::Number | Form::Numbers);
    let shown = |mark: &str| {
        numeric
            && outcome
                .printed
                .cells()
                .iter()
                .any(|cell| cell.starts_with(mark))
    };
    let signed = shown("+")
        || (outcome.form == Form::Number
            && cell.agreement == Agreement::Differs
            && (cell.printed.starts_with('-') != cell.computed.starts_with('-')));
    let plus = if signed && text.starts_with(|c: char| c.is_ascii_digit()) && text != "0" {
        "+"
    } else {
        ""
    };
    let comma = numeric
        && outcome
            .printed
            .cells()
            .iter()
            .any(|cell| cell.contains(',') && !cell.contains('.'));
    let words = matches!(outcome.form, Form::Words(_) | Form::Absent);
    let set = |c: char| match c {
        '-' if !words => '−',
        '\'' if !words => '′',
        '.' if comma => ',',
        _ => c,
    };
    plus.chars().chain(text.chars()).map(set).collect()
}

fn characters(text: &[char], marked: &[bool], gap: Option<usize>) -> Markup {
    #[derive(PartialEq)]
    enum Setting {
        Plain,
        Raised,
        Lost,
    }
    let mut set = Vec::new();
    let mut raised = false;
    for (index, &c) in text.iter().enumerate() {
        raised = c == '^' || (raised && c.is_ascii_digit());
        if gap == Some(index) {
            set.push(('‸', true, Setting::Plain));
        }
        match c {
            '^' => {}
            '?' => set.push((c, false, Setting::Lost)),
            _ => set.push((
                c,
                marked[index],
                if raised {
                    Setting::Raised
                } else {
                    Setting::Plain
                },
            )),
        }
    }
    set.extend((gap == Some(text.len())).then_some(('‸', true, Setting::Plain)));
    html! {
        @for run in set.chunk_by(|a, b| (a.1, &a.2) == (b.1, &b.2)) {
            @let text: String = run.iter().map(|item| item.0).collect();
            @let inner = if run[0].1 { html! { mark { (text) } } } else { html! { (text) } };
            @match run[0].2 {
                Setting::Plain => (inner),
                Setting::Raised => sup { (inner) },
                Setting::Lost => span.lost title="lost in the copy" { (inner) },
            }
        }
    }
}

/// One side of one cell.
pub(super) fn cell(outcome: &Outcome, cell: &Cell, side: Side) -> Markup {
    let other_side = if side == Side::Printed {
        Side::Computed
    } else {
        Side::Printed
    };
    let (text, other) = (spelt(outcome, cell, side), spelt(outcome, cell, other_side));
    let (marked, gap) = match (cell.agreement, outcome.form) {
        _ if text == ['?'] => return html! { span.lost title="lost in the copy" { "lost" } },
        (Agreement::Differs, Form::Words(_) | Form::Absent) => (vec![true; text.len()], None),
        (Agreement::Differs, _) if cell.printed.ends_with('…') => {
            ((0..text.len()).map(|index| index == 0).collect(), None)
        }
        (Agreement::Differs, _) => differences(&text, &other),
        _ => (vec![false; text.len()], None),
    };
    characters(&text, &marked, gap)
}

/// One side of a whole claim.
pub(super) fn figure(outcome: &Outcome, side: Side) -> Markup {
    let reading = if side == Side::Printed {
        Some(&outcome.printed)
    } else {
        outcome.computed.as_ref()
    };
    let reading = reading.map(ToString::to_string).unwrap_or_default();
    html! {
        @match outcome.form {
            _ if outcome.cells.is_empty() => (reading),
            Form::Formula if outcome.is_wrong() => {
                @let (printed, correct) = (outcome.printed.to_string(), export::correct(outcome));
                @if side == Side::Printed { (formula_against(&printed, &correct)) } @else { (formula_against(&correct, &printed)) }
            },
            Form::Formula => (formula(&reading)),
            form => @for one in &outcome.cells {
                span.cell.term[form == Form::Polynomial] { (cell(outcome, one, side)) } " "
            },
        }
    }
}
