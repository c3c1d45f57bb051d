//! Addresses made from what a claim says, so that adding other claims does not move it.

use std::collections::{HashMap, HashSet};

use casebook::{ClaimId, Outcome, Verification};

const LONGEST: usize = 90;

pub(super) struct Addresses {
    /// For each example, its page.
    pages: Vec<String>,
    /// For each case, its example.
    examples: Vec<usize>,
    /// For each claim of each case, its anchor.
    anchors: Vec<Vec<String>>,
}

/// Small letters, digits and hyphens, keeping the marks that tell −1 from 1 and <0 from >0.
fn slug(text: &str) -> String {
    const ACCENTED: [&str; 2] = [
        "àâäáçèéêëîïíôöóùûüúñ⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉ⁱᵛˣ′'",
        "aaaaceeeeiiiooouuuun01234567890123456789ivxpp",
    ];
    let mut spelt = String::new();
    let mut previous = ' ';
    for c in text.to_lowercase().chars() {
        match c {
            '-' | '−' if !previous.is_alphanumeric() => spelt.push_str(" minus "),
            '<' => spelt.push_str(" below "),
            '>' => spelt.push_str(" above "),
            '″' => spelt.push_str("pp"),
            '‴' => spelt.push_str("ppp"),
            _ => spelt.push(
                ACCENTED[0]
                    .chars()
                    .zip(ACCENTED[1].chars())
                    .find(|pair| pair.0 == c)
                    .map_or(c, |pair| pair.1),
            ),
        }
        previous = c;
    }
    let words: Vec<&str> = spelt
        .split(|c: char| !c.is_ascii_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    words.join("-").chars().take(LONGEST).collect()
}

/// Names that are taken; a second use of one gets a number.
#[derive(Default)]
struct Names {
    uses: HashMap<String, usize>,
    reserved: HashSet<&'static str>,
}

impl Names {
    fn take(&mut self, text: &str, fallback: &str) -> String {
        let name = Some(slug(text))
            .filter(|name| !name.is_empty())
            .unwrap_or_else(|| fallback.to_owned());
        let uses = self
            .uses
            .entry(name.clone())
            .or_insert(usize::from(self.reserved.contains(name.as_str())));
        *uses += 1;
        // No slug has an underscore, so a numbered name is never another's.
        if *uses == 1 {
            name
        } else {
            format!("{name}_{uses}")
        }
    }
}

/// What sets a claim apart from its neighbours. Only its first digits say which root is meant.
fn gist(outcome: &Outcome) -> String {
    let length = if matches!(outcome.kind, "root-digits" | "continued-fraction") {
        7
    } else {
        0
    };
    let start: String = outcome.printed.to_string().chars().take(length).collect();
    format!("{} {} {start}", outcome.at, outcome.label)
}

impl Addresses {
    pub fn new(verification: &Verification) -> Self {
        let count = verification.cases.len();
        let mut addresses = Self {
            pages: Vec::new(),
            examples: vec![0; count],
            anchors: vec![Vec::new(); count],
        };
        let mut pages = Names {
            reserved: ["index", "con", "nul", "prn", "aux"].into(),
            ..Names::default()
        };
        for (index, example) in verification.examples.iter().enumerate() {
            let first = &verification.cases[example.cases[0]];
            // A place may hold several examples; the file's name then tells them apart.
            let stem = std::path::Path::new(&first.file)
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy();
            let (work, stem) = (slug(&first.source().work), slug(&stem));
            let name = if stem.starts_with(&work) {
                stem
            } else {
                format!("{work} {stem}")
            };
            addresses.pages.push(pages.take(&name, "example") + ".html");
            let mut anchors = Names::default();
            for &case in &example.cases {
                addresses.examples[case] = index;
                let claims = verification.cases[case].claims.iter();
                addresses.anchors[case] = claims
                    .map(|outcome| anchors.take(&gist(outcome), "claim"))
                    .collect();
            }
        }
        addresses
    }

    pub fn example(&self, index: usize) -> &str {
        &self.pages[index]
    }

    pub fn example_of(&self, case: usize) -> usize {
        self.examples[case]
    }

    pub fn anchor(&self, id: ClaimId) -> &str {
        &self.anchors[id.case][id.claim]
    }

    pub fn claim(&self, id: ClaimId) -> String {
        format!("{}#{}", self.pages[self.examples[id.case]], self.anchor(id))
    }
}
