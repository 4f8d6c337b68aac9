//! Turns changes to nodes into one change to the text.
//!
//! A [`TreeEditor`] only notes what it is asked. `finish` then plans each list as a whole, since
//! which commas stay depends on all that joins and leaves it, and parses the result as a last check.

mod braces;
mod code;
mod error;
mod imports;
mod layout;
mod list;
mod modifiers;
mod parentheses;
mod plan;
mod removal;
mod separated;
mod sequence;
mod splices;

pub use self::code::Code;
pub use self::error::TreeEditError;
use self::plan::Request;
use self::splices::Side;
use crate::ast::HasModifiers;
use crate::{Diagnostic, Parse, Severity, SyntaxKind, SyntaxNode, TextEdit};

/// Collects changes to the nodes of one file, and gives them as one [`TextEdit`].
///
/// New code follows the file's indentation and line ends, and gets the commas, parentheses and
/// braces that its place calls for. Text and comments outside the changed nodes stay as they are.
/// The tree itself never changes, so you can go on walking it.
///
/// ```
/// use nova_java_syntax::ast::{AstNode, MethodDeclaration};
/// use nova_java_syntax::{LanguageLevel, Parse, T, TreeEditor};
///
/// let text = "class A {\n\tvoid f(int a, int b) {}\n}\n";
/// let parse = Parse::new(text, LanguageLevel::default());
/// let method = parse.syntax().descendants().find_map(MethodDeclaration::cast).unwrap();
/// let first = method.parameter_list().unwrap().parameters().next().unwrap();
///
/// let mut editor = TreeEditor::new(&parse);
/// editor.remove(first.syntax());
/// editor.add_modifier(&method, T![static]);
/// editor.append(method.body().unwrap().syntax(), "g(b);");
/// let edited = editor.finish()?.apply(text)?;
/// assert_eq!(edited, "class A {\n\tstatic void f(int b) {\n\t\tg(b);\n\t}\n}\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct TreeEditor {
    parse: Parse,
    requests: Vec<(SyntaxNode, Request)>,
}

impl TreeEditor {
    /// Starts on a file, with no changes.
    pub fn new(parse: &Parse) -> TreeEditor {
        TreeEditor { parse: parse.clone(), requests: Vec::new() }
    }

    /// Puts code in the place of a node. A declaration keeps its doc comment unless the code has one.
    pub fn replace(&mut self, node: &SyntaxNode, code: impl Into<Code>) {
        self.request(node, Request::Replace(code.into()));
    }

    /// Removes an item of a list, or an optional part such as an `else` branch or an initializer.
    ///
    /// Its doc comment, its comma and the line that it leaves empty go with it, and so does a clause
    /// or declaration that loses its last item. The body of an `if` or a loop becomes `{}`.
    pub fn remove(&mut self, node: &SyntaxNode) {
        self.request(node, Request::Remove);
    }

    /// Adds code before a statement or an item of a list, and before the comments above that.
    pub fn insert_before(&mut self, node: &SyntaxNode, code: impl Into<Code>) {
        self.request(node, Request::Insert(Side::Before, code.into()));
    }

    /// Adds code after a statement or an item of a list, and after the comment that ends its line.
    pub fn insert_after(&mut self, node: &SyntaxNode, code: impl Into<Code>) {
        self.request(node, Request::Insert(Side::After, code.into()));
    }

    /// Adds a last item to a list, which may be empty: a member to a `ClassBody`, a statement to a
    /// `Block`, an argument to an `ArgumentList`, and so on.
    pub fn append(&mut self, list: &SyntaxNode, code: impl Into<Code>) {
        self.request(list, Request::Append(code.into()));
    }

    /// Adds a keyword such as `T![final]` in the customary order, unless it is there.
    pub fn add_modifier(&mut self, declaration: &impl HasModifiers, keyword: SyntaxKind) {
        self.request(declaration.syntax(), Request::AddModifier(keyword));
    }

    /// Removes a keyword, if it is there.
    pub fn remove_modifier(&mut self, declaration: &impl HasModifiers, keyword: SyntaxKind) {
        self.request(declaration.syntax(), Request::RemoveModifier(keyword));
    }

    /// Adds an annotation, such as `@Override`, before the keywords of a declaration.
    pub fn add_annotation(&mut self, declaration: &impl HasModifiers, code: impl Into<Code>) {
        self.request(declaration.syntax(), Request::AddAnnotation(code.into()));
    }

    /// Adds an import where the order of the file's imports puts it, unless the same one is there.
    ///
    /// `import` is what stands between `import` and `;`: `java.util.List`, `java.util.*`,
    /// `static java.lang.Math.max` or `module java.base`.
    pub fn add_import(&mut self, import: &str) {
        self.request(&self.parse.syntax(), Request::AddImport(import.to_owned()));
    }

    /// All changes, as one edit of the text that was parsed.
    ///
    /// # Errors
    ///
    /// If two changes overlap, if one does not fit its node, or if the file would gain a syntax error.
    pub fn finish(self) -> Result<TextEdit, TreeEditError> {
        let root = self.parse.syntax();
        let text = root.to_string();
        let edit = plan::edit(&root, &text, self.requests)?;
        let new_text = edit.apply(&text).expect("the edit was made for this text");
        match new_error(&self.parse, &self.parse.reparse(&edit, &new_text)) {
            Some(error) => Err(TreeEditError::syntax(&error, &new_text)),
            None => Ok(edit),
        }
    }

    fn request(&mut self, node: &SyntaxNode, request: Request) {
        self.requests.push((node.clone(), request));
    }
}

/// The first error that `old` did not have, if `new` has more of them.
fn new_error(old: &Parse, new: &Parse) -> Option<Diagnostic> {
    let errors = |parse: &Parse| -> Vec<Diagnostic> {
        parse.diagnostics().iter().filter(|it| it.severity() == Severity::Error).cloned().collect()
    };
    let (old, new) = (errors(old), errors(new));
    let same = old.iter().zip(&new).take_while(|(old, new)| old.code() == new.code()).count();
    (new.len() > old.len()).then(|| new[same].clone())
}
