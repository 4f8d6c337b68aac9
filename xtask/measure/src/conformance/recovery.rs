//! Makes one typing mistake in each of a sample of files, and scores Nova and javac on it.

use std::collections::HashSet;
use std::fs;
use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::{Result, ensure};
use nova_java_syntax::{Parse, SyntaxKind, SyntaxToken, T, TextEdit, TextRange, TextSize};

use super::Options;
use super::javac::{self, Node, Reading, line_of};
use crate::jdk::{Jdk, SourceFile, target_folder};

/// Each rate, and the percentage that Nova must reach.
const RATES: [(&str, f64); 5] =
    [("found", 100.0), ("single", 95.0), ("located", 97.0), ("intact", 99.0), ("second", 99.0)];

struct Mistake {
    range: TextRange,
    inserted: TextSize,
    /// The file as it was, with the mistake, and with a second mistake in a later method.
    texts: [String; 3],
    /// Where the mistake may be reported: its own lines, and those of the token on either side.
    lines: RangeInclusive<usize>,
    second_lines: Option<RangeInclusive<usize>>,
}

pub(super) fn run(jdk: &Jdk, options: &Options) -> Result<()> {
    let mut files = jdk.read("")?;
    files.retain(|file| (4_000..30_000).contains(&file.text.len()));
    let mut rng = fastrand::Rng::with_seed(options.seed);
    let mistakes: Vec<_> = options
        .sample(files, 3000)
        .iter()
        .filter_map(|file| Mistake::new(file, jdk, &mut rng))
        .collect();

    let folder = target_folder()?.join("mistakes");
    fs::create_dir_all(&folder)?;
    let texts = || mistakes.iter().flat_map(|mistake| &mistake.texts);
    let paths: Vec<PathBuf> =
        (0..texts().count()).map(|it| folder.join(format!("{}-{}.java", it / 3, it % 3))).collect();
    paths.iter().zip(texts()).try_for_each(|(path, text)| fs::write(path, text))?;
    let mut theirs = Vec::new();
    javac::read(jdk, paths.iter().map(PathBuf::as_path), |_, reading| {
        theirs.push(only_methods(reading))
    })?;

    let mut tallies = [[(0, 0); RATES.len()]; 2];
    // Many mistakes leave valid syntax, so only those that javac's parser rejects count.
    for (mistake, theirs) in mistakes
        .iter()
        .zip(theirs.chunks(3))
        .filter(|(_, it)| it[0].errors.is_empty() && !it[1].errors.is_empty())
    {
        let ours = mistake
            .texts
            .each_ref()
            .map(|text| only_methods(javac::read_with_nova(text, jdk.level)));
        for (tally, readings) in tallies.iter_mut().zip([&ours[..], theirs]) {
            for ((passed, tried), score) in tally.iter_mut().zip(mistake.score(readings)) {
                *passed += u32::from(score == Some(true));
                *tried += u32::from(score.is_some());
            }
        }
    }
    let [ours, theirs] = tallies
        .map(|tally| tally.map(|(passed, tried)| 100.0 * f64::from(passed) / f64::from(tried)));
    println!("recovery: {} mistakes, kept in {}", tallies[0][0].1, folder.display());
    println!("  {:10}{:>8}{:>8}{:>8}", "", "Nova", "javac", "floor");
    for (index, (name, floor)) in RATES.iter().enumerate() {
        println!("  {name:10}{:8.1}{:8.1}{floor:8.0}", ours[index], theirs[index]);
    }
    ensure!(
        ours.iter().zip(RATES).all(|(rate, (_, floor))| *rate >= floor),
        "a rate is below its floor"
    );
    Ok(())
}

fn only_methods(mut reading: Reading) -> Reading {
    let is_method = |kind: &str| {
        kind == "METHOD" || kind == "MethodDeclaration" || kind.ends_with("ConstructorDeclaration")
    };
    reading.nodes.retain(|node| is_method(&node.kind));
    reading
}

impl Mistake {
    fn new(file: &SourceFile, jdk: &Jdk, rng: &mut fastrand::Rng) -> Option<Mistake> {
        let (text, root) = (&file.text, Parse::new(&file.text, jdk.level).syntax());
        let tokens = root.descendants_with_tokens().filter_map(|it| it.into_token());
        let tokens: Vec<SyntaxToken> = tokens.filter(|token| !token.kind().is_trivia()).collect();
        let choice = rng.usize(..7);
        let dropped: &[SyntaxKind] = [&[T![;]][..], &[T!['{'], T!['}']], &[T!['('], T![')']]]
            .get(choice)
            .unwrap_or(&&[][..]);
        let candidates = (0..tokens.len())
            .filter(|it| dropped.is_empty() || dropped.contains(&tokens[*it].kind()));
        let token = tokens[rng.choice(candidates.collect::<Vec<_>>())?].text_range();
        let other = format!(" {} ", rng.choice(&tokens)?.text());
        let (range, inserted) = match choice {
            0..=3 => (token, " "),
            4 => (TextRange::empty(token.start()), &other[..]),
            5 => (token, &other[..]),
            _ => (
                TextRange::at(
                    token.end(),
                    TextSize::of(text[token.end().into()..].lines().next()?),
                ),
                "",
            ),
        };
        let edit = TextEdit::replace(range, inserted);
        let lines_near = |range: TextRange| {
            let starts = tokens.iter().map(|token| token.text_range().start());
            let before = starts.clone().rfind(|start| *start < range.start()).unwrap_or_default();
            let after =
                starts.clone().find(|start| *start >= range.end()).unwrap_or(TextSize::of(text));
            line_of(text, before.into())..=line_of(text, after.into())
        };

        let methods = root.descendants().filter(|it| it.kind() == SyntaxKind::MethodDeclaration);
        let outermost = methods
            .filter(|it| it.ancestors().filter(|it| it.kind() == SyntaxKind::Block).count() == 0);
        let later = outermost
            .filter(|method| method.text_range().start() > range.end())
            .flat_map(|it| it.descendants());
        let second = later
            .filter(|it| it.kind() == SyntaxKind::ReturnStatement)
            .find_map(|it| it.last_token());
        let second = second.map(|semicolon| semicolon.text_range());
        let both = TextEdit::from_replacements(
            [(range, inserted)].into_iter().chain(second.map(|it| (it, " "))),
        )
        .ok()?;
        let keeps_lines = text[range].lines().count() <= 1 && inserted.lines().count() <= 1;
        keeps_lines.then_some(Mistake {
            range,
            inserted: TextSize::of(inserted),
            texts: [text.clone(), edit.apply(text).ok()?, both.apply(text).ok()?],
            lines: lines_near(range),
            second_lines: second.map(lines_near),
        })
    }

    /// In the order of `RATES`.
    fn score(&self, readings: &[Reading]) -> [Option<bool>; 5] {
        let [clean, once, twice] = readings else { return [None; 5] };
        let touches = |node: &&Node| node.range.intersect(self.range).is_some();
        let is_damaged = |node: &&Node| {
            clean.nodes.iter().filter(touches).any(|it| it.range.contains_range(node.range))
        };
        let moved = |node: &Node| {
            let is_after = node.range.start() > self.range.end();
            let range =
                if is_after { node.range + self.inserted - self.range.len() } else { node.range };
            Node { range, ..node.clone() }
        };
        let kept: HashSet<_> = once.nodes.iter().collect();
        let lost =
            clean.nodes.iter().filter(|it| !is_damaged(it) && !kept.contains(&moved(it))).count();
        [
            Some(!once.errors.is_empty()),
            Some(once.errors.len() == 1),
            Some(once.errors.first().is_some_and(|line| self.lines.contains(line))),
            Some(lost <= 1),
            self.second_lines
                .as_ref()
                .map(|lines| twice.errors.iter().any(|line| lines.contains(line))),
        ]
    }
}
