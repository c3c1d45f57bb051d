//! Fourier's separation of the roots (1831).
