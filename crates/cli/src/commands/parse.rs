//! `nova parse`: the syntax tree of each file.

use std::io;

use nova_java_syntax::{NodeOrToken, Parse, SyntaxNode, WalkEvent, debug_tree};

use crate::arguments::{ParseArguments, TreeFormat};
use crate::batch::{self, FileOutput};
use crate::report::{self, human, json};
use crate::{Status, terminal};

pub(crate) fn run(arguments: &ParseArguments) -> Status {
    let level = arguments.sources.announce_level();
    let renderer = terminal::renderer_for(&io::stderr());
    let names_files = arguments.sources.may_be_several();
    let tally = batch::run(&arguments.sources, |source| {
        let parse = Parse::new(&source.text, level);
        let problems = report::problems(source, parse.diagnostics());
        let mut output = FileOutput::counting(&problems);
        let out = &mut output.stdout;
        match arguments.format {
            TreeFormat::Tree => {
                if names_files {
                    out.extend(human::heading(source).as_bytes());
                }
                out.extend(debug_tree(&parse.syntax()).as_bytes());
                output.stderr = human::render(&renderer, source, &problems);
            }
            TreeFormat::Json => {
                json::begin_file(out, source, &problems);
                out.extend(br#","tree":"#);
                write_tree(out, &parse.syntax());
                out.extend(b"}\n");
            }
        }
        output
    });
    tally.conclude()
}

/// Written by hand, because serde would recurse once for each level of the tree.
fn write_tree(out: &mut Vec<u8>, root: &SyntaxNode) {
    let mut follows_sibling = false;
    for event in root.preorder_with_tokens() {
        match event {
            WalkEvent::Enter(element) => {
                if follows_sibling {
                    out.push(b',');
                }
                let range = element.text_range();
                json::write_after(out, r#"{"kind":"#, element.kind().name());
                json::write_after(out, r#","start":"#, &u32::from(range.start()));
                json::write_after(out, r#","end":"#, &u32::from(range.end()));
                match element {
                    NodeOrToken::Node(_) => out.extend(br#","children":["#),
                    NodeOrToken::Token(token) => {
                        json::write_after(out, r#","text":"#, token.text())
                    }
                }
                follows_sibling = false;
            }
            WalkEvent::Leave(element) => {
                match element {
                    NodeOrToken::Node(_) => out.push(b']'),
                    NodeOrToken::Token(token) if token.kind().is_trivia() => {
                        out.extend(br#","trivia":true"#);
                    }
                    NodeOrToken::Token(_) => {}
                }
                out.push(b'}');
                follows_sibling = true;
            }
        }
    }
}
