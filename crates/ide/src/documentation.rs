//! The Javadoc of a declaration, with what it inherits and the constants that it quotes.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use nova_java_db::{File, transient_tree};
use nova_java_syntax::{
    Javadoc, JavadocPart, JavadocQuery, JavadocReference, JavadocText, SyntaxKind, SyntaxNode,
};
use nova_java_typeck::{Class, Field, Meaning, Method, Name, Receiver, Semantics};
use rustc_hash::FxHashMap;

use crate::{Analysis, FileId, QueryResult, cursor, declaration, library, rendering};

/// Rendered Javadoc.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Documentation {
    /// As CommonMark.
    pub markdown: String,
    /// For hosts that cannot show Markdown.
    pub plain_text: String,
}

impl Analysis {
    /// The Javadoc of a class or member that a file sees, by its
    /// [qualified name](crate::Symbol::qualified_name).
    ///
    /// ```
    /// use nova_java_ide::{AnalysisHost, Change};
    ///
    /// let mut host = AnalysisHost::new();
    /// let text = "class Cart { /** At most {@value}. */ static final int LIMIT = 2 * 4; }";
    /// let file = host.apply(Change::Add(text.into(), Default::default()))?;
    /// let limit = host.analysis().documentation(file, "Cart#LIMIT")?.unwrap();
    /// assert_eq!(limit.markdown, "At most `8`.");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn documentation(
        &self,
        seen_from: FileId,
        qualified_name: &str,
    ) -> QueryResult<Option<Documentation>> {
        self.semantics(seen_from, |semantics| {
            let env = semantics.env;
            let class = env.class_named(qualified_name.split('#').next().unwrap_or_default());
            let mut all = class.into_iter().flat_map(|class| {
                let fields = env.declared_fields(class).map(Meaning::Field);
                let methods = env.declared_methods(class).map(Meaning::Method);
                [Meaning::Class(class)].into_iter().chain(fields).chain(methods)
            });
            let found = all.find(|&it| env.qualified_name(it).as_deref() == Some(qualified_name));
            Ok(found.and_then(|it| Documented::new(semantics, it).whole()))
        })
    }
}

/// The files that have been parsed for one answer.
type Trees = Rc<RefCell<FxHashMap<File, SyntaxNode>>>;

/// A declaration with its doc comment.
pub(crate) struct Documented<'s, 'a> {
    semantics: &'s Semantics<'a>,
    trees: Trees,
    meaning: Meaning<'a>,
    /// The node that holds its name, in the workspace or in the text of a library.
    pub(crate) node: Option<SyntaxNode>,
    javadoc: Option<Javadoc>,
    /// The methods that it overrides, from the nearest. Each costs a parse, so it is read late.
    overridden: OnceCell<Vec<(Method<'a>, OnceCell<Self>)>>,
}

impl<'s, 'a> Documented<'s, 'a> {
    pub(crate) fn new(semantics: &'s Semantics<'a>, meaning: Meaning<'a>) -> Self {
        Self::read(semantics, Trees::default(), meaning)
    }

    /// Another declaration. No file is parsed twice for the two.
    pub(crate) fn other(&self, meaning: Meaning<'a>) -> Self {
        Self::read(self.semantics, self.trees.clone(), meaning)
    }

    fn read(semantics: &'s Semantics<'a>, trees: Trees, meaning: Meaning<'a>) -> Self {
        let in_workspace = || {
            let found = semantics.declaration(meaning)?;
            let parse = || transient_tree(semantics.env.db, found.file);
            let root = trees.borrow_mut().entry(found.file).or_insert_with(parse).clone();
            cursor::token_after(&root, found.name_range.start())?.parent()
        };
        let node =
            in_workspace().or_else(|| Some(library::declaration(semantics.env, meaning)?.node));
        let javadoc = node.as_ref().and_then(|it| Javadoc::parse(&declaration::doc_comment(it)?));
        Documented { semantics, trees, meaning, node, javadoc, overridden: OnceCell::new() }
    }

    /// Its whole comment. For a parameter or a record component, the text of its `@param`.
    pub(crate) fn whole(&self) -> Option<Documentation> {
        let name = self.meaning.name();
        let (subject, list) = match &self.node {
            Some(node) if node.kind() == SyntaxKind::TypeParameter => {
                (format!("<{name}>"), node.parent()?)
            }
            Some(node)
                if matches!(node.kind(), SyntaxKind::Parameter | SyntaxKind::RecordComponent) =>
            {
                (name.to_string(), node.parent()?)
            }
            _ => return self.part(JavadocPart::Whole),
        };
        let owner = match self.meaning.owner() {
            Some(record) => Meaning::Class(record),
            // What has no owner is local, and so in this file.
            None => {
                let name = declaration::name(&list.parent()?)?;
                self.semantics.name_at(name.text_range().start()).first()?.meaning
            }
        };
        self.other(owner).part(JavadocPart::Param(&subject))
    }

    /// A part of its comment, or else of that of a method that it overrides.
    pub(crate) fn part(&self, part: JavadocPart<'_>) -> Option<Documentation> {
        /// Bounds the work in a hierarchy where every comment inherits.
        const MOST_COMMENTS: u32 = 200;
        let budget = Cell::new(MOST_COMMENTS);
        let text = self.own(part, &budget).or_else(|| self.inherited(part, None, &budget))?;
        let markdown = text.to_markdown();
        (!markdown.is_empty()).then(|| Documentation { markdown, plain_text: text.to_plain_text() })
    }

    fn own(&self, part: JavadocPart<'_>, budget: &Cell<u32>) -> Option<JavadocText> {
        budget.set(budget.get().checked_sub(1)?);
        self.javadoc.as_ref()?.text(part, |query| match query {
            JavadocQuery::Value(reference) => {
                let field = self.field_named(reference.as_ref())?;
                let value = self.semantics.env.field_constant(field).value()?;
                Some(JavadocText::code(&value.to_string()))
            }
            JavadocQuery::Inherited(part, None) => self.inherited(part, None, budget),
            JavadocQuery::Inherited(part, Some(supertype)) => {
                self.inherited(part, Some(self.class_named(&supertype)?), budget)
            }
            _ => None,
        })
    }

    /// A part of the comment of the nearest overridden method that has it, in `within` or above.
    fn inherited(
        &self,
        part: JavadocPart<'_>,
        within: Option<Class<'a>>,
        budget: &Cell<u32>,
    ) -> Option<JavadocText> {
        let (env, Meaning::Method(method)) = (self.semantics.env, self.meaning) else {
            return None;
        };
        let overridden = self.overridden.get_or_init(|| {
            let mut all = env.overridden_methods(method);
            all.retain(|it| !it.modifiers().is_static());
            // What an interface says of `equals` tells more than what `Object` says.
            all.sort_by_key(|it| env.raw(it.class) == env.object());
            all.into_iter().map(|it| (it, OnceCell::new())).collect()
        });
        let is_within =
            |it: Method<'a>| within.is_none_or(|class| env.is_subclass(class, it.class));
        overridden.iter().filter(|it| is_within(it.0) && budget.get() > 0).find_map(
            |(other, cell)| {
                let documented = cell.get_or_init(|| self.other(Meaning::Method(*other)));
                let JavadocPart::Param(name) = part else { return documented.own(part, budget) };
                // Parameters correspond by their position, whatever their names.
                let subjects = |method: Method<'a>| {
                    let types = method.type_parameters.iter().map(|it| format!("<{}>", it.name()));
                    rendering::parameter_names(env, method).into_iter().chain(types)
                };
                let position = subjects(method).position(|it| it == name)?;
                documented.own(JavadocPart::Param(&subjects(*other).nth(position)?), budget)
            },
        )
    }

    /// The class whose members the comment can name without a qualifier.
    fn class(&self) -> Option<Class<'a>> {
        if let Meaning::Class(class) = self.meaning { Some(class) } else { self.meaning.owner() }
    }

    fn class_named(&self, reference: &JavadocReference) -> Option<Class<'a>> {
        let env = self.semantics.env;
        let scope = env.body_scope(self.class()?);
        let mut names = reference.path.iter().map(|it| Name::new(&it.text));
        let first = env.type_or_package_named(scope, names.next()?);
        match names.try_fold(first, |outer, name| env.member_receiver(scope, outer, name))? {
            Receiver::Type(ty) => ty.class(),
            _ => None,
        }
    }

    fn field_named(&self, reference: Option<&JavadocReference>) -> Option<Field<'a>> {
        let Some(reference) = reference else {
            return if let Meaning::Field(field) = self.meaning { Some(field) } else { None };
        };
        let env = self.semantics.env;
        let field = |class, name: &str| env.member_fields(class, Name::new(name)).first().copied();
        match (&reference.path[..], &reference.member) {
            ([], Some(name)) | ([name], None) => {
                self.class()?.with_outer_classes().find_map(|it| field(it, &name.text))
            }
            (_, name) => field(self.class_named(reference)?, &name.as_ref()?.text),
        }
    }
}
