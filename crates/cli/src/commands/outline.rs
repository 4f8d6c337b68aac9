//! `nova outline`: the declarations of each file.

use std::{io, iter};

use nova_java_ide::{OutlineItem, Parse, outline};

use crate::arguments::{ReportArguments, ReportFormat};
use crate::batch::{self, FileOutput};
use crate::report::{self, Lines, human, json};
use crate::{Status, terminal};

pub(crate) fn run(arguments: &ReportArguments) -> Status {
    let level = arguments.sources.announce_level();
    let renderer = terminal::renderer_for(&io::stderr());
    let names_files = arguments.sources.may_be_several();
    let tally = batch::run(&arguments.sources, |source| {
        let parse = Parse::new(&source.text, level);
        let (items, lines) = (outline(&parse), Lines::new(&source.text));
        let problems = report::problems(source, parse.diagnostics());
        let mut output = FileOutput::counting(&problems);
        let out = &mut output.stdout;
        match arguments.format {
            ReportFormat::Human => {
                if names_files {
                    out.extend(human::heading(source).as_bytes());
                }
                write_text(out, &items, &lines);
                output.stderr = human::render(&renderer, source, &problems);
            }
            ReportFormat::Json => {
                json::begin_file(out, source, &problems);
                out.extend(br#","outline":"#);
                write_json(out, &items, &lines);
                out.extend(b"}\n");
            }
        }
        output
    });
    tally.conclude()
}

/// Each item with its depth, before its children.
fn preorder(items: &[OutlineItem]) -> impl Iterator<Item = (usize, &OutlineItem)> {
    let mut unvisited: Vec<_> = items.iter().rev().map(|item| (0, item)).collect();
    iter::from_fn(move || {
        let (depth, item) = unvisited.pop()?;
        unvisited.extend(item.children.iter().rev().map(|child| (depth + 1, child)));
        Some((depth, item))
    })
}

fn write_text(out: &mut Vec<u8>, items: &[OutlineItem], lines: &Lines<'_>) {
    for (depth, item) in preorder(items) {
        let line = lines.line_of(item.name_range.start().into());
        let label = if item.signature.is_empty() { &item.name } else { &item.signature };
        let (indent, label) = ("  ".repeat(depth), terminal::printable(label));
        let remark = if item.is_deprecated { " (deprecated)" } else { "" };
        out.extend(format!("{line:>5}  {indent}{label}{remark}\n").as_bytes());
    }
}

fn write_json(out: &mut Vec<u8>, items: &[OutlineItem], lines: &Lines<'_>) {
    let mut unclosed = 0;
    out.push(b'[');
    for (depth, item) in preorder(items) {
        if unclosed > depth {
            out.extend(b"]}".repeat(unclosed - depth));
            out.push(b',');
        }
        let position = lines.position(item.name_range.start().into());
        json::write_after(out, r#"{"name":"#, &item.name);
        json::write_after(out, r#","kind":"#, item.kind.as_str());
        json::write_after(out, r#","signature":"#, &item.signature);
        json::write_after(out, r#","deprecated":"#, &item.is_deprecated);
        json::write_after(out, r#","start":"#, &u32::from(item.range.start()));
        json::write_after(out, r#","end":"#, &u32::from(item.range.end()));
        json::write_after(out, r#","line":"#, &position.line);
        json::write_after(out, r#","column":"#, &position.column);
        out.extend(br#","children":["#);
        unclosed = depth + 1;
    }
    out.extend(b"]}".repeat(unclosed));
    out.push(b']');
}
