//! Edits a list whose items have commas, or other separators, between them.

use super::Code;
use super::layout::{neighbor, token_in};
use super::list::List;
use super::plan::Plan;
use super::splices::Side;
use crate::{Direction, SyntaxKind, SyntaxNode, T, TextRange};

/// How the items of one list are joined.
struct Style<'a> {
    /// `,`, or ` |` with its space.
    separator: String,
    /// What follows a separator: a space, or a new line if each item has one.
    space: String,
    is_vertical: bool,
    indentation: &'a str,
}

impl<'a> Plan<'a> {
    pub(super) fn edit_separated(&mut self, list: &List, separator: SyntaxKind) {
        let owner = &list.id.owner;
        let style = self.style_of(list, separator);
        let separator_after = |item: &SyntaxNode| {
            let next = neighbor(item, Direction::Next);
            next.filter(|it| it.kind() == separator).map(|it| it.text_range())
        };
        let mut kept = list.kept(&self.removed);
        let new_items: Vec<_> = list.new_items().into_iter().map(|it| &it.code).collect();
        if list.items.is_empty() {
            return self.fill_separated(list, &new_items, &style);
        } else if kept.is_empty() && !new_items.is_empty() {
            kept.push(0);
            self.splices.replace(list.items[0].text_range(), self.joined(&new_items, &style));
        } else {
            let is_trailed = list.items.last().and_then(separator_after).is_some();
            for ((index, side), codes) in list.anchored(&kept, |_| Side::Before) {
                let comma = separator_after(&list.items[index]).filter(|_| is_trailed);
                self.insert_separated(&list.items[index], side, &codes, &style, comma);
            }
        }

        // An item takes the separator after it along. If the last one has none, the last that
        // stays gives up its own.
        let gone = (0..list.items.len()).filter(|index| kept.binary_search(index).is_err());
        for item in gone.map(|index| &list.items[index]) {
            self.splices.delete(item.text_range());
            let last_kept = || kept.last().filter(|_| list.items.last() == Some(item));
            let spare =
                separator_after(item).or_else(|| separator_after(&list.items[*last_kept()?]));
            spare.into_iter().for_each(|range| self.splices.delete(range));
        }

        let count = list.kept(&self.removed).len() + new_items.len();
        match owner.kind() {
            SyntaxKind::LambdaParameters if count != 1 && token_in(owner, T!['(']).is_none() => {
                self.splices.parenthesize(owner);
            }
            SyntaxKind::TypeParameter if count == 0 => {
                token_in(owner, T![extends]).into_iter().for_each(|it| self.splices.delete(it));
            }
            _ => {}
        }
    }

    fn style_of(&self, list: &List, separator: SyntaxKind) -> Style<'a> {
        let start = |node: &SyntaxNode| node.text_range().start();
        let later_items = list.items.get(1..).filter(|it| !it.is_empty()).unwrap_or(&list.items);
        let is_vertical = !later_items.is_empty()
            && later_items.iter().all(|item| self.layout.starts_line(start(item)));
        let indentation =
            self.layout.indentation(start(list.items.last().unwrap_or(&list.id.owner)));
        let padding = if matches!(separator, T![,] | T![;]) { "" } else { " " };
        Style {
            separator: format!("{padding}{}", separator.text().unwrap_or_default()),
            space: if is_vertical { self.layout.new_line(indentation) } else { " ".to_owned() },
            is_vertical,
            indentation,
        }
    }

    fn joined(&self, codes: &[&Code], style: &Style<'_>) -> String {
        let texts = codes.iter().map(|code| self.layout.inline(code, style.indentation));
        texts.collect::<Vec<_>>().join(&format!("{}{}", style.separator, style.space))
    }

    /// `trailing` is the separator after `anchor`, if the list ends with one.
    fn insert_separated(
        &mut self,
        anchor: &SyntaxNode,
        side: Side,
        codes: &[&Code],
        style: &Style<'_>,
        trailing: Option<TextRange>,
    ) {
        let (text, range) = (self.joined(codes, style), anchor.text_range());
        let Style { separator, space, .. } = style;
        let (start, end) = match style.is_vertical {
            true => {
                (self.layout.start_with_comments(anchor), self.layout.end_with_comments(anchor))
            }
            false => (range.start(), range.end()),
        };
        if side == Side::Before {
            self.splices.insert(side, anchor, start, &format!("{text}{separator}{space}"));
        } else if trailing.is_some_and(|trailing| trailing.end() <= end) {
            self.splices.insert(side, anchor, end, &format!("{space}{text}{separator}"));
        } else {
            self.splices.insert(side, anchor, range.end(), separator);
            self.splices.insert(side, anchor, end, &format!("{space}{text}"));
        }
    }

    /// Gives an empty list its first items.
    fn fill_separated(&mut self, list: &List, codes: &[&Code], style: &Style<'_>) {
        let (owner, text) = (&list.id.owner, self.joined(codes, style));
        let openers = [T!['('], T!['{'], T![<]];
        let opener = openers.into_iter().find_map(|kind| token_in(owner, kind));
        let (at, text) = match (owner.kind(), opener) {
            (SyntaxKind::EnumBody, Some(opener)) if owner.text().contains_char('\n') => {
                let indentation = format!("{}{}", style.indentation, self.layout.step);
                (opener.end(), self.layout.new_line(&indentation) + &text)
            }
            (_, Some(opener)) => (opener.end(), text),
            (SyntaxKind::TypeParameter, None) => {
                (owner.text_range().end(), format!(" extends {text}"))
            }
            (_, None) => (owner.text_range().end(), format!(" {text}")),
        };
        self.splices.replace(TextRange::empty(at), text);
    }
}
