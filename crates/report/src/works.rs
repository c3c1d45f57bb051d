//! The works that a verification covers.

use std::collections::HashMap;

use casebook::{CheckedCase, Example, Tally, Verification};

/// One work, with its examples in the order of their files.
pub(crate) struct Work<'a> {
    pub name: &'a str,
    pub examples: Vec<&'a Example>,
}

impl<'a> Work<'a> {
    pub fn all(verification: &'a Verification) -> Vec<Self> {
        let (mut works, mut places) = (Vec::<Self>::new(), HashMap::new());
        for example in &verification.examples {
            let name = verification.cases[example.cases[0]].source().work.as_str();
            let place = *places.entry(name).or_insert(works.len());
            if place == works.len() {
                works.push(Self {
                    name,
                    examples: Vec::new(),
                });
            }
            works[place].examples.push(example);
        }
        works
    }

    pub fn cases(&self, verification: &'a Verification) -> impl Iterator<Item = &'a CheckedCase> {
        self.examples
            .iter()
            .flat_map(|example| &example.cases)
            .map(|&index| &verification.cases[index])
    }

    #[allow(dead_code)]
    pub fn tally(&self, verification: &'a Verification) -> Tally {
        self.cases(verification)
            .flat_map(|case| &case.claims)
            .collect()
    }
}
