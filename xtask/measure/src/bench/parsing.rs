//! Full parses of `java.base`, in the library and through `nova check`.

use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Result, ensure};
use nova_java_syntax::Parse;

use super::peer::TreeSitter;
use super::{Bench, percentile, resident_bytes, time};

const ROUNDS: usize = 5;

pub(super) fn run(bench: &Bench<'_>) -> Result<()> {
    let jdk = bench.jdk;
    let files = jdk.read("java.base")?;
    let bytes: usize = files.iter().map(|file| file.text.len()).sum();
    let lines: usize = files.iter().map(|file| file.text.lines().count()).sum();
    println!(
        "\njava.base: {} files, {:.1} MB, {lines} lines; medians of {ROUNDS} rounds",
        files.len(),
        bytes as f64 / 1e6
    );

    // First, while no freed memory can hide the growth.
    let before = resident_bytes("self")?;
    let trees: Vec<_> = files.iter().map(|file| Parse::new(&file.text, jdk.level)).collect();
    println!("  Nova's trees take {} bytes a line", (resident_bytes("self")? - before) / lines);
    drop(trees);

    let mut peer = TreeSitter::new()?;
    let mut rounds: [Vec<Duration>; 4] = Default::default();
    for _ in 0..ROUNDS {
        rounds[0].push(time(|| files.iter().for_each(|file| drop(peer.parse(&file.text)))));
        rounds[1]
            .push(time(|| files.iter().for_each(|file| drop(Parse::new(&file.text, jdk.level)))));
        rounds[2].push(check(bench, "1")?);
        rounds[3].push(check(bench, "2")?);
    }
    let times = rounds.map(|mut times| percentile(&mut times, 50).as_secs_f64());
    let names = ["tree-sitter-java", "Parse::new", "nova check, 1 thread", "nova check, 2 threads"];
    for (name, seconds) in names.into_iter().zip(times) {
        println!(
            "  {name:24}{:6.0} MB/s {:6.1}x",
            bytes as f64 / 1e6 / seconds,
            times[0] / seconds
        );
    }
    println!("  two threads give {:.2} times one", times[2] / times[3]);
    Ok(())
}

fn check(bench: &Bench<'_>, threads: &str) -> Result<Duration> {
    let mut nova = Command::new(&bench.nova);
    nova.args(["check", "--enable-preview", "--threads", threads])
        .arg(bench.jdk.sources.join("java.base"));
    let mut status = None;
    let elapsed = time(|| status = nova.stdout(Stdio::null()).stderr(Stdio::null()).status().ok());
    ensure!(status.is_some_and(|it| it.success()), "{nova:?} failed");
    Ok(elapsed)
}
