//! Verdicts and working as text, HTML, LaTeX and CSV.
