//! Any pattern and replacement give an error, or an edit that adds no syntax error.
//!
//! The input is a pattern, a replacement and a file, with a line end after each of the first two.
#![no_main]

use nova_java_ide::syntax::check;
use nova_java_ide::{AnalysisHost, Change, LanguageLevel, Pattern, Rewrite, Severity};

libfuzzer_sys::fuzz_target!(|input: &str| {
    rewrite(input);
});

fn rewrite(input: &str) -> Option<()> {
    let (pattern, rest) = input.split_once('\n')?;
    let (replacement, text) = rest.split_once('\n')?;
    let rewrite = Rewrite::new(Pattern::new(pattern).ok()?, replacement).ok()?;
    // A pattern is Java too, and so gives the file at least one match.
    let text = format!("class Own {{ void f() {{ {pattern}; }} }}\n{text}");
    let errors = |text: &str| {
        let all = check(text, LanguageLevel::default());
        all.iter().filter(|it| it.severity() == Severity::Error).count()
    };
    let mut host = AnalysisHost::new();
    let file = host.apply(Change::Add(text.clone(), LanguageLevel::default())).unwrap();
    let outcome = host.analysis().rewrite(&rewrite, &[file], |_, result| {
        let new = result.unwrap().edit.apply(&text).unwrap();
        assert!(errors(&new) <= errors(&text), "{new}");
    });
    outcome.ok()
}
