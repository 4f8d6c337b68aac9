//! Checks the requests against each other, and hands each to the module that lays it out.

use rustc_hash::{FxHashMap, FxHashSet};

use super::layout::Layout;
use super::list::{Insertion, List, ListId};
use super::modifiers::ModifierChanges;
use super::splices::{Side, Splices};
use super::{Code, TreeEditError, braces, parentheses, removal};
use crate::ast::{self, AstNode};
use crate::{NodePtr, SyntaxKind, SyntaxNode, TextEdit, TextRange};

/// What is asked of a node.
#[derive(Debug)]
pub(super) enum Request {
    Replace(Code),
    Remove,
    Insert(Side, Code),
    Append(Code),
    AddModifier(SyntaxKind),
    RemoveModifier(SyntaxKind),
    AddAnnotation(Code),
    AddImport(String),
}

pub(super) struct Plan<'a> {
    pub(super) layout: Layout<'a>,
    pub(super) splices: Splices,
    pub(super) removed: FxHashSet<SyntaxNode>,
    /// The lists that gain or lose items.
    lists: FxHashMap<ListId, List>,
    /// The bodies without braces that gain statements beside them.
    bodies: FxHashMap<SyntaxNode, Vec<(Side, Code)>>,
    modifiers: FxHashMap<SyntaxNode, ModifierChanges>,
    imports: Vec<String>,
}

pub(super) fn edit(
    root: &SyntaxNode,
    text: &str,
    requests: Vec<(SyntaxNode, Request)>,
) -> Result<TextEdit, TreeEditError> {
    let requests = removal::widen(requests);
    check_overlaps(root, &requests)?;
    let removals = requests.iter().filter(|(_, request)| matches!(request, Request::Remove));
    let mut plan = Plan {
        layout: Layout::of(text),
        splices: Splices::default(),
        removed: removals.map(|(node, _)| node.clone()).collect(),
        lists: FxHashMap::default(),
        bodies: FxHashMap::default(),
        modifiers: FxHashMap::default(),
        imports: Vec::new(),
    };
    // Whether a body needs braces of its own depends on the statements that it gains.
    let (replacements, others): (Vec<_>, Vec<_>) = requests
        .into_iter()
        .partition(|(_, it)| matches!(it, Request::Replace(_) | Request::Remove));
    for (node, request) in others.into_iter().chain(replacements) {
        plan.take(node, request)?;
    }
    plan.finish(root)
}

/// Refuses a request about a node that another one replaces or removes, or about a part of it.
fn check_overlaps(root: &SyntaxNode, all: &[(SyntaxNode, Request)]) -> Result<(), TreeEditError> {
    let overlap = |node: &SyntaxNode| TreeEditError::Overlap(node.text_range().start());
    let mut gone = FxHashSet::default();
    for (node, request) in all {
        if node.ancestors().last().as_ref() != Some(root) {
            return Err(TreeEditError::ForeignNode(NodePtr::new(node)));
        }
        if matches!(request, Request::Replace(_) | Request::Remove) && !gone.insert(node) {
            return Err(overlap(node));
        }
    }
    for (node, request) in all {
        let may_be_gone =
            matches!(request, Request::Replace(_) | Request::Remove | Request::Insert(..));
        if node.ancestors().skip(usize::from(may_be_gone)).any(|it| gone.contains(&it)) {
            return Err(overlap(node));
        }
    }
    Ok(())
}

impl Plan<'_> {
    fn take(&mut self, node: SyntaxNode, request: Request) -> Result<(), TreeEditError> {
        match request {
            Request::Replace(code) => self.replace(&node, &code),
            Request::Remove => match ListId::around(&node) {
                Some(list) => _ = self.list(list),
                None => self.remove_part(&node)?,
            },
            Request::Insert(side, code) => self.insert(node, side, code)?,
            Request::Append(code) => {
                let list = ListId::inside(&node, &code);
                let list = self.list(list.ok_or(TreeEditError::NotAList(NodePtr::new(&node)))?);
                list.insertions.push(Insertion { gap: list.items.len(), side: Side::After, code });
            }
            Request::AddModifier(keyword) => {
                self.modifiers.entry(node).or_default().add(keyword)?
            }
            Request::RemoveModifier(keyword) => {
                self.modifiers.entry(node).or_default().removed.push(keyword);
            }
            Request::AddAnnotation(code) => {
                self.modifiers.entry(node).or_default().annotations.push(code);
            }
            Request::AddImport(import) => self.imports.push(import),
        }
        Ok(())
    }

    pub(super) fn list(&mut self, id: ListId) -> &mut List {
        self.lists.entry(id).or_insert_with_key(List::new)
    }

    pub(super) fn gains_braces(&self, body: &SyntaxNode) -> bool {
        self.bodies.contains_key(body)
    }

    fn insert(&mut self, node: SyntaxNode, side: Side, code: Code) -> Result<(), TreeEditError> {
        // Braces between a label and its loop would break `continue label`.
        let labels = node.ancestors().skip(1);
        let labels = labels.take_while(|it| it.kind() == SyntaxKind::LabeledStatement);
        let node = labels.last().unwrap_or(node);
        if let Some(list) = ListId::around(&node) {
            let list = self.list(list);
            let gap = list.index_of(&node) + usize::from(side == Side::After);
            list.insertions.push(Insertion { gap, side, code });
        } else if braces::is_body(&node) {
            self.bodies.entry(node).or_default().push((side, code));
        } else {
            return Err(TreeEditError::NotInList(NodePtr::new(&node)));
        }
        Ok(())
    }

    fn replace(&mut self, node: &SyntaxNode, code: &Code) {
        if !self.gains_braces(node) && braces::are_needed(node, code) {
            return self.replace_with_block(node, code);
        }
        let range = if code.has_doc_comment() { node.text_range() } else { undocumented(node) };
        let indentation = self.layout.indentation(range.start());
        let is_expression = ast::Expression::can_cast(node.kind());
        let new = is_expression.then(|| code.expression()).flatten();
        let text = if new.is_some_and(|new| parentheses::are_needed(node, new.syntax())) {
            format!("({})", self.layout.inline(code, indentation))
        } else if self.gains_braces(node) || is_in_separated_list(node) {
            self.layout.inline(code, indentation)
        } else {
            self.layout.followed_by(code, indentation, range.end())
        };
        self.splices.replace(range, text);
        if let Some(operand) = parentheses::operand_exposed_by(node, code) {
            self.splices.parenthesize(&operand);
        }
    }

    fn finish(mut self, root: &SyntaxNode) -> Result<TextEdit, TreeEditError> {
        let imports = std::mem::take(&mut self.imports);
        self.add_imports(root, imports)?;
        let mut lists: Vec<_> = std::mem::take(&mut self.lists).into_values().collect();
        lists.sort_by_key(|list| (list.id.owner.text_range().start(), list.id.separator.is_none()));
        let owners_of_separated = lists.iter().filter(|list| list.id.separator.is_some());
        let owners_of_separated: FxHashSet<_> =
            owners_of_separated.map(|it| &it.id.owner).collect();
        for list in &lists {
            match list.id.separator {
                Some(separator) => self.edit_separated(list, separator),
                None => self.edit_sequence(list, owners_of_separated.contains(&list.id.owner)),
            }
        }
        for (body, statements) in std::mem::take(&mut self.bodies) {
            self.add_braces(&body, &statements);
        }
        for (declaration, changes) in std::mem::take(&mut self.modifiers) {
            self.edit_modifiers(&declaration, changes);
        }
        self.splices.finish(&self.layout)
    }
}

/// A separator may come to stand right after such a node.
fn is_in_separated_list(node: &SyntaxNode) -> bool {
    ListId::around(node).is_some_and(|list| list.separator.is_some())
}

/// The range of a node without its doc comment.
fn undocumented(node: &SyntaxNode) -> TextRange {
    let first = node.children_with_tokens().find(|it| !it.kind().is_trivia());
    match first.filter(|_| node.parent().is_some()) {
        Some(first) => TextRange::new(first.text_range().start(), node.text_range().end()),
        None => node.text_range(),
    }
}
