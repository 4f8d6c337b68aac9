//! Tests of the type checker through `Semantics`.

mod broken;
mod constants;
mod fixture;
mod fresh_answers;
mod imports;
mod incremental;
mod limits;
mod locals;
mod manual;
mod members;
mod patterns;
mod programs;
mod search;
mod visible;
