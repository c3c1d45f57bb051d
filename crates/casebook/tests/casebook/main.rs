//! The corpus, and the checker's own behaviour, all through `casebook::verify`.

mod corpus;
mod falsify;
mod fourier;
mod maleyx;
mod support;
mod sylvester;
mod vincent;
