//! Spells classes and types as briefly as a place allows, and collects the imports that this takes.

mod organize;

use nova_java_syntax::{
    Parse, SyntaxKind, SyntaxToken, T, TextEdit, TextSize, TreeEditError, TreeEditor,
};
use nova_java_typeck::{
    BoundKind, Class, ClassType, Meaning, Name, Scope, Semantics, Ty, TyKind, TypeNameStatus, Var,
};

use crate::{Analysis, FilePosition, QueryResult, name};

/// How to write a class at some place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClassSpelling {
    /// What to write there: `List`, `Map.Entry`, or `java.util.List` if `List` means something else.
    pub text: String,
    /// Adds the import that `text` needs. It is empty if there is none.
    pub import: TextEdit,
}

impl Analysis {
    /// The shortest way to write a class at a place, without changing what any other name means.
    /// A member class is written through the class around it, unless it is already in scope.
    ///
    /// `class` is a canonical name. There is no answer if no such class can be named there.
    ///
    /// ```
    /// # use nova_java_ide::{AnalysisHost, Change, FilePosition, LanguageLevel};
    /// let mut host = AnalysisHost::new();
    /// let text = "import java.util.Set;\n\nclass A { }";
    /// let file = host.apply(Change::Add(text.into(), LanguageLevel::default()))?;
    /// let position = FilePosition { file, offset: 32.into() };
    ///
    /// let entry = host.analysis().spell_class(position, "java.util.Map.Entry")?.unwrap();
    /// assert_eq!(entry.text, "Map.Entry");
    /// assert!(entry.import.apply(text)?.starts_with("import java.util.Map;\nimport java.util.Set;"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn spell_class(
        &self,
        position: FilePosition,
        class: &str,
    ) -> QueryResult<Option<ClassSpelling>> {
        let parse = self.query(|db| Ok(db.parse(position.file)?))?;
        self.semantics_at(position, |semantics, _| {
            let mut importer = Importer::new(semantics, &parse).replacing_name_at(position.offset);
            let scope = semantics.scope_at(position.offset);
            let text = semantics.env.class_named(class).and_then(|it| importer.class(scope, it));
            Ok(text.zip(importer.edit().ok()).map(|(text, import)| ClassSpelling { text, import }))
        })
    }
}

/// Spells names for new code in one file. The imports of all of them become one edit.
#[derive(Clone)]
pub(crate) struct Importer<'s, 'a> {
    semantics: &'s Semantics<'a>,
    parse: &'s Parse,
    replaced: Option<TextSize>,
    imported: Vec<Class<'a>>,
    renamed: Vec<(Var<'a>, Name)>,
}

impl<'s, 'a> Importer<'s, 'a> {
    pub(crate) fn new(semantics: &'s Semantics<'a>, parse: &'s Parse) -> Self {
        Importer { semantics, parse, replaced: None, imported: Vec::new(), renamed: Vec::new() }
    }

    /// Lets an import change the meaning of the name at an offset, since that is being written.
    pub(crate) fn replacing_name_at(self, offset: TextSize) -> Self {
        Importer { replaced: Some(offset), ..self }
    }

    /// Spells a type variable by another name from now on.
    pub(crate) fn rename(&mut self, variable: Var<'a>, name: Name) {
        self.renamed.insert(0, (variable, name));
    }

    /// The name of a class, unless code in `scope` cannot name it.
    pub(crate) fn class(&mut self, scope: Scope<'a>, class: Class<'a>) -> Option<String> {
        let (env, name) = (self.semantics.env, class.name());
        let is_obscured = |name| env.variable_in_scope(scope, name).is_some();
        let in_scope = self.type_in_scope(scope, name);
        if in_scope == Some(Meaning::Class(class)) && (class.id.is_none() || !is_obscured(name)) {
            return Some(name.to_string());
        }
        if !env.can_access_class(scope, class) {
            return None;
        }
        if let Some(outer) = class.outer {
            let outer = class.is_member().then(|| self.class(scope, outer))??;
            return Some(format!("{outer}.{name}"));
        }
        if class.package.is_empty() || env.package(class.package).hidden.is_some() {
            return None;
        }
        if !is_obscured(name) && !self.is_declared_around(scope, name) && self.can_import(name) {
            self.imported.push(class);
            return Some(name.to_string());
        }
        let first = Name::new(class.package.as_str().split('.').next()?);
        (!is_obscured(first) && self.type_in_scope(scope, first).is_none())
            .then(|| format!("{}.{name}", class.package))
    }

    /// A type as source, unless code in `scope` cannot write it. Then nothing is imported.
    pub(crate) fn ty(&mut self, scope: Scope<'a>, ty: Ty<'a>) -> Option<String> {
        let before = self.imported.len();
        let text = self.part(scope, ty, &mut { MOST_PARTS });
        if text.is_none() {
            self.imported.truncate(before);
        }
        text
    }

    /// Adds the imports to other changes of the same tree.
    pub(crate) fn add_to(&self, editor: &mut TreeEditor) {
        for class in &self.imported {
            editor.add_import(class.package.join(class.name()).as_str());
        }
    }

    /// The imports as an edit of their own.
    pub(crate) fn edit(&self) -> Result<TextEdit, TreeEditError> {
        if self.imported.is_empty() {
            return Ok(TextEdit::default());
        }
        let mut editor = TreeEditor::new(self.parse);
        self.add_to(&mut editor);
        editor.finish()
    }

    /// What a name will mean once the imports are added.
    fn type_in_scope(&self, scope: Scope<'a>, name: Name) -> Option<Meaning<'a>> {
        match self.imported.iter().find(|it| it.name() == name) {
            Some(&class) if !self.is_declared_around(scope, name) => Some(Meaning::Class(class)),
            _ => self.semantics.env.type_in_scope(scope, name),
        }
    }

    fn is_declared_around(&self, scope: Scope<'a>, name: Name) -> bool {
        let env = self.semantics.env;
        env.type_in_scope(scope, name) != env.type_in_scope(self.semantics.file_scope(), name)
    }

    fn can_import(&self, name: Name) -> bool {
        self.imported.iter().all(|it| it.name() != name)
            && match self.semantics.type_name_status(name) {
                TypeNameStatus::Free => true,
                TypeNameStatus::Shadowable => !self.is_mentioned(name),
                TypeNameStatus::Taken => false,
            }
    }

    /// Whether code or Javadoc has this name other than after a dot.
    fn is_mentioned(&self, name: Name) -> bool {
        let (root, text) = (self.parse.syntax(), self.semantics.text());
        if !text.contains(name.as_str()) && !text.contains("\\u") {
            return false;
        }
        let is_qualified = |token: &SyntaxToken| {
            let mut before = std::iter::successors(token.prev_token(), SyntaxToken::prev_token);
            before.find(|it| !it.kind().is_trivia()).is_some_and(|it| it.kind() == T![.])
        };
        let is_replaced = |token: &SyntaxToken| {
            self.replaced.is_some_and(|it| token.text_range().contains_inclusive(it))
        };
        let in_javadoc = |token: SyntaxToken| {
            let has_name = |text: &str| {
                let mut paths = text.split(|it: char| !it.is_alphanumeric() && !"._$".contains(it));
                paths.any(|path| path.split('.').next() == Some(name.as_str()))
            };
            token.kind() == SyntaxKind::DocComment
                && has_name(token.text())
                && nova_java_syntax::Javadoc::parse(&token)
                    .is_some_and(|it| it.references().any(|it| has_name(&text[it.range])))
        };
        name::spelled(&root, name.as_str()).any(|it| !is_qualified(&it) && !is_replaced(&it))
            || root.descendants_with_tokens().filter_map(|it| it.into_token()).any(in_javadoc)
    }

    fn part(&mut self, scope: Scope<'a>, ty: Ty<'a>, budget: &mut usize) -> Option<String> {
        *budget = budget.checked_sub(1)?;
        match ty.kind {
            TyKind::Void | TyKind::Primitive(_) | TyKind::Wildcard(None) => {
                Some(self.semantics.env.show(ty))
            }
            TyKind::Class(ty) => self.class_type(scope, ty, budget),
            TyKind::Array(component) => Some(self.part(scope, component, budget)? + "[]"),
            TyKind::Variable(variable) => {
                let renamed = self.renamed.iter().find(|it| it.0 == variable);
                let name = renamed.map_or(variable.name(), |it| it.1);
                variable.wildcard().is_none().then(|| name.to_string())
            }
            TyKind::Wildcard(Some((kind, bound))) => {
                let keyword = if kind == BoundKind::Extends { "extends" } else { "super" };
                Some(format!("? {keyword} {}", self.part(scope, bound, budget)?))
            }
            TyKind::Unknown | TyKind::Null | TyKind::Intersection(_) | TyKind::Infer(_) => None,
        }
    }

    fn class_type(
        &mut self,
        scope: Scope<'a>,
        ty: ClassType<'a>,
        budget: &mut usize,
    ) -> Option<String> {
        let env = self.semantics.env;
        // Within `Outer<T>`, `Inner` means `Outer<T>.Inner`.
        let is_implied = |outer: Ty<'a>| {
            let mut around = scope.class.into_iter().flat_map(Class::with_outer_classes);
            let as_outer = |it| env.as_super(env.declared_type(it), outer.class()?);
            around.find_map(as_outer) == Some(outer)
                && self.type_in_scope(scope, ty.class.name()) == Some(Meaning::Class(ty.class))
        };
        let name = match ty.outer.filter(|&it| ty.class.is_member() && !is_implied(it)) {
            Some(_) if !env.can_access_class(scope, ty.class) => return None,
            Some(outer) => format!("{}.{}", self.part(scope, outer, budget)?, ty.class.name()),
            None => self.class(scope, ty.class)?,
        };
        let arguments = ty.arguments.iter().map(|&it| self.part(scope, it, budget));
        let arguments = arguments.collect::<Option<Vec<_>>>()?;
        Some(if arguments.is_empty() { name } else { format!("{name}<{}>", arguments.join(", ")) })
    }
}

/// A type that shares its parts can be exponentially long, and nobody wants that written out.
const MOST_PARTS: usize = 200;
