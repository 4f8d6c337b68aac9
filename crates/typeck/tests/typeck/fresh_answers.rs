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
    let edits = std::env::var("NOVA_EDITS").map_or(1000, |it| it.parse().unwrap());
    (0..edits / EDITS_OF_ONE_HISTORY).for_each(|seed| run_history(seed, EDITS_OF_ONE_HISTORY));
}

/// Each step asks about one file, so that the memos of the others grow stale over several changes.
fn run_history(seed: u64, length: u64) {
    let mut rng = Rng::with_seed(seed);
    let mut workspace = Workspace::new(false);
    FILES.iter().for_each(|text| _ = workspace.db.add_file(text.to_string(), Default::default()));
    for step in 1..=length {
        workspace.change(&mut rng);
        let (db, fresh) = (&workspace.db, &workspace.fresh_copy().db);
        let chosen = rng.choice(0..db.files().count());
        for (index, (file, copy)) in ids(db).into_iter().zip(ids(fresh)).enumerate() {
            // A file in use goes through the queries, and a fresh one through the plain functions.
            if rng.bool() {
                db.parse(file).unwrap();
            }
            if chosen == Some(index) || step == length {
                let texts = || db.files().map(|it| it.text(db)).collect::<Vec<_>>();
                let (kept, fresh) = (answers(db, file), answers(fresh, copy));
                assert_eq!(kept, fresh, "seed {seed}, step {step}, file {index}: {:#?}", texts());
            }
        }
    }
}

/// The default module, and one that it depends on.
struct Workspace {
    db: Database,
    dependency: ModuleId,
    is_complete: bool,
}

impl Workspace {
    fn new(is_complete: bool) -> Workspace {
        let mut db = Database::default();
        let dependency = db.add_module(&ModuleConfig::default()).unwrap();
        let mut workspace = Workspace { db, dependency, is_complete };
        workspace.configure();
        workspace
    }

    fn configure(&mut self) {
        let mut config = ModuleConfig::default();
        (config.is_complete, config.dependencies) = (self.is_complete, vec![self.dependency]);
        self.db.configure_module(ModuleId::DEFAULT, &config).unwrap();
    }

    fn fresh_copy(&self) -> Workspace {
        let (db, mut copy) = (&self.db, Workspace::new(self.is_complete));
        for file in db.files() {
            let id = copy.db.add_file(file.text(db).to_owned(), file.level(db)).unwrap();
            if file.module(db) == db.module(self.dependency).unwrap() {
                copy.db.set_module(id, copy.dependency).unwrap();
            }
        }
        copy
    }

    fn change(&mut self, rng: &mut Rng) {
        let (db, original) = (&mut self.db, FILES[rng.usize(..FILES.len())].to_owned());
        match (rng.u8(..24), rng.choice(ids(db))) {
            (0, _) | (_, None) => _ = db.add_file(original, LanguageLevel::default()).unwrap(),
            (1, Some(file)) => db.remove_file(file).unwrap(),
            (2, Some(file)) => db.close_file(file).unwrap(),
            (3..7, Some(file)) => db.replace_text(file, original).unwrap(),
            (7, Some(file)) => {
                let module = if rng.bool() { self.dependency } else { ModuleId::DEFAULT };
                db.set_module(file, module).unwrap();
            }
            (8, Some(file)) => {
                db.set_level(file, LanguageLevel::new(rng.u32(15..=25)).unwrap()).unwrap();
            }
            (9, _) => {
                self.is_complete ^= true;
                self.configure();
            }
            (_, Some(file)) => {
                db.edit_file(file, other_word(db.text(file).unwrap(), rng)).unwrap();
            }
        }
    }
}

fn ids(db: &Database) -> Vec<FileId> {
    db.files().map(|it| it.id(db)).collect()
}

fn other_word(text: &str, rng: &mut Rng) -> TextEdit {
    let start = text[..rng.usize(..=text.len())].trim_end_matches(char::is_alphanumeric).len();
    let length = text[start..].find(|c: char| !c.is_alphanumeric()).unwrap_or(text.len() - start);
    let range = TextRange::at((start as u32).into(), (length as u32).into());
    TextEdit::replace(range, WORDS[rng.usize(..WORDS.len())])
}

/// All diagnostics, names and types, with each file by its place among the files.
fn answers(db: &Database, file: FileId) -> Vec<String> {
    let mut lines = Vec::new();
    ask(db, file, Reach::Workspace, |semantics| {
        lines.push(format!("{:?}", semantics.diagnostics()));
        for name in semantics.resolved_names(semantics.range()) {
            let declaration =
                semantics.meaning_of(name.symbol).and_then(|it| semantics.declaration(it));
            let place =
                declaration.map(|it| (db.files().position(|file| file == it.file), it.name_range));
            lines.push(format!("{:?} {:?} {:?} {place:?}", name.range, name.kind, name.role));
        }
        lines.extend(
            semantics
                .inferred_types(semantics.range())
                .into_iter()
                .map(|(range, ty)| format!("{range:?} {}", semantics.env.show(ty))),
        );
    });
    lines
}
