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

    let mut snippet = Snippet::source(&excerpt.text)
        .path(path)
        .line_start(excerpt.first_line)
        .annotation(AnnotationKind::Primary.span(primary.clone()));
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
    use nova_java_ide::{AnalysisHost, Change, LanguageLevel};
    use nova_java_syntax::MAX_FILE_SIZE;

    use super::*;

    /// `nova check` prints neither: it resolves no names, and does not read a file that large.
    #[test]
    fn the_codes_that_only_the_library_gives() {
        let too_large = "class Large {}\n".to_owned() + &"\n".repeat(MAX_FILE_SIZE);
        let division = "class Average {\n    int sum = 6, mean = sum / (2 - 2);\n}\n".to_owned();
        for text in [too_large, division] {
            let mut host = AnalysisHost::new();
            let file = host.apply(Change::Add(text.clone(), LanguageLevel::default())).unwrap();
            let mut diagnostics = host.analysis().diagnostics(file).unwrap();
            diagnostics.extend(host.analysis().semantic_diagnostics(file).unwrap());
            let [diagnostic] = &diagnostics[..] else { panic!("{diagnostics:?}") };

            let (code, lines) = (diagnostic.code(), Lines::new(text.trim_ascii_end()));
            let rendered =
                render_one(&Renderer::plain(), &format!("{code}.java"), &lines, &diagnostic.into());
            let snapshot = format!("../../test_data/diagnostics/library/{code}.txt");
            expect_file![Path::new(env!("CARGO_MANIFEST_DIR")).join(snapshot)]
                .assert_eq(&(rendered + "\n"));
        }
    }
}
