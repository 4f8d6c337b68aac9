//! Prints Nova's figures beside a peer's, with their ratio.

use std::fmt;
use std::time::Duration;

#[derive(Clone, Copy)]
pub(super) enum Figure {
    Time(Duration),
    Bytes(usize),
    /// Shows that both did the same work, and has no ratio.
    Count(usize),
    /// The work of the row was stopped after this long.
    Unfinished(Duration),
}

pub(super) fn header(title: &str, peer: &str) {
    println!("\n{title:52}{:>16}{peer:>18}{:>9}", "Nova", "ratio");
}

/// The ratio is the peer's figure over Nova's, so more is better.
pub(super) fn row(name: &str, nova: Figure, peer: Option<Figure>) {
    let ratio = match (nova, peer) {
        (Figure::Time(nova), Some(Figure::Time(peer))) => Some(peer.div_duration_f64(nova)),
        (Figure::Bytes(nova), Some(Figure::Bytes(peer))) => Some(peer as f64 / nova as f64),
        _ => None,
    };
    let ratio = ratio.map(|it| format!("{it:.1}x")).unwrap_or_default();
    let peer = peer.map_or("not run".to_owned(), |it| it.to_string());
    println!("  {name:50}{nova:>16}{peer:>18}{ratio:>9}");
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&match *self {
            Figure::Time(time) if time.as_secs() > 0 => format!("{:.2} s", time.as_secs_f64()),
            Figure::Time(time) => format!("{:.1} ms", time.as_secs_f64() * 1e3),
            Figure::Bytes(bytes) => format!("{:.0} MB", bytes as f64 / 1e6),
            Figure::Count(count) => count.to_string(),
            Figure::Unfinished(limit) => format!("more than {} s", limit.as_secs()),
        })
    }
}
