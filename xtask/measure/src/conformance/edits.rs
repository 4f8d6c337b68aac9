//! Random edits to real files: a reparse must equal a fresh parse, and reuse nearly all.

use anyhow::{Context, Result, ensure};
use fastrand::Rng;
use nova_java_syntax::{LanguageLevel, Parse, SyntaxKind, TextEdit, TextRange, TextSize};
use rayon::prelude::*;

use super::Options;
use crate::jdk::{Jdk, SourceFile, target_folder};

const SNIPPETS: &str = include_str!("../../../../test_data/edit_snippets.txt");

/// How many edits are made to a file before the next is taken.
const CHAIN_LEN: usize = 50;

/// Each edit costs a fresh parse, so small files give the most edits for the time.
const MAX_FILE_LEN: usize = 12_000;

pub(super) fn run(jdk: &Jdk, options: &Options) -> Result<()> {
    let files = jdk.read("")?;
    reuse(&files, jdk.level, options.seed)?;

    let small: Vec<_> = files.iter().filter(|file| file.text.len() < MAX_FILE_LEN).collect();
    let snippets: Vec<_> =
        SNIPPETS.lines().map(|it| it.replace("\\n", "\n").replace("\\r", "\r")).collect();
    let chains = options.count.unwrap_or(200_000).div_ceil(CHAIN_LEN);
    (0..chains as u64).into_par_iter().try_for_each(|chain| {
        let mut rng = Rng::with_seed(options.seed << 32 | chain);
        let file = small[rng.usize(..small.len())];
        edit_chain(&file.text, jdk.level, &snippets, &mut rng)
            .with_context(|| file.path.display().to_string())
    })?;
    println!("edits: {} reparses, each equal to a fresh parse", chains * CHAIN_LEN);
    Ok(())
}

fn edit_chain(text: &str, level: LanguageLevel, snippets: &[String], rng: &mut Rng) -> Result<()> {
    let mut parse = Parse::new(text, level);
    let code_start = parse.syntax().first_child().map_or(0, |it| it.text_range().start().into());
    let mut history = vec![text.to_owned()];
    for _ in 0..CHAIN_LEN {
        let old = history[history.len() - 1].clone();
        // Undoing keeps the text near valid code, where there is the most to reuse.
        let edit = if rng.usize(..3) + 1 < history.len() {
            history.pop();
            TextEdit::between(&old, &history.pop().unwrap_or_default())
        } else {
            let start = old.floor_char_boundary(rng.usize(code_start.min(old.len())..=old.len()));
            let end = old.floor_char_boundary(start + [0, 0, 1, 1, 3, 12, 80][rng.usize(..7)]);
            let snippet =
                if rng.usize(..4) == 0 { "" } else { &snippets[rng.usize(..snippets.len())] };
            TextEdit::replace(TextRange::new((start as u32).into(), (end as u32).into()), snippet)
        };
        let new = edit.apply(&old)?;
        parse = parse.reparse(&edit, &new);
        let fresh = Parse::new(&new, level);
        if parse.syntax().green() != fresh.syntax().green()
            || parse.diagnostics() != fresh.diagnostics()
        {
            let folder = target_folder()?;
            std::fs::write(folder.join("Before.java"), old)?;
            std::fs::write(folder.join("After.java"), new)?;
            anyhow::bail!(
                "a reparse differs after {edit:?}: see Before.java and After.java in {}",
                folder.display()
            );
        }
        history.push(new);
    }
    Ok(())
}

/// Lengthens one name in each long file.
fn reuse(files: &[SourceFile], level: LanguageLevel, seed: u64) -> Result<()> {
    let mut rng = Rng::with_seed(seed);
    let mut shares = Vec::new();
    for file in files.iter().filter(|file| file.text.lines().count() > 1000) {
        let parse = Parse::new(&file.text, level);
        let names = parse
            .syntax()
            .descendants_with_tokens()
            .filter(|it| it.kind() == SyntaxKind::Identifier);
        let ends: Vec<TextSize> = names.map(|it| it.text_range().end()).collect();
        let edit = TextEdit::insert(rng.choice(ends).context("a file without names")?, "x");
        let text = edit.apply(&file.text)?;
        shares.push(
            100.0 * parse.reparse(&edit, &text).work().bytes_reused as f64 / text.len() as f64,
        );
    }
    shares.sort_by(f64::total_cmp);
    let median = shares[shares.len() / 2];
    println!(
        "edits: one token changed in {} long files, {median:.1}% of the bytes reused at the median",
        shares.len()
    );
    ensure!(median >= 99.0, "too little is reused");
    Ok(())
}
