//! Lowers a compilation unit to its item tree.

use std::sync::Arc;

use nova_java_db::{Db, File, FlatTree, Node};
use nova_java_syntax::{SyntaxKind, T, TextRange};

use super::classes::{Detached, Nesting};
use super::lombok::FromOuter;
use super::{Lowerer, Source, is_type_declaration};
use crate::{
    Class, ClassId, ClassItem, ClassKind, DeclaredClass, Directive, Header, Ident, Import,
    ImportKind, ItemTree, Member, MemberClass, Modifiers, ModuleDeclaration, Name, SourceMap,
    with_stack,
};

/// The path of a compact source file's class, which no identifier can spell.
const IMPLICIT_CLASS: &str = "<implicit>";

pub(crate) fn file(db: &Db, file: File, text: &str, tree: &FlatTree) -> ItemTree {
    let stem = file.stem(db);
    let root = tree.root();
    let source = Source::new(db, file, text, tree);
    let (mut header, header_map) = Lowerer::new(&source).header(root);
    let mut classes = Classes { source: &source, file, package: header.package, done: Vec::new() };

    let is_loose_member = |node: &Node<'_>| {
        matches!(node.kind(), SyntaxKind::MethodDeclaration | SyntaxKind::FieldDeclaration)
    };
    let is_main = |node: Node<'_>| {
        node.child(SyntaxKind::Identifier).is_some_and(|name| &text[name.range()] == "main")
    };
    let mut loose = root.children().filter(is_loose_member).peekable();
    let has_loose_members = loose.peek().is_some();
    // JLS 7.3. A stray `}` leaves members outside their class too, and must not hide the classes.
    let is_compact = has_loose_members && (source.errors.is_empty() || loose.any(is_main));
    (header.is_compact, header.level) = (is_compact, file.level(db));
    let mut top_level = Detached::new(file, Name::default());
    if has_loose_members {
        let members = root
            .children()
            .filter(|it| is_loose_member(it) || is_compact && is_type_declaration(it));
        classes.add_implicit(stem, members.collect());
    }
    if !is_compact {
        for node in root.children().filter(is_type_declaration) {
            let name = node.child(SyntaxKind::Identifier).map(|it| Lowerer::new(&source).name(it));
            let id = top_level.add_class(name.unwrap_or_default(), node);
            header.classes.extend(name.map(|name| (name, id)));
        }
        header.classes.sort_by_key(|it| it.0);
        for (id, node) in top_level.classes {
            classes.add(id, None, node.range(), |it| it.class(node, Nesting::TopLevel));
        }
    }
    let classes = classes.done;
    let is_in_class = |&error| classes.iter().any(|it| it.range.contains_inclusive(error));
    header.has_syntax_error = !source.errors.iter().all(is_in_class);
    let by_id = classes.iter().enumerate().map(|(index, it)| (it.id, index)).collect();
    ItemTree { header: Arc::new(header), header_map, classes, by_id }
}

struct Classes<'s, 't> {
    source: &'s Source<'t>,
    file: File,
    package: Name,
    done: Vec<DeclaredClass>,
}

/// What a member class gets from the class around it.
struct Outer {
    id: ClassId,
    lombok: FromOuter,
    /// The sites that generated members bring along.
    map: SourceMap,
}

impl<'s, 't> Classes<'s, 't> {
    fn add_implicit(&mut self, stem: Option<Name>, members: Vec<Node<'t>>) {
        let range =
            members.iter().map(|it| it.range()).reduce(TextRange::cover).unwrap_or_default();
        let id = ClassId::Source { file: self.file, path: Name::new(IMPLICIT_CLASS) };
        self.add(id, None, range, |lowerer| {
            let site = lowerer.map.add_declaration(TextRange::empty(range.start()), range);
            let name = Ident { name: stem.unwrap_or_else(|| Name::new("Main")), site };
            let mut modifiers = Modifiers::FINAL | Modifiers::COMPACT;
            modifiers.set(
                Modifiers::INCOMPLETE | Modifiers::MALFORMED,
                !lowerer.source.errors.is_empty(),
            );
            lowerer.with_members(
                ClassItem::new(name, ClassKind::Class, modifiers),
                members.into_iter(),
            )
        });
    }

    fn add(
        &mut self,
        id: ClassId,
        outer: Option<Outer>,
        range: TextRange,
        lower: impl FnOnce(&mut Lowerer<'s, 't>) -> ClassItem,
    ) {
        let ClassId::Source { file, path } = id else { return };
        let mut lowerer = Lowerer::new(self.source);
        let mut detached = Detached::new(file, path);
        let outer = outer.map(|outer| {
            (detached.from_outer, lowerer.map) = (outer.lombok, outer.map);
            outer.id
        });
        lowerer.detached = Some(detached);
        let item = lower(&mut lowerer);
        with_stack(|| self.add_with_members(id, outer, range, item, lowerer));
    }

    fn add_with_members(
        &mut self,
        id: ClassId,
        outer: Option<ClassId>,
        range: TextRange,
        mut item: ClassItem,
        lowerer: Lowerer<'s, 't>,
    ) {
        let ClassId::Source { file, path } = id else { return };
        let Lowerer { mut code, mut map, detached: Some(detached), .. } = lowerer else { return };
        let is_detached = |&error| {
            let next = detached.ranges.partition_point(|it| it.end() < error);
            detached.ranges.get(next).is_some_and(|it| it.start() <= error)
        };
        if !self.source.errors_in(range).iter().all(is_detached) {
            item.modifiers |= Modifiers::INCOMPLETE | Modifiers::MALFORMED;
        }
        code.shrink_to_fit();
        map.shrink_to_fit();
        let (nesting, mut to_nested) = (Nesting::MemberOf(item.kind), detached.to_nested);
        let generated = to_nested.undeclared(&item);
        let id_of = |it: &ClassItem| ClassId::Source { file, path: path.join(it.name.name) };
        if !generated.is_empty() {
            item.classes
                .extend(generated.iter().map(|it| MemberClass::Declared(it.name.name, id_of(it))));
            item.index_members();
        }
        let as_outer = |index| {
            let (lombok, map) = to_nested.take(item.name_of(Member::Class(index)), &item, &map);
            Outer { id, lombok, map }
        };
        let shares: Vec<_> = (0..item.classes.len() as u32).map(as_outer).collect();
        let class = Arc::new(Class { package: self.package, outer, item, code });
        self.done.push(DeclaredClass { id, class, map, range, bodies: detached.bodies });
        let mut shares = shares.into_iter();
        for (id, node) in detached.classes {
            self.add(id, shares.next(), node.range(), |it| it.class(node, nesting));
        }
        for (class, outer) in generated.into_iter().zip(shares) {
            let range = outer.map.range(class.name.site.declaration()).unwrap_or_default();
            self.add(id_of(&class), Some(outer), range, |it| {
                it.with_members(class, [].into_iter())
            });
        }
    }
}

impl<'t> Lowerer<'_, 't> {
    fn header(mut self, root: Node<'t>) -> (Header, SourceMap) {
        let mut header = Header::default();
        if let Some(package) = root.child(SyntaxKind::PackageDeclaration) {
            header.annotations = self.modifiers(package).1;
            header.package_path = self.path(package.child(SyntaxKind::QualifiedName));
            header.package = dotted(&header.package_path);
        }
        let imports = root.children_of(SyntaxKind::ImportDeclaration);
        header.imports = imports.map(|node| self.import(node)).collect();
        if let Some(module) = root.child(SyntaxKind::ModuleDeclaration) {
            header.annotations = self.modifiers(module).1;
            header.module = Some(self.module(module));
        }
        header.code = self.code;
        (header, self.map)
    }

    fn import(&mut self, node: Node<'t>) -> Import {
        let kind = match (node.has(T![module]), node.has(T![*])) {
            (true, _) => ImportKind::Module,
            (_, true) => ImportKind::OnDemand,
            _ => ImportKind::Single,
        };
        let path = self.path(node.child(SyntaxKind::QualifiedName));
        Import { kind, is_static: node.has(T![static]), path, site: self.site(node) }
    }

    fn module(&mut self, node: Node<'t>) -> ModuleDeclaration {
        let name = self.dotted_name(node.child(SyntaxKind::QualifiedName).unwrap_or(node));
        let body = node.child(SyntaxKind::ModuleBody).into_iter().flat_map(Node::children);
        let directives = body.filter_map(|it| self.directive(it)).collect();
        ModuleDeclaration { name, is_open: node.has(T![open]), directives }
    }

    fn directive(&mut self, node: Node<'t>) -> Option<Directive> {
        let mut names = node.children_of(SyntaxKind::QualifiedName);
        let first = names.next()?;
        Some(match node.kind() {
            SyntaxKind::RequiresDirective => Directive::Requires {
                module: self.dotted_name(first),
                is_transitive: node
                    .child(SyntaxKind::Modifiers)
                    .is_some_and(|it| it.has(T![transitive])),
            },
            SyntaxKind::ExportsDirective => Directive::Exports {
                path: self.path(Some(first)),
                package: self.dotted_name(first),
                to: names.map(|it| self.dotted_name(it)).collect(),
            },
            SyntaxKind::OpensDirective => Directive::Opens {
                path: self.path(Some(first)),
                package: self.dotted_name(first),
                to: names.map(|it| self.dotted_name(it)).collect(),
            },
            SyntaxKind::UsesDirective => Directive::Uses { service: self.path(Some(first)) },
            SyntaxKind::ProvidesDirective => Directive::Provides {
                service: self.path(Some(first)),
                providers: names.map(|it| self.path(Some(it))).collect(),
            },
            _ => return None,
        })
    }

    fn dotted_name(&mut self, node: Node<'t>) -> Ident {
        Ident { name: dotted(&self.path(Some(node))), site: self.site(node) }
    }
}

/// The names of a path, joined by dots.
pub fn dotted(path: &[Ident]) -> Name {
    Name::new(&path.iter().map(|it| it.name.as_str()).collect::<Vec<_>>().join("."))
}
