//! References to program elements, as in `{@link java.util.List#add(int, E)}`.

use std::ops::Range;

use super::content::Content;
use crate::TextRange;

/// What a link, `@see`, `@throws` or `{@value}` points to. Nothing here is resolved.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct JavadocReference {
    /// All of it, in the file.
    pub range: TextRange,
    /// The names before the `#`, without a module. They are none in `#size()`. Without a `#`, a lone
    /// name may also be a field of the class that the comment is in.
    pub path: Vec<JavadocName>,
    /// The field, method or constructor.
    pub member: Option<JavadocName>,
    /// What is in parentheses, if there are any.
    pub parameters: Option<Vec<JavadocParameter>>,
    /// Each type that is named in angle brackets, at any depth.
    pub type_arguments: Vec<Vec<JavadocName>>,
}

/// One identifier of a [`JavadocReference`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct JavadocName {
    /// With Unicode escapes decoded.
    pub text: String,
    /// Its place in the file.
    pub range: TextRange,
}

/// The type of a parameter in a [`JavadocReference`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct JavadocParameter {
    /// The names of the element type, or the keyword of a primitive one.
    pub path: Vec<JavadocName>,
    /// How many `[]` follow. `...` counts as one.
    pub dimensions: usize,
}

/// The reference that fills this range of a comment, if one does.
pub(super) fn parse(content: &Content, range: &Range<usize>) -> Option<JavadocReference> {
    let text = &content.text[range.clone()];
    let mut parser = Parser { content, rest: text, end: range.end, type_arguments: Vec::new() };
    if text.contains('/') {
        parser.path().filter(|_| parser.eat("/"))?;
    }
    let mut path = if parser.rest.starts_with('#') { Vec::new() } else { parser.ty()?.path };
    let member = if parser.eat("##") {
        // The rest names an anchor in the page of the type.
        parser.rest = "";
        None
    } else if parser.eat("#") {
        parser.name()
    } else {
        path.pop_if(|_| parser.rest.starts_with('('))
    };
    let parameters = if parser.eat("(") { Some(parser.parameters()?) } else { None };
    let is_whole = parser.rest.trim().is_empty() && (member.is_some() || !path.is_empty());
    is_whole.then(|| {
        let (range, type_arguments) = (content.file_range(range), parser.type_arguments);
        JavadocReference { range, path, member, parameters, type_arguments }
    })
}

struct Parser<'a> {
    content: &'a Content,
    rest: &'a str,
    /// Where `rest` ends in the content.
    end: usize,
    type_arguments: Vec<Vec<JavadocName>>,
}

impl Parser<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.rest.trim_start().strip_prefix(token).map(|rest| self.rest = rest).is_some()
    }

    fn name(&mut self) -> Option<JavadocName> {
        let start = self.rest.trim_start();
        let rest = start.trim_start_matches(|it: char| it.is_alphanumeric() || "_$".contains(it));
        let text = &start[..start.len() - rest.len()];
        text.starts_with(|it: char| !it.is_numeric()).then(|| {
            self.rest = rest;
            let range = self.content.file_range(&(self.end - start.len()..self.end - rest.len()));
            JavadocName { text: text.to_owned(), range }
        })
    }

    fn path(&mut self) -> Option<Vec<JavadocName>> {
        let mut path = vec![self.name()?];
        while !self.rest.trim_start().starts_with("...") && self.eat(".") {
            path.push(self.name()?);
        }
        Some(path)
    }

    fn ty(&mut self) -> Option<JavadocParameter> {
        let path = self.path()?;
        let mut depth = usize::from(self.eat("<"));
        while depth > 0 {
            if self.eat("<") {
                depth += 1;
            } else if self.eat(">") {
                depth -= 1;
            } else if !(self.eat(",") || self.eat("?") || self.dimension()) {
                let path = self.path()?;
                if !matches!(path[0].text.as_str(), "extends" | "super") {
                    self.type_arguments.push(path);
                }
            }
        }
        let dimensions = std::iter::repeat_with(|| self.dimension()).take_while(|&it| it).count();
        Some(JavadocParameter { path, dimensions })
    }

    /// In a Markdown link, brackets are escaped.
    fn dimension(&mut self) -> bool {
        self.eat("[]") || self.eat("\\[\\]") || self.eat("...")
    }

    fn parameters(&mut self) -> Option<Vec<JavadocParameter>> {
        let mut parameters = Vec::new();
        while !self.eat(")") {
            if !parameters.is_empty() && !self.eat(",") {
                return None;
            }
            parameters.push(self.ty()?);
            // The name of the parameter may follow its type.
            self.name();
        }
        Some(parameters)
    }
}
