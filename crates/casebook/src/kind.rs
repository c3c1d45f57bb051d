//! What a kind of claim must say for itself.

use std::any::Any;
use std::fmt::{self, Debug};
use std::ops::Range;

use poly_core::Exhausted;
use schemars::{JsonSchema, Schema, SchemaGenerator};
use serde::de::DeserializeOwned;

use crate::compare::{Finding, Printed};
use crate::context::Context;
use crate::figure::Stated;
use crate::read::{Fault, Values};
use crate::seat::Seat;

/// A kind of claim. The implementing struct holds the claim's own fields; its doc comments
/// become the descriptions in the JSON Schema.
pub(crate) trait Kind: Any + Debug + Send + Sync {
    /// Computes the figure and compares it with `printed`.
    ///
    /// It is also called with a recorded correction, with other equations, and with earlier
    /// figures taken as printed (see [`Context::as_printed`]), so it must not panic on any of them.
    fn judge(&self, printed: &Printed, cx: &Context) -> Result<Finding, Stop>;

    /// What is claimed, as a short noun phrase: `signs at -1`.
    fn label(&self) -> String;

    /// The figures that `printed` states, its own first, for later claims to be recomputed from.
    /// Lost and abbreviated cells have been filled in.
    fn states(&self, _printed: &Printed, _cx: &Context) -> Vec<Stated> {
        Vec::new()
    }

    /// The claim's place in one of the author's tables, for the edition.
    fn seat(&self, _cx: &Context) -> Option<Seat> {
        None
    }

    /// Whether this says something of the roots themselves, and so is part of the author's final
    /// result unless the claim says `"conclusion": false`.
    fn is_conclusion(&self) -> bool {
        false
    }
}

/// Why a claim was not compared.
#[derive(Debug, Clone)]
pub(crate) enum Stop {
    /// The reading cannot be understood: an error in the file.
    Unreadable {
        cell: Option<usize>,
        bytes: Option<Range<usize>>,
        message: String,
    },
    /// The claim's fields make no sense: an error in the file.
    Invalid(String),
    /// A work limit was reached: the verdict is `undecided`.
    Limit(String),
}

impl Stop {
    pub fn unreadable(message: impl fmt::Display) -> Self {
        Self::Unreadable {
            cell: None,
            bytes: None,
            message: message.to_string(),
        }
    }

    pub fn invalid(message: impl fmt::Display) -> Self {
        Self::Invalid(message.to_string())
    }

    pub fn limit(message: impl fmt::Display) -> Self {
        Self::Limit(message.to_string())
    }

    /// A fault in the notation of one cell; a lone text is cell 0.
    pub fn in_cell(cell: usize, error: notation::Error) -> Self {
        Self::Unreadable {
            cell: Some(cell),
            message: error.to_string(),
            bytes: Some(error.span),
        }
    }
}

impl From<Exhausted> for Stop {
    fn from(exhausted: Exhausted) -> Self {
        Self::limit(exhausted)
    }
}

/// A kind's line in the table of kinds.
pub(crate) struct Entry {
    pub name: &'static str,
    pub read: fn(Values) -> Result<Box<dyn Kind>, Fault>,
    pub schema: fn(&mut SchemaGenerator) -> Schema,
}

impl Entry {
    /// `K` must be a struct with named fields (or `{}`), none of them flattened.
    pub const fn of<K: Kind + DeserializeOwned + JsonSchema>(name: &'static str) -> Self {
        Self {
            name,
            read: |values| Ok(Box::new(values.read::<K>()?)),
            schema: K::json_schema,
        }
    }
}
