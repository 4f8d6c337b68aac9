//! The law: after any history of changes, every answer equals that of a fresh host.
//!
//! `NOVA_EDITS=1000000 cargo test --profile checked fresh` runs it for long.

use fastrand::Rng;
use nova_java_db::{Database, FileId, ModuleConfig, ModuleId};
use nova_java_syntax::{LanguageLevel, TextEdit, TextRange};
use nova_java_typeck::Reach;

use crate::fixture::ask;

const FILES: [&str; 4] = [
    "package a; import b.*; import java.util.*;
     public class Cart extends Base<Item> { final int limit; static final int MAX = Base.MIN + 1;
         Cart() { this(MAX); } Cart(int limit) { this.limit = limit; }
         int total(List<Item> items) { int sum = 0; for (var it : items) sum += it.price(); return sum + first().price(); } }",
    "package b; public abstract class Base<T> { public static final int MIN = 1; private T held;
         protected T first() { return held; } public static class Part {} void run() throws Exception {} }",
    "package a; record Item(int price, Kind kind) implements Priced { enum Kind { TEA, CAKE }
         int tax() { return switch (kind) { case TEA -> Cart.MAX; case CAKE -> price / 2; }; } }",
    "package a; import static b.Base.MIN; sealed interface Priced permits Item { int price();
         default Runnable shown() { return () -> new Cart(MIN) { Part part; }.total(java.util.List.of()); } }",
];

const WORDS: [&str; 20] = [
    "", "int", "long", "static", "final", "private", "Item", "Cart", "Base", "T", "price", "first",
    "MAX", "b", "{", "}", ";", "0", "\"s\"", "null",
];

#[test]
fn answers_after_random_changes_equal_fresh_ones() {
    const EDITS_OF_ONE_HISTORY: u64 = 50;
    let edits = std::env::var("NOVA_EDITS").map_or(400, |it| it.parse().unwrap());
    (0..edits / EDITS_OF_ONE_HISTORY).for_each(|seed| run_history(seed, EDITS_OF_ONE_HISTORY));
}

fn run_history(seed: u64, length: u64) {
    let mut rng = Rng::with_seed(seed);
    let mut config = ModuleConfig::default();
    let mut db = database(FILES.map(str::to_owned), &config);
    for step in 0..length {
        change(&mut db, &mut config, &mut rng);
        let texts: Vec<_> = db.files().map(|it| it.text(&db).to_owned()).collect();
        let fresh = database(texts.clone(), &config);
        // A file in use goes through the queries, and the fresh ones through the plain functions.
        ids(&db).into_iter().filter(|_| rng.bool()).for_each(|it| _ = db.parse(it));
        assert_eq!(answers(&db), answers(&fresh), "seed {seed}, step {step}: {texts:#?}");
    }
}

fn database(texts: impl IntoIterator<Item = String>, config: &ModuleConfig) -> Database {
    let mut db = Database::default();
    db.configure_module(ModuleId::DEFAULT, config).unwrap();
    texts.into_iter().for_each(|text| _ = db.add_file(text, LanguageLevel::default()).unwrap());
    db
}

fn ids(db: &Database) -> Vec<FileId> {
    db.files().map(|it| it.id(db)).collect()
}

fn change(db: &mut Database, config: &mut ModuleConfig, rng: &mut Rng) {
    let original = FILES[rng.usize(..FILES.len())].to_owned();
    match (rng.u8(..20), rng.choice(ids(db))) {
        (0, _) | (_, None) => _ = db.add_file(original, LanguageLevel::default()).unwrap(),
        (1, Some(file)) => db.remove_file(file).unwrap(),
        (2, Some(file)) => db.close_file(file).unwrap(),
        (3..6, Some(file)) => db.replace_text(file, original).unwrap(),
        (6, _) => {
            config.is_complete ^= true;
            db.configure_module(ModuleId::DEFAULT, config).unwrap();
        }
        (_, Some(file)) => {
            let text = db.text(file).unwrap();
            let start =
                text[..rng.usize(..=text.len())].trim_end_matches(char::is_alphanumeric).len();
            let length =
                text[start..].find(|c: char| !c.is_alphanumeric()).unwrap_or(text.len() - start);
            let range = TextRange::at((start as u32).into(), (length as u32).into());
            db.edit_file(file, TextEdit::replace(range, WORDS[rng.usize(..WORDS.len())])).unwrap();
        }
    }
}

/// All diagnostics, names and types, with each file by its place among the files.
fn answers(db: &Database) -> Vec<String> {
    let mut lines = Vec::new();
    for file in ids(db) {
        ask(db, file, Reach::Workspace, |semantics| {
            lines.push(format!("{:?}", semantics.diagnostics()));
            for name in semantics.resolved_names(semantics.range()) {
                let declaration =
                    semantics.meaning_of(name.symbol).and_then(|it| semantics.declaration(it));
                let place = declaration
                    .map(|it| (db.files().position(|file| file == it.file), it.name_range));
                lines.push(format!("{:?} {:?} {:?} {place:?}", name.range, name.kind, name.role));
            }
            lines.extend(
                semantics
                    .inferred_types(semantics.range())
                    .into_iter()
                    .map(|(range, ty)| format!("{range:?} {}", semantics.env.show(ty))),
            );
        });
    }
    lines
}
