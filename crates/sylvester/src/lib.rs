//! Sylvester's theorems and Newton's rule, after Marchand (1913).
