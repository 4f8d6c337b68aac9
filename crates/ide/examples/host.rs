//! A small host: it loads Java files, breaks the first with a keystroke, and asks about it.
//!
//! ```text
//! cargo run --example host -- [FILE]...
//! ```

use std::error::Error;
use std::{env, fs, thread};

use nova_java_ide::{
    Analysis, AnalysisHost, Change, ColumnUnit, FileId, LanguageLevel, OutlineItem, QueryResult,
    TextEdit, TextSize,
};

const SAMPLE: &str = "\
class Cart {
    private int size;

    boolean isEmpty() {
        return size == 0;
    }
}
";

fn main() -> Result<(), Box<dyn Error>> {
    let read = |path: String| fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"));
    let mut texts = env::args().skip(1).map(read);
    let text = texts.next().unwrap_or_else(|| Ok(SAMPLE.to_owned()))?;
    let last_semicolon = TextSize::try_from(text.rfind(';').unwrap_or(0))?;

    let mut host = AnalysisHost::new();
    let file = host.apply(Change::Add(text, LanguageLevel::default()))?;
    for text in texts {
        host.apply(Change::Add(text?, LanguageLevel::default()))?;
    }
    host.analysis().build_index(|_| {})?;
    print_outline(&host.analysis().outline(file)?, 0);

    host.apply(Change::Edit(file, TextEdit::insert(last_semicolon, " +")))?;
    let analysis = host.analysis();
    let worker = thread::spawn(move || print_diagnostics(&analysis, file));
    Ok(worker.join().expect("the worker panicked")?)
}

fn print_outline(items: &[OutlineItem], indentation: usize) {
    for item in items {
        println!("{:indentation$}{}", "", item.signature);
        print_outline(&item.children, indentation + 2);
    }
}

fn print_diagnostics(analysis: &Analysis, file: FileId) -> QueryResult<()> {
    let lines = analysis.line_index(file)?;
    for diagnostic in analysis.diagnostics(file)? {
        let at = lines.position(diagnostic.range().start(), ColumnUnit::Utf32);
        println!("{}:{}: {}", at.line + 1, at.column + 1, diagnostic.message());
    }
    Ok(())
}
