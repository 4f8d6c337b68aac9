//! A declaration on one line, spaced the same however its source is laid out.

use nova_java_syntax::{
    NodeOrToken, SyntaxKind, SyntaxNode, SyntaxToken, T, WalkEvent, identifier_name,
};

use crate::declaration;

/// Past this many bytes a signature ends in `…`. Variables share their type, so without a limit
/// the signatures of a file could be far longer than the file.
const MAX_LEN: usize = 1000;

/// The same for time, which comments and annotations cost without making a signature longer.
const MAX_STEPS: usize = 10 * MAX_LEN;

/// The text of `node` without comments, annotations, initializer or body.
pub(crate) fn of(node: &SyntaxNode) -> String {
    let mut line = Line::default();
    if node.kind() == SyntaxKind::VariableDeclarator {
        let shared = declaration::owner(node).children();
        shared.take_while(|part| part.kind() != node.kind()).for_each(|part| line.node(&part));
    }
    line.node(node);
    line.text
}

#[derive(Default)]
struct Line {
    text: String,
    previous: Option<SyntaxKind>,
}

impl Line {
    fn node(&mut self, node: &SyntaxNode) {
        let mut walk = node.preorder_with_tokens();
        for _ in 0..MAX_STEPS {
            let Some(event) = walk.next() else { return };
            match event {
                WalkEvent::Enter(NodeOrToken::Node(part)) if is_left_out(&part) => {
                    walk.skip_subtree();
                }
                WalkEvent::Enter(NodeOrToken::Token(token)) => match token.kind() {
                    T![=] | T![:] | T![;] => return,
                    kind if kind.is_trivia() => {}
                    _ if self.text.ends_with('…') => return,
                    _ => self.token(&token),
                },
                _ => {}
            }
        }
    }

    fn token(&mut self, token: &SyntaxToken) {
        if self.previous.is_some_and(|previous| has_space_between(previous, token)) {
            self.text.push(' ');
        }
        match token.kind().text() {
            Some(text) => self.text.push_str(text),
            None => self.text.push_str(&identifier_name(token.text())),
        }
        self.previous = Some(token.kind());
        if self.text.len() > MAX_LEN {
            self.text.truncate(self.text.floor_char_boundary(MAX_LEN));
            self.text.push('…');
        }
    }
}

fn is_left_out(node: &SyntaxNode) -> bool {
    use SyntaxKind::*;
    matches!(
        node.kind(),
        Annotation
            | ArgumentList
            | Block
            | ClassBody
            | DefaultValue
            | EnumBody
            | Error
            | ModuleBody
    )
}

fn has_space_between(previous: SyntaxKind, token: &SyntaxToken) -> bool {
    let next = token.kind();
    let binds_right = matches!(previous, T!['('] | T!['['] | T![<] | T![.] | T![@]);
    let binds_left =
        matches!(next, T!['('] | T![')'] | T!['['] | T![']'] | T![>] | T![.] | T![...] | T![,]);
    let opens_arguments = (previous, next) == (SyntaxKind::Identifier, T![<]);
    !(binds_right || binds_left || opens_arguments)
}
