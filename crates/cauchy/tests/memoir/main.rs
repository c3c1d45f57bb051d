//! The memoir, section by section.

mod practical;
