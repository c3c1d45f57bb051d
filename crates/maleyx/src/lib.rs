//! Maleyx's separation of the roots by auxiliary equations (1872).
