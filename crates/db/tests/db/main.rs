//! Tests of the database through its public API.

mod changes;
mod line_index;
