//! Compares the definition of every name in a JDK module with javac's.
//!
//! The module is the whole workspace, so a name that javac finds in another must have no answer.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};
use nova_java_db::{Definition, FileId, Reach, Resolver};
use nova_java_syntax::{SyntaxKind, SyntaxToken, TextRange};

use super::Options;
use super::attribution::Module;
use crate::jdk::Jdk;

const LEAST_PERCENT_RIGHT: f64 = 97.0;

#[derive(Default)]
struct Tally {
    names: usize,
    right: usize,
}

impl Tally {
    fn add(&mut self, is_right: bool) {
        self.names += 1;
        self.right += usize::from(is_right);
    }

    fn percent(&self) -> f64 {
        100.0 * self.right as f64 / self.names as f64
    }
}

pub(super) fn run(jdk: &Jdk, options: &Options) -> Result<()> {
    options.modules.iter().try_for_each(|name| compare(name, &Module::load(jdk, name)?))
}

fn compare(name: &str, module: &Module) -> Result<()> {
    let (mut by_kind, mut simple) = (BTreeMap::<String, Tally>::new(), Tally::default());
    let (mut asked, mut wrong) = (0, 0);
    let mut current: Option<(FileId, Resolver<'_>)> = None;
    for fact in module.facts("name")? {
        let fact = fact?;
        let (file, place) = module.place(&fact["name"]).context("javac printed something else")?;
        let (_, resolver) = match current.take().filter(|(it, _)| *it == file) {
            Some(same) => current.insert(same),
            None => current.insert((file, Resolver::new(&module.db, file, Reach::Workspace)?)),
        };
        let token = resolver.syntax().covering_element(TextRange::at(place.start(), 1.into()));
        let token = token.into_token().context("javac names a place that is no token")?;
        let resolution = resolver.resolve(&token);

        let kind = fact["kind"].as_str().unwrap_or_default();
        let declaration = module.place(&fact["declaration"]);
        let is_meant = |found: &Definition| {
            declaration.is_some_and(|(file, range)| {
                found.file == file && range.contains_range(found.name_range)
            })
        };
        let answers = resolution.definitions();
        // javac gives one element for a static import, which may name several.
        let may_be_several = kind == "METHOD" || is_imported(&token);
        let is_right = answers.iter().any(is_meant) && (answers.len() == 1 || may_be_several);
        asked += 1;
        if let (Some(answer), false) = (answers.first(), is_right) {
            wrong += 1;
            let place = module.describe(file, place.start())?;
            let answer = module.describe(answer.file, answer.name_range.start())?;
            println!("{place}: `{}` is not the one at {answer}", token.text());
        }
        if declaration.is_some() && fact["simple"] == true {
            by_kind.entry(kind.to_owned()).or_default().add(is_right);
            simple.add(is_right);
        }
    }
    ensure!(simple.names > 0, "`{name}` uses none of its own declarations");
    for (kind, tally) in by_kind.iter().filter(|(_, tally)| tally.right < tally.names) {
        println!("  {kind}: {:.1}% of {}", tally.percent(), tally.names);
    }
    println!(
        "bindings in {name}: {:.2}% of {} simple names right, {wrong} of all {asked} names wrong",
        simple.percent(),
        simple.names,
    );
    ensure!(wrong == 0 && simple.percent() >= LEAST_PERCENT_RIGHT, "the bindings fall short");
    Ok(())
}

fn is_imported(name: &SyntaxToken) -> bool {
    name.parent_ancestors().nth(1).is_some_and(|it| it.kind() == SyntaxKind::ImportDeclaration)
}
