//! Problems as text for people, each with the source around it.

use std::iter;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use nova_java_project::files::Source;
use nova_java_syntax::Severity;

use super::excerpt::Excerpt;
use super::lines::Position;
use super::{Lines, Problem};
use crate::terminal::printable;

/// The line that names a file among several.
pub(crate) fn heading(source: &Source) -> String {
    format!("{}:\n", printable(&source.name))
}

/// Renders each problem, with an empty line after it.
pub(crate) fn render(renderer: &Renderer, source: &Source, problems: &[Problem]) -> String {
    let lines = Lines::new(&source.text);
    let render = |problem| render_one(renderer, &printable(&source.name), &lines, problem) + "\n\n";
    problems.iter().map(render).collect()
}

fn render_one(renderer: &Renderer, path: &str, lines: &Lines<'_>, problem: &Problem) -> String {
    let related = problem.related.iter().map(|related| related.range.into());
    let marks: Vec<Range<usize>> = iter::once(problem.range.clone()).chain(related).collect();
    let excerpt = Excerpt::new(lines, &marks);
    let primary = excerpt.marks[0].clone().expect("the first mark is never left out");

    let mut snippet =
        Snippet::source(&excerpt.text).path(path).line_start(excerpt.first_line).annotation(
            AnnotationKind::Primary
                .span(primary.clone())
                .label(problem.label.as_deref().map(printable)),
        );
    let mut footers = Vec::new();
    for (related, mark) in iter::zip(&problem.related, &excerpt.marks[1..]) {
        let message = printable(&related.message);
        if let Some(mark) = mark {
            snippet = snippet.annotation(AnnotationKind::Context.span(mark.clone()).label(message));
        } else {
            let Position { line, column } = lines.position(related.range.start().into());
            footers.push(Level::NOTE.message(format!("{line}:{column}: {message}")));
        }
    }
    let help = problem.help.clone().or(problem.fix.as_ref().map(|fix| uncapitalized(&fix.title)));
    footers.extend(help.map(|help| Level::HELP.message(printable(&help))));

    let level = if problem.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
    let title = level.primary_title(printable(&problem.message)).id(problem.code);
    let rendered = renderer.render(&[title.element(snippet).elements(footers)]);

    // The renderer counts the column in the excerpt, which may lack the start of a long line.
    let Position { line, column } = lines.position(problem.range.start);
    let counted = Lines::new(&excerpt.text).position(primary.start).column;
    rendered.replacen(&format!("{path}:{line}:{counted}"), &format!("{path}:{line}:{column}"), 1)
}

/// The title of a fix is worded for a menu.
fn uncapitalized(title: &str) -> String {
    let (first, rest) = title.split_at(title.ceil_char_boundary(1));
    first.to_lowercase() + rest
}

#[cfg(test)]
mod tests {
    use std::path::Path;

    use expect_test::expect_file;
    use nova_java_syntax::{LanguageLevel, MAX_FILE_SIZE};

    use super::*;

    /// `nova check` does not read a file that large.
    #[test]
    fn the_code_that_only_the_library_gives() {
        let text = "class Large {}\n".to_owned() + &"\n".repeat(MAX_FILE_SIZE);
        let diagnostics = nova_java_syntax::check(&text, LanguageLevel::default());
        let [diagnostic] = &diagnostics[..] else { panic!("{diagnostics:?}") };

        let lines = Lines::new(text.trim_ascii_end());
        let rendered =
            render_one(&Renderer::plain(), "file-too-large.java", &lines, &diagnostic.into());
        let snapshot = "../../test_data/diagnostics/library/file-too-large.txt";
        expect_file![Path::new(env!("CARGO_MANIFEST_DIR")).join(snapshot)]
            .assert_eq(&(rendered + "\n"));
    }
}
