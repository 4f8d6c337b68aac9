//! Tests of the database through its public API.

mod broken;
mod changes;
mod constants;
mod fixture;
mod imports;
mod incremental;
mod limits;
mod line_index;
mod locals;
mod members;
mod patterns;
mod search;
mod visible;
