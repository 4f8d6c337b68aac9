//! Awkward inputs at one and at ten times the size.

mod syntax;
mod types;

use std::time::Duration;

use anyhow::{Result, ensure};

use super::Bench;

/// Linear work grows tenfold, and quadratic work a hundredfold.
const MOST_LINEAR: f64 = 40.0;
const MOST_QUADRATIC: f64 = 150.0;

pub(super) fn run(bench: &Bench<'_>) -> Result<()> {
    syntax::run().and(types::run(bench))
}

/// A table of how much longer ten times the input takes.
struct Growth {
    failures: Vec<String>,
}

impl Growth {
    fn new(title: &str) -> Growth {
        println!(
            "\n{:26}{:>8}{:>12}{:>12}{:>8}",
            format!("{title}, in ms"),
            "size",
            "1x",
            "10x",
            "ratio"
        );
        Growth { failures: Vec::new() }
    }

    fn add(&mut self, name: &str, size: usize, times: [Duration; 2], limit: f64) {
        let [small, large] = times.map(|it| it.as_secs_f64() * 1e3);
        println!("  {name:24}{size:8}{small:12.2}{large:12.2}{:8.1}", large / small);
        if large / small >= limit {
            self.failures.push(format!("{name} grew {:.0}-fold", large / small));
        }
    }

    fn fail(&mut self, name: &str, error: &anyhow::Error) {
        println!("  {name:24}{error:#}");
        self.failures.push(format!("{name} failed"));
    }

    fn conclude(self) -> Result<()> {
        ensure!(self.failures.is_empty(), "{}", self.failures.join(", "));
        Ok(())
    }
}
