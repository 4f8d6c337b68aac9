//! The declarations of a file, nested as in the text.

use nova_java_db::FileId;
use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{
    JavaLanguage, Parse, SyntaxKind, SyntaxNode, TextRange, WalkEvent, identifier_name,
};
use rowan::Language;
use rustc_hash::FxHashMap;

use crate::{Analysis, QueryResult, SymbolKind, declaration, signature};

/// A declaration in an outline.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct OutlineItem {
    /// The declared name. An anonymous class is called `new Runnable() {…}`, and an initializer
    /// `static {…}` or `{…}`.
    pub name: String,
    /// What it is. A module's directives have the kind of what they name.
    pub kind: SymbolKind,
    /// The declaration on one line, without annotations, initializer or body:
    /// `public static <T> List<T> of(T... items)`.
    pub signature: String,
    /// The whole declaration, with its doc comment.
    pub range: TextRange,
    /// The part of `range` where the cursor belongs.
    pub name_range: TextRange,
    /// Whether it has `@Deprecated`, or `@deprecated` in its Javadoc.
    pub is_deprecated: bool,
    /// Its members, or the local and anonymous classes in its code.
    pub children: Vec<OutlineItem>,
}

impl Analysis {
    /// The outline of a file. A declaration that has no name yet gives way to its members.
    pub fn outline(&self, file: FileId) -> QueryResult<Vec<OutlineItem>> {
        Ok(outline(&*self.parse(file)?))
    }
}

/// The outline of a single text, for programs that need no host.
///
/// ```
/// use nova_java_ide::{LanguageLevel, Parse, outline};
///
/// let parse = Parse::new("enum Coin { HEADS, TAILS }", LanguageLevel::default());
/// assert_eq!(outline(&parse)[0].children[1].name, "TAILS");
/// ```
pub fn outline(parse: &Parse) -> Vec<OutlineItem> {
    let mut top_level = Vec::new();
    let mut unfinished: Vec<(SyntaxNode, OutlineItem)> = Vec::new();
    let mut deprecations = Deprecations::default();
    let mut walk = parse.syntax().preorder();
    while let Some(event) = walk.next() {
        match event {
            WalkEvent::Enter(node) if is_body_without_items(&node) => walk.skip_subtree(),
            WalkEvent::Enter(node) => {
                unfinished.extend(item(&node, &mut deprecations).map(|item| (node, item)))
            }
            WalkEvent::Leave(node) => {
                if let Some((_, item)) = unfinished.pop_if(|(owner, _)| *owner == node) {
                    let parent = unfinished.last_mut();
                    parent.map_or(&mut top_level, |(_, parent)| &mut parent.children).push(item);
                }
            }
        }
    }
    top_level
}

/// Most of a file is such bodies, and green nodes are several times as quick to look through.
fn is_body_without_items(node: &SyntaxNode) -> bool {
    use SyntaxKind::{Block, ClassBody, EnumBody};
    let is_member = |kind| matches!(kind, ClassBody | EnumBody) || ast::Member::can_cast(kind);
    if node.kind() != Block || !node.parent().is_some_and(|parent| is_member(parent.kind())) {
        return false;
    }
    let mut pending = vec![node.green()];
    while let Some(green) = pending.pop() {
        if is_member(JavaLanguage::kind_from_raw(green.kind())) {
            return false;
        }
        pending.extend(green.children().filter_map(|child| child.into_node()));
    }
    true
}

/// By the node that has the modifiers and Javadoc, which any number of variables may share.
type Deprecations = FxHashMap<SyntaxNode, bool>;

fn item(node: &SyntaxNode, deprecations: &mut Deprecations) -> Option<OutlineItem> {
    use SyntaxKind::*;
    let (kind, (name, name_range)) = match node.kind() {
        ModuleDeclaration | RequiresDirective => (SymbolKind::Module, path(node)?),
        PackageDeclaration | ExportsDirective | OpensDirective => {
            (SymbolKind::Package, path(node)?)
        }
        UsesDirective | ProvidesDirective => (SymbolKind::Interface, path(node)?),
        Initializer => (SymbolKind::Initializer, initializer(node)?),
        ClassBody => return anonymous_class(node),
        _ => {
            let kind = declaration::kind(node).filter(|kind| !declaration::is_local(*kind))?;
            let name = declaration::name(node)?;
            (kind, (identifier_name(name.text()).into_owned(), name.text_range()))
        }
    };
    Some(OutlineItem {
        name,
        kind,
        signature: signature::of(node),
        range: declaration::range(node),
        name_range,
        is_deprecated: *deprecations
            .entry(declaration::owner(node))
            .or_insert_with_key(declaration::is_deprecated),
        children: Vec::new(),
    })
}

fn path(node: &SyntaxNode) -> Option<(String, TextRange)> {
    let path = node.children().find_map(ast::QualifiedName::cast)?;
    Some((signature::of(path.syntax()), path.syntax().text_range()))
}

fn initializer(node: &SyntaxNode) -> Option<(String, TextRange)> {
    let name = format!("{} {{…}}", signature::of(node)).trim_start().to_owned();
    let body = node.children().find_map(ast::Block::cast)?;
    let start = node.first_child().filter(|first| first != body.syntax());
    let name_range = match start {
        Some(modifiers) => modifiers.text_range(),
        None => body.syntax().first_child_or_token()?.text_range(),
    };
    Some((name, name_range))
}

/// The item is tied to the body, so that classes among the arguments do not become its members.
fn anonymous_class(body: &SyntaxNode) -> Option<OutlineItem> {
    let creation = ast::ClassInstanceCreation::cast(body.parent()?)?;
    let ty = creation.ty()?;
    let signature = format!("new {}()", signature::of(ty.syntax()));
    Some(OutlineItem {
        name: format!("{signature} {{…}}"),
        kind: SymbolKind::Class,
        signature,
        range: creation.new_token()?.text_range().cover(body.text_range()),
        name_range: ty.syntax().text_range(),
        is_deprecated: false,
        children: Vec::new(),
    })
}
