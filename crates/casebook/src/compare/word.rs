//! A printed verdict, given as one of a few words.

use super::{Cell, Finding, Form, Printed};
use crate::kind::Stop;
use crate::read::{normal_word, unknown};

impl Printed<'_> {
    /// Which of `words` is printed, in any letter case; `?` if it is lost.
    pub fn word(&self, words: &'static [&'static str]) -> Result<&'static str, Stop> {
        let text = self.text()?;
        let found = words
            .iter()
            .copied()
            .chain(["?"])
            .find(|word| normal_word(word) == normal_word(text));
        found.ok_or_else(|| Stop::unreadable(unknown("word", text, words)))
    }

    /// Against `computed`, which is one of `words`.
    pub fn against_word(
        &self,
        computed: &str,
        words: &'static [&'static str],
    ) -> Result<Finding, Stop> {
        Ok(Finding::single(
            Form::Words(words),
            Cell::exact(self.word(words)?, computed),
        ))
    }
}
