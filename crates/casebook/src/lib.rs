//! The case format, its checks, verdicts and diagnoses.
