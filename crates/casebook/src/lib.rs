//! The case format, its checks, verdicts and diagnoses.
//!
//! [`verify`] is the one checking function: the command line, the test suite and the edition all
//! call it.
//!
//! ```
//! use casebook::{CaseFile, Verdict, verify};
//!
//! let case = r#"{ "format": 1, "source": { "work": "any book" }, "equation": "x² = 2",
//!     "claims": [ { "kind": "root-digits", "printed": "1.4143" } ] }"#;
//! let verification = verify(&[CaseFile::text("case.json", case)]);
//! let claim = &verification.cases[0].claims[0];
//! assert_eq!(claim.verdict, Verdict::Refuted);
//! assert_eq!(claim.computed.as_ref().unwrap().to_string(), "1.4142");
//! ```

mod case;
mod check;
mod compare;
mod context;
mod correction;
mod diagnosis;
mod error;
mod fields;
mod figure;
mod files;
mod kind;
mod kinds;
mod method;
mod outcome;
mod read;
mod schema;
mod seat;
mod verification;

pub use case::{Cause, Erratum, FORMAT, Reading, Source};
pub use compare::{Agreement, Cell, Form};
pub use diagnosis::{
    Contradiction, Diagnosis, Edit, Example, Link, Position, SharedEquation, Slip, SlipKind,
    Suggestion, Survival,
};
pub use error::{Error, Excerpt};
pub use files::{CaseFile, read_text};
pub use method::{Method, MethodError, RealRoot, Solution};
pub use outcome::{CheckedCase, ClaimId, Objection, Outcome, Tally, Verdict};
pub use schema::schema;
pub use seat::Seat;
pub use verification::{Verification, verify, verify_watched};
