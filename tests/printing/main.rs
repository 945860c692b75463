//! Printing: Go's verbs, the choice of text, and hostile input.

#![forbid(unsafe_code)]

mod grid;
mod hostile;
mod operands;
