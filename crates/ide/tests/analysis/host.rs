use std::sync::mpsc;
use std::thread;

use nova_java_ide::{
    Change, ChangeError, FilePosition, LanguageLevel, QueryError, TextEdit, TextRange,
};

use crate::fixture::Fixture;

#[test]
fn each_change_shows_in_the_next_snapshot() {
    let mut fixture = Fixture::new("record R() {}");
    let file = fixture.file();
    let mut errors_after = |change| {
        assert_eq!(fixture.host.apply(change), Ok(file));
        fixture.analysis().diagnostics(file).map(|diagnostics| diagnostics.len())
    };
    assert_eq!(errors_after(Change::SetLevel(file, LanguageLevel::new(11).unwrap())), Ok(1));
    assert_eq!(errors_after(Change::Replace(file, "class R {}".into())), Ok(0));
    assert_eq!(errors_after(Change::Edit(file, TextEdit::insert(9.into(), "int x"))), Ok(1));
    assert_eq!(errors_after(Change::Remove(file)), Err(QueryError::UnknownFile(file)));
}

#[test]
fn an_edit_that_does_not_fit_changes_nothing() {
    let mut fixture = Fixture::new("class É {}");
    let file = fixture.file();
    for (start, end) in [(7, 7), (6, 7), (11, 12), (u32::MAX, u32::MAX)] {
        let edit = TextEdit::replace(TextRange::new(start.into(), end.into()), "x");
        let result = fixture.host.apply(Change::Edit(file, edit));
        assert!(matches!(result, Err(ChangeError::InvalidEdit(_))), "{start}..{end}");
        assert_eq!(fixture.analysis().file_text(file), Ok("class É {}"));
    }
}

#[test]
fn a_removed_file_takes_no_changes() {
    let mut fixture = Fixture::new("class A {}");
    let file = fixture.host.apply(Change::Remove(fixture.file())).unwrap();
    for change in [
        Change::Replace(file, String::new()),
        Change::Edit(file, TextEdit::default()),
        Change::SetLevel(file, LanguageLevel::default()),
        Change::Remove(file),
    ] {
        assert_eq!(fixture.host.apply(change), Err(ChangeError::UnknownFile(file)));
    }
}

#[test]
fn an_offset_past_the_end_or_inside_a_character_is_an_error() {
    let fixture = Fixture::new("class É {}");
    let (analysis, file) = (fixture.analysis(), fixture.file());
    for offset in [7, 12, u32::MAX] {
        let at = FilePosition { file, offset: offset.into() };
        let errors = [
            analysis.completions(at).err(),
            analysis.definition(at).err(),
            analysis.document_highlights(at).err(),
            analysis.highlights_in(file, TextRange::up_to(at.offset)).err(),
            analysis.hover(at).err(),
            analysis.matching_bracket(at).err(),
            analysis.prepare_rename(at).err(),
            analysis.references(at).err(),
            analysis.rename(at, "a").err(),
            analysis.selection_ranges(at).err(),
        ];
        assert_eq!(errors, [Some(QueryError::InvalidOffset(at)); 10]);
    }
}

#[test]
fn indexing_reports_progress_up_to_all_files() {
    let fixture = Fixture::new("class A {} //--- class B {} //--- class C {}");
    let mut reports = Vec::new();
    fixture.analysis().build_index(|it| reports.push((it.done, it.total))).unwrap();
    assert!(reports.is_sorted());
    assert_eq!(reports.last(), Some(&(3, 3)));
}

#[test]
fn a_write_cancels_a_running_query() {
    let mut fixture = Fixture::new("class A {}");
    let (analysis, file) = (fixture.analysis(), fixture.file());
    let (started, has_started) = mpsc::channel();
    let reader = thread::spawn(move || {
        // The query stays in its callback until the write is waiting.
        analysis.build_index(|_| {
            _ = started.send(());
            while analysis.file_text(file).is_ok() {
                thread::yield_now();
            }
        })
    });
    has_started.recv().unwrap();
    fixture.host.apply(Change::Replace(file, "class B {}".into())).unwrap();

    assert_eq!(reader.join().unwrap(), Err(QueryError::Cancelled));
    assert_eq!(fixture.analysis().workspace_symbols("B", 1).unwrap().len(), 1);
}

#[test]
fn a_handle_cancels_its_own_snapshot_alone() {
    let fixture = Fixture::new("class A {}");
    let (cancelled, other) = (fixture.analysis(), fixture.analysis());
    cancelled.cancel_handle().cancel();
    for _ in 0..2 {
        assert_eq!(cancelled.outline(fixture.file()), Err(QueryError::Cancelled));
    }
    assert!(other.outline(fixture.file()).is_ok());
}
