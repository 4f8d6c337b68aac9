//! The line index, against a count by hand.

use nova_java_db::{ColumnUnit, Database, LineIndex, Position};
use nova_java_syntax::{LanguageLevel, TextEdit, TextRange, TextSize};
use proptest::prelude::*;
use proptest::sample::{Index, select};

const UNITS: [ColumnUnit; 3] = [ColumnUnit::Utf8, ColumnUnit::Utf16, ColumnUnit::Utf32];

fn text(max_length: usize) -> impl Strategy<Value = String> {
    let characters = select(&['a', '\n', '\r', 'é', '語', '😀']);
    prop::collection::vec(characters, 0..max_length).prop_map(String::from_iter)
}

fn boundaries(text: &str) -> Vec<usize> {
    (0..=text.len()).filter(|&offset| text.is_char_boundary(offset)).collect()
}

fn size(offset: usize) -> TextSize {
    offset.try_into().unwrap()
}

fn position_after(prefix: &str, unit: ColumnUnit) -> Position {
    let prefix = prefix.replace("\r\n", "\n").replace('\r', "\n");
    let last_line = prefix.rsplit('\n').next().unwrap();
    let column = match unit {
        ColumnUnit::Utf16 => last_line.encode_utf16().count(),
        ColumnUnit::Utf32 => last_line.chars().count(),
        _ => last_line.len(),
    };
    Position { line: prefix.matches('\n').count() as u32, column: column as u32 }
}

proptest! {
    #[test]
    fn offsets_and_positions_convert_both_ways(text in text(30)) {
        let lines = LineIndex::new(&text);
        for offset in boundaries(&text) {
            if text[..offset].ends_with('\r') && text[offset..].starts_with('\n') {
                continue;
            }
            for unit in UNITS {
                let position = position_after(&text[..offset], unit);
                prop_assert_eq!(lines.position(size(offset), unit), position);
                prop_assert_eq!(lines.offset(position, unit), size(offset));
            }
        }
    }

    #[test]
    fn edited_index_equals_a_fresh_one(
        start in text(30),
        edits in prop::collection::vec(prop::collection::vec((any::<[Index; 2]>(), text(4)), 0..4), 1..6),
    ) {
        let mut db = Database::default();
        let file = db.add_file(start, LanguageLevel::default()).unwrap();
        db.line_index(file).unwrap();
        for replacements in edits {
            let boundaries = boundaries(db.text(file).unwrap());
            let ends = replacements.iter().flat_map(|(ends, _)| ends.map(|end| size(*end.get(&boundaries))));
            let mut ends: Vec<_> = ends.collect();
            ends.sort();
            let ranges = ends.chunks(2).map(|pair| TextRange::new(pair[0], pair[1]));
            let edit = TextEdit::from_replacements(ranges.zip(replacements.into_iter().map(|it| it.1)));
            db.edit_file(file, edit.unwrap()).unwrap();
            prop_assert_eq!(&*db.line_index(file).unwrap(), &LineIndex::new(db.text(file).unwrap()));
        }
    }
}

#[test]
fn places_that_do_not_exist_move_back() {
    let lines = LineIndex::new("a😀\r\nb");
    let position = |offset: u32| {
        let Position { line, column } = lines.position(offset.into(), ColumnUnit::Utf16);
        (line, column)
    };
    assert_eq!([3, 6, u32::MAX].map(position), [(0, 1), (0, 3), (1, 1)]);

    let offset =
        |(line, column)| u32::from(lines.offset(Position { line, column }, ColumnUnit::Utf16));
    assert_eq!([(0, 2), (0, u32::MAX), (1, 9), (u32::MAX, 0)].map(offset), [1, 5, 8, 8]);

    assert_eq!(lines.line_range(0), Some(TextRange::up_to(5.into())));
    assert_eq!((lines.line_count(), lines.line_range(2)), (2, None));
}
