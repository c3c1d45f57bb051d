//! Cauchy's solution of equations by series (1837).
