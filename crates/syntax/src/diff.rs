//! What changed between two trees.

use rowan::{GreenNodeData, GreenTokenData, NodeOrToken, TextRange, TextSize};
use rustc_hash::FxHashMap;

use crate::Parse;

type Element<'a> = NodeOrToken<&'a GreenNodeData, &'a GreenTokenData>;

/// Some siblings of the old tree, and those that stand in their place in the new one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TreeChange {
    /// Their range in the old text. It is empty if something was only added.
    pub old_range: TextRange,
    /// The range in the new text. It is empty if something was only removed.
    pub new_range: TextRange,
}

/// The subtrees that differ, in source order. All else has the same text and the same shape.
///
/// Subtrees that a [reparse](Parse::reparse) shared are skipped by pointer, so the cost follows
/// the edit. Unrelated trees work too, in time linear in their size.
///
/// ```
/// # use nova_java_syntax::{LanguageLevel, Parse, TextEdit, diff};
/// let (old_text, new_text) = ("class A { int a = 1; }", "class A { int a = 1 + 2; }");
/// let old = Parse::new(old_text, LanguageLevel::default());
/// let new = old.reparse(&TextEdit::between(old_text, new_text), new_text);
/// let change = diff(&old, &new)[0];
/// assert_eq!((&old_text[change.old_range], &new_text[change.new_range]), ("1", "1 + 2"));
/// ```
pub fn diff(old: &Parse, new: &Parse) -> Vec<TreeChange> {
    let mut changes: Vec<TreeChange> = Vec::new();
    let start = TextSize::new(0);
    let mut pending =
        vec![((start, Element::Node(&old.green)), (start, Element::Node(&new.green)))];
    while let Some(((old_start, old), (new_start, new))) = pending.pop() {
        match (old, new) {
            _ if is_same(old, new) => {}
            (NodeOrToken::Node(old), NodeOrToken::Node(new)) if old.kind() == new.kind() => {
                let (old, new) = (Siblings::of(old, old_start), Siblings::of(new, new_start));
                for (old, new) in unshared(old, new) {
                    align(old, new, &mut pending, &mut changes);
                }
            }
            _ => changes.push(TreeChange {
                old_range: TextRange::at(old_start, old.text_len()),
                new_range: TextRange::at(new_start, new.text_len()),
            }),
        }
    }
    changes.sort_by_key(|change| (change.old_range.start(), change.new_range.start()));
    changes.dedup_by(|next, last| {
        let touches = last.old_range.end() == next.old_range.start();
        if touches {
            last.old_range = last.old_range.cover(next.old_range);
            last.new_range = last.new_range.cover(next.new_range);
        }
        touches
    });
    changes
}

type Placed<'a> = (TextSize, Element<'a>);

/// Consecutive children of one node.
struct Siblings<'a> {
    start: TextSize,
    elements: Vec<Element<'a>>,
}

impl<'a> Siblings<'a> {
    fn of(parent: &'a GreenNodeData, start: TextSize) -> Siblings<'a> {
        Siblings { start, elements: parent.children().collect() }
    }

    /// Removes and returns the first `count`.
    fn split_off_front(&mut self, count: usize) -> Siblings<'a> {
        let front =
            Siblings { start: self.start, elements: self.elements.drain(..count).collect() };
        self.start = front.range().end();
        front
    }

    fn range(&self) -> TextRange {
        TextRange::at(self.start, self.elements.iter().map(|it| it.text_len()).sum())
    }

    fn placed(&self) -> impl Iterator<Item = Placed<'a>> {
        self.elements.iter().scan(self.start, |at, element| {
            *at += element.text_len();
            Some((*at - element.text_len(), *element))
        })
    }

    fn slice(&self, range: std::ops::Range<usize>, start: TextSize) -> Siblings<'a> {
        Siblings { start, elements: self.elements[range].to_vec() }
    }
}

fn is_same(old: Element<'_>, new: Element<'_>) -> bool {
    match (old, new) {
        (NodeOrToken::Node(old), NodeOrToken::Node(new)) => std::ptr::eq(old, new),
        (NodeOrToken::Token(old), NodeOrToken::Token(new)) => std::ptr::eq(old, new) || old == new,
        _ => false,
    }
}

/// The stretches between the children that two nodes share.
fn unshared<'a>(mut old: Siblings<'a>, mut new: Siblings<'a>) -> Vec<(Siblings<'a>, Siblings<'a>)> {
    trim(&mut old, &mut new, is_same);
    // Small nodes are interned, so a pointer may be shared by chance. Siblings that match in shape
    // are therefore paired by position, and otherwise only a pointer that occurs once marks a place.
    let shape = |element: &Element<'_>| (element.kind(), element.text_len());
    if old.elements.iter().map(shape).eq(new.elements.iter().map(shape)) {
        return vec![(old, new)];
    }
    let mut places = FxHashMap::default();
    for (index, (start, element)) in old.placed().enumerate() {
        if let NodeOrToken::Node(node) = element {
            places
                .entry(std::ptr::from_ref(node))
                .and_modify(|it| *it = None)
                .or_insert(Some((index, start)));
        }
    }
    let mut stretches = Vec::new();
    let (mut old_from, mut new_from) = ((0, old.start), (0, new.start));
    for (new_index, (new_start, element)) in new.placed().enumerate() {
        let place = element.as_node().and_then(|node| *places.get(&std::ptr::from_ref(*node))?);
        if let Some((old_index, old_start)) = place.filter(|(index, _)| *index >= old_from.0) {
            stretches.push((
                old.slice(old_from.0..old_index, old_from.1),
                new.slice(new_from.0..new_index, new_from.1),
            ));
            old_from = (old_index + 1, old_start + element.text_len());
            new_from = (new_index + 1, new_start + element.text_len());
        }
    }
    stretches.push((
        old.slice(old_from.0..old.elements.len(), old_from.1),
        new.slice(new_from.0..new.elements.len(), new_from.1),
    ));
    stretches
}

/// Drops the pairs that `is_alike` from both ends.
fn trim<'a>(
    old: &mut Siblings<'a>,
    new: &mut Siblings<'a>,
    is_alike: fn(Element<'_>, Element<'_>) -> bool,
) {
    let front =
        old.elements.iter().zip(&new.elements).take_while(|(a, b)| is_alike(**a, **b)).count();
    old.split_off_front(front);
    new.split_off_front(front);
    while old.elements.last().zip(new.elements.last()).is_some_and(|(a, b)| is_alike(*a, *b)) {
        old.elements.pop();
        new.elements.pop();
    }
}

/// Pairs up two stretches from their ends for a closer look. What is left between is a change.
fn align<'a>(
    mut old: Siblings<'a>,
    mut new: Siblings<'a>,
    pending: &mut Vec<(Placed<'a>, Placed<'a>)>,
    changes: &mut Vec<TreeChange>,
) {
    trim(&mut old, &mut new, is_same);
    let (old_placed, new_placed): (Vec<_>, Vec<_>) =
        (old.placed().collect(), new.placed().collect());
    let is_even = old_placed.len() == new_placed.len();
    let is_pair = |(old, new): &(&Placed<'a>, &Placed<'a>)| {
        is_even || old.1.kind() == new.1.kind() && old.1.text_len() == new.1.text_len()
    };
    let front = old_placed.iter().zip(&new_placed).take_while(is_pair).count();
    let back = old_placed[front..]
        .iter()
        .rev()
        .zip(new_placed[front..].iter().rev())
        .take_while(is_pair)
        .count();
    let ends = |placed: &[Placed<'a>]| [&placed[..front], &placed[placed.len() - back..]].concat();
    pending.extend(ends(&old_placed).into_iter().zip(ends(&new_placed)));
    if !is_even {
        let middle = |mut siblings: Siblings<'a>| {
            siblings.split_off_front(front);
            siblings.elements.truncate(siblings.elements.len() - back);
            siblings.range()
        };
        changes.push(TreeChange { old_range: middle(old), new_range: middle(new) });
    }
}
