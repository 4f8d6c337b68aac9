//! Edits a list whose items simply follow each other: statements, members and imports.

use super::Code;
use super::imports::ImportKind;
use super::layout::token_in;
use super::list::List;
use super::plan::Plan;
use super::splices::Side;
use crate::ast::{self, AstNode};
use crate::{SyntaxKind, SyntaxNode, T, TextRange, TextSize};

/// Neighbors of one group stand on adjacent lines. All others have a blank line between them.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Group {
    Imports(ImportKind),
    Fields,
    /// The items of a list that holds no declarations.
    Lines,
    Alone,
}

impl Group {
    fn of(item: &SyntaxNode) -> Group {
        match ast::ImportDeclaration::cast(item.clone()) {
            _ if !item.parent().is_some_and(|it| holds_declarations(&it)) => Group::Lines,
            Some(import) => Group::Imports(ImportKind::of(&import)),
            None if item.kind() == SyntaxKind::FieldDeclaration => Group::Fields,
            None => Group::Alone,
        }
    }

    fn of_code(code: &Code, owner: &SyntaxNode) -> Group {
        if !holds_declarations(owner) {
            return Group::Lines;
        }
        code.declarations().first().map_or(Group::Alone, Group::of)
    }

    fn stands_apart_from(self, other: Group) -> bool {
        self != other || self == Group::Alone
    }
}

fn holds_declarations(owner: &SyntaxNode) -> bool {
    use SyntaxKind::{ClassBody, CompilationUnit, EnumBody};
    matches!(owner.kind(), CompilationUnit | ClassBody | EnumBody)
}

impl Plan<'_> {
    /// `constants_change` tells whether the other list of an enum's body is edited too.
    pub(super) fn edit_sequence(&mut self, list: &List, constants_change: bool) {
        let mut kept = list.kept(&self.removed);
        let new_items: Vec<_> = list.new_items().into_iter().map(|it| &it.code).collect();
        if list.items.is_empty() {
            return self.fill_sequence(&list.id.owner, &new_items, constants_change);
        } else if kept.is_empty() && !new_items.is_empty() {
            kept.push(0);
            let range = list.items[0].text_range();
            let indentation = self.layout.indentation(range.start());
            let text = self.stacked(&new_items, &list.id.owner, indentation);
            let ends_line = list.items.len() == 1 && self.layout.ends_line(range.end());
            let end = self.end_of_comment(&new_items, ends_line, indentation);
            self.splices.replace(range, text + &end);
        } else {
            let anchored = list.anchored(&kept, |insertion| insertion.side);
            for (&(index, side), codes) in &anchored {
                let beyond = match side {
                    Side::After => Some(index + 1),
                    Side::Before => index
                        .checked_sub(1)
                        .filter(|&it| !anchored.contains_key(&(it, Side::After))),
                };
                let beyond = beyond.filter(|it| kept.binary_search(it).is_ok());
                self.insert_beside(
                    &list.items[index],
                    side,
                    codes,
                    beyond.map(|it| &list.items[it]),
                );
            }
        }
        let gone = (0..list.items.len()).filter(|index| kept.binary_search(index).is_err());
        gone.for_each(|index| self.splices.delete(list.items[index].text_range()));
    }

    /// The items one below the other.
    fn stacked(&self, codes: &[&Code], owner: &SyntaxNode, indentation: &str) -> String {
        let mut text = String::new();
        let mut above = None;
        for code in codes {
            let group = Group::of_code(code, owner);
            text.extend(above.map(|above| self.line_break(above, group, indentation)));
            text.push_str(&code.laid_out(&self.layout, indentation));
            above = Some(group);
        }
        text
    }

    fn line_break(&self, above: Group, below: Group, indentation: &str) -> String {
        let blank_line = if above.stands_apart_from(below) { self.layout.line_end } else { "" };
        format!("{blank_line}{}", self.layout.new_line(indentation))
    }

    /// The line end that a comment at the end of the items needs, unless one follows anyway.
    fn end_of_comment(&self, codes: &[&Code], ends_line: bool, indentation: &str) -> String {
        let is_needed = !ends_line && codes.last().is_some_and(|it| it.ends_in_line_comment());
        if is_needed { self.layout.new_line(indentation) } else { String::new() }
    }

    /// `beyond` is the item that will be on the other side of the new ones.
    fn insert_beside(
        &mut self,
        anchor: &SyntaxNode,
        side: Side,
        codes: &[&Code],
        beyond: Option<&SyntaxNode>,
    ) {
        let (layout, range) = (&self.layout, anchor.text_range());
        let owner = anchor.parent().expect("an item has an owner");
        let (start, end) = (layout.start_with_comments(anchor), layout.end_with_comments(anchor));
        let indentation = layout.indentation(start);
        let shares_line = !layout.starts_line(start) && owner.kind() != SyntaxKind::CompilationUnit;
        if shares_line && (side == Side::Before || end == range.end()) {
            let texts: Vec<_> = codes.iter().map(|code| layout.inline(code, indentation)).collect();
            let (at, text) = match side {
                Side::Before => (start, texts.join(" ") + " "),
                Side::After => (end, format!(" {}", texts.join(" "))),
            };
            return self.splices.insert(side, anchor, at, &text);
        }
        let text = self.stacked(codes, &owner, indentation);
        let [first, last] = [0, codes.len() - 1].map(|index| Group::of_code(codes[index], &owner));
        let lacks_blank_line = |outermost: Group, space: TextRange| {
            layout.line_ends_in(space) == 1
                && beyond.is_some_and(|it| Group::of(it).stands_apart_from(outermost))
        };
        let (at, text) = match side {
            Side::Before => {
                let space = layout.space_before(start);
                if lacks_blank_line(first, space) {
                    self.splices.respace(space, self.line_break(Group::Alone, first, indentation));
                }
                (start, text + &self.line_break(last, Group::of(anchor), indentation))
            }
            Side::After => {
                let above = self.line_break(Group::of(anchor), first, indentation);
                let below = match lacks_blank_line(last, layout.space_after(end)) {
                    true => layout.line_end.to_owned(),
                    false => self.end_of_comment(codes, layout.ends_line(end), indentation),
                };
                (end, format!("{above}{text}{below}"))
            }
        };
        self.splices.insert(side, anchor, at, &text);
    }

    /// Gives an empty list its first items.
    fn fill_sequence(&mut self, owner: &SyntaxNode, codes: &[&Code], constants_change: bool) {
        let (layout, range) = (&self.layout, owner.text_range());
        let closer = token_in(owner, T!['}']).map(TextRange::start);
        let outer = layout.indentation(match closer {
            Some(closer) if layout.starts_line(closer) => closer,
            _ => start_of_header(owner),
        });
        let inner = format!("{outer}{}", layout.step);
        let (at, text) = match (owner.kind(), closer) {
            (SyntaxKind::CompilationUnit, _) => {
                let is_fresh_line = layout.line_start(range.end()) == range.end();
                let above = if is_fresh_line { "" } else { layout.line_end };
                (
                    range.end(),
                    format!("{above}{}{}", self.stacked(codes, owner, ""), layout.line_end),
                )
            }
            (SyntaxKind::TryStatement | SyntaxKind::Modifiers, _) => {
                let body = token_in(owner, SyntaxKind::Block).unwrap_or(range);
                (
                    body.end(),
                    codes.iter().map(|it| format!(" {}", layout.inline(it, outer))).collect(),
                )
            }
            (_, None) => {
                let end = layout.end_with_comments(owner);
                let below = self.end_of_comment(codes, layout.ends_line(end), outer);
                (end, layout.new_line(&inner) + &self.stacked(codes, owner, &inner) + &below)
            }
            (_, Some(closer)) => {
                let above = self.above_first_member(owner, constants_change, &inner);
                let (layout, text) = (&self.layout, self.stacked(codes, owner, &inner));
                self.splices.respace(layout.space_before(closer), "");
                let text =
                    format!("{above}{}{text}{}", layout.new_line(&inner), layout.new_line(outer));
                return self.splices.insert(Side::After, owner, closer, &text);
            }
        };
        self.splices.replace(TextRange::empty(at), text);
    }

    /// In an enum, a `;` and a blank line part the members from the constants (JLS 8.9.2).
    fn above_first_member(
        &mut self,
        body: &SyntaxNode,
        constants_change: bool,
        inner: &str,
    ) -> String {
        if body.kind() != SyntaxKind::EnumBody {
            return String::new();
        }
        let is_constant_or_comma = |kind| matches!(kind, SyntaxKind::EnumConstant | T![,]);
        let last = body.children_with_tokens().filter(|it| is_constant_or_comma(it.kind())).last();
        match last.filter(|_| !constants_change) {
            _ if token_in(body, T![;]).is_some() => {}
            Some(last) => self.splices.replace(TextRange::empty(last.text_range().end()), ";"),
            None => return format!("{};{}", self.layout.new_line(inner), self.layout.line_end),
        }
        self.layout.line_end.to_owned()
    }
}

/// Where the declaration or statement starts that a body belongs to. Its `{` may be on a later
/// line, which is indented further.
fn start_of_header(body: &SyntaxNode) -> TextSize {
    let has_header =
        |parent: &SyntaxNode| ast::Member::can_cast(parent.kind()) || super::braces::is_body(body);
    let is_braced = body.kind() != SyntaxKind::SwitchGroup;
    let header = body.parent().filter(|parent| is_braced && has_header(parent));
    header.as_ref().unwrap_or(body).text_range().start()
}
