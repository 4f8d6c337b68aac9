//! XML files as trees that know their lines.
//!
//! Like Maven, this ignores namespaces: POMs hold elements such as `<Xlint:all/>`.

use std::path::{Path, PathBuf};

use quick_xml::Reader;
use quick_xml::errors::IllFormedError;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesRef, BytesStart, Event};
use rustc_hash::FxHashMap;

use crate::files::read_build_file;
use crate::problem::Location;
use crate::{Charset, Problem};

const MAX_DEPTH: usize = 200;
/// How many bytes the entities of one file may add up to.
const MAX_EXPANSION: usize = 1 << 20;

#[derive(Debug)]
pub(super) struct Document {
    pub(super) file: PathBuf,
    root: Element,
}

#[derive(Debug, Default)]
struct Element {
    name: Box<str>,
    text: String,
    children: Vec<Element>,
    line: u32,
    /// It says `combine.children="append"`.
    appends: bool,
}

/// An element, and the file that it is in.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node<'a> {
    file: &'a Path,
    element: &'a Element,
}

impl Document {
    /// Reads `file`, whose outermost element must be called `root_name`.
    pub(super) fn read(file: &Path, root_name: &str) -> Result<Document, Problem> {
        let text = read_build_file(file, declared_encoding)?;
        let mut builder = TreeBuilder { line: 1, ..TreeBuilder::default() };
        let root = builder.build(&text);
        let root =
            root.map_err(|message| Location { file, line: builder.line }.mistake(message))?;
        let document = Document { file: file.to_owned(), root };
        match document.root().name() {
            name if name == root_name => Ok(document),
            name => Err(document.root().mistake(format!("expected <{root_name}>, found <{name}>"))),
        }
    }

    pub(super) fn root(&self) -> Node<'_> {
        Node { file: &self.file, element: &self.root }
    }
}

fn declared_encoding(bytes: &[u8]) -> Option<Charset> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    let name = rest.split(['"', '\'']).nth(1).filter(|name| !name.contains("-16"))?;
    name.parse().ok()
}

#[derive(Default)]
struct TreeBuilder {
    open: Vec<Element>,
    entities: FxHashMap<String, String>,
    expanded: usize,
    line: u32,
    /// The offset that `line` is the line of.
    offset: usize,
}

impl TreeBuilder {
    fn build(&mut self, text: &str) -> Result<Element, String> {
        let mut reader = Reader::from_str(text);
        reader.config_mut().expand_empty_elements = true;
        loop {
            self.advance(text, reader.buffer_position());
            let event = reader.read_event().map_err(|error| {
                self.advance(text, reader.error_position());
                format!("this is not well-formed XML: {}", describe(&error))
            })?;
            match event {
                Event::Start(tag) => self.start(&tag)?,
                Event::End(_) => match (self.open.pop(), self.open.last_mut()) {
                    (Some(root), None) => return Ok(root),
                    (Some(element), Some(parent)) => parent.children.push(element),
                    (None, _) => {}
                },
                Event::Text(text) => self.push_text(&text),
                Event::CData(text) => self.push_text(&text),
                Event::GeneralRef(reference) => self.push_reference(&reference)?,
                Event::DocType(declarations) => self.declare_entities(&declarations),
                Event::Eof => {
                    let element = self.open.last().ok_or("this file holds no XML")?;
                    self.line = element.line;
                    return Err(format!("<{}> is never closed", element.name));
                }
                _ => {}
            }
        }
    }

    fn advance(&mut self, text: &str, offset: u64) {
        let (bytes, end) = (text.as_bytes(), offset as usize);
        for at in self.offset..end.min(bytes.len()) {
            let is_lone_return = bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n');
            self.line += u32::from(bytes[at] == b'\n' || is_lone_return);
        }
        self.offset = self.offset.max(end);
    }

    fn start(&mut self, tag: &BytesStart<'_>) -> Result<(), String> {
        if self.open.len() == MAX_DEPTH {
            return Err(format!("elements are nested more than {MAX_DEPTH} deep"));
        }
        let combine = tag.try_get_attribute("combine.children").ok().flatten();
        self.open.push(Element {
            name: tag.name().as_ref().into(),
            line: self.line,
            appends: combine.is_some_and(|it| it.value == "append"),
            ..Element::default()
        });
        Ok(())
    }

    fn push_text(&mut self, text: &str) {
        // Space between the children of an element is not worth keeping.
        if let Some(element) = self.open.last_mut().filter(|it| it.children.is_empty()) {
            element.text.push_str(if element.text.is_empty() { text.trim_start() } else { text });
        }
    }

    fn push_reference(&mut self, reference: &BytesRef<'_>) -> Result<(), String> {
        let name: &str = reference;
        let character = reference.resolve_char_ref().map_err(|error| describe(&error))?;
        let text = match (character, resolve_xml_entity(name), self.entities.get(name)) {
            (Some(character), ..) => character.to_string(),
            (_, Some(text), _) => text.to_owned(),
            (.., Some(text)) if text.contains(['&', '<']) => {
                return Err(format!("the entity `{name}` holds markup, which is not supported"));
            }
            (.., Some(text)) => text.clone(),
            // Maven also knows the entities of HTML, which turn up in the names of people.
            _ => format!("&{name};"),
        };
        self.expanded += text.len();
        if self.expanded > MAX_EXPANSION {
            return Err(format!("entities expand to more than {} MiB", MAX_EXPANSION >> 20));
        }
        self.push_text(&text);
        Ok(())
    }

    /// Takes each `<!ENTITY name "value">`. An entity in another file is never read.
    fn declare_entities(&mut self, declarations: &str) {
        let entities = declarations.split("<!ENTITY").skip(1).filter_map(|declaration| {
            let (name, rest) = declaration.trim_start().split_once(char::is_whitespace)?;
            let rest = rest.trim_start();
            let quote = rest.chars().next().filter(|c| matches!(c, '"' | '\''))?;
            Some((name.to_owned(), rest.split(quote).nth(1)?.to_owned()))
        });
        self.entities.extend(entities);
    }
}

fn describe(error: &quick_xml::Error) -> String {
    match error {
        quick_xml::Error::IllFormed(IllFormedError::UnclosedReference) => {
            "write `&` as `&amp;`".to_owned()
        }
        quick_xml::Error::IllFormed(cause) => cause.to_string(),
        quick_xml::Error::Syntax(cause) => cause.to_string(),
        _ => error.to_string(),
    }
}

impl<'a> Node<'a> {
    pub(super) fn name(self) -> &'a str {
        &self.element.name
    }

    pub(super) fn text(self) -> &'a str {
        self.element.text.trim()
    }

    /// Whether its children add to those that it inherits, rather than replace them.
    pub(super) fn appends(self) -> bool {
        self.element.appends
    }

    pub(super) fn children(self) -> impl DoubleEndedIterator<Item = Node<'a>> {
        self.element.children.iter().map(move |element| Node { element, ..self })
    }

    /// The descendant at a path such as `build/plugins`.
    pub(super) fn get(self, path: &str) -> Option<Node<'a>> {
        path.split('/').try_fold(self, |node, name| node.children().find(|it| it.name() == name))
    }

    /// The text at `path`, unless it is empty.
    pub(super) fn value(self, path: &str) -> Option<&'a str> {
        self.get(path).map(Node::text).filter(|text| !text.is_empty())
    }

    /// The children of the element at `path`.
    pub(super) fn list(self, path: &str) -> impl DoubleEndedIterator<Item = Node<'a>> + use<'a> {
        self.get(path).into_iter().flat_map(Node::children)
    }

    pub(super) fn mistake(self, message: impl Into<String>) -> Problem {
        Location { file: self.file, line: self.element.line }.mistake(message)
    }
}
