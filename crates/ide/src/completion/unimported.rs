//! The classes that need an import, and the edits that add it.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{Parse, TextEdit, TreeEditor};
use nova_java_typeck::{BoundKind, Class, Meaning, Name, Ty, TyKind};

use super::candidates::{self, Candidate};
use super::context::{Context, Qualifier};
use super::matching;
use super::place::Place;
use super::ranking::Ranking;

/// Whether the name of any class could be typed here.
pub(super) fn can_stand_at(context: &Context<'_, '_>) -> bool {
    let takes_class = !matches!(
        context.place,
        Place::Keywords(_)
            | Place::Directive
            | Place::Label
            | Place::Import { .. }
            | Place::Package
    );
    takes_class
        && matches!(context.qualifier, Qualifier::None)
        && candidates::switched_enum(context).is_none()
}

/// The best few of those that match, and the class that is expected. They are chosen by their
/// names, so that the thousands of others are never read.
pub(super) fn classes<'a>(
    context: &Context<'_, 'a>,
    ranking: &Ranking<'_, 'a>,
) -> Vec<Candidate<'a>> {
    const MOST_OFFERED: usize = 25;
    const MOST_READ: usize = 300;
    let (Context { env, scope, place, .. }, typed) = (context, context.typed());
    let mut matches = Vec::new();
    // A word in lower case most likely starts a variable or a method, until it is long.
    if typed.starts_with(char::is_uppercase)
        || typed.len() > if place.takes_only_types() { 0 } else { 3 }
    {
        context.semantics.for_each_class_name(typed, |package, name| {
            if matching::compare_from_start(typed, name).is_some() {
                // Of two names that nothing uses yet, the shorter is the more general.
                let score = ranking.for_spelling(name)
                    + ranking.for_package(package.as_str(), name)
                    - 0.05 * name.len() as f32;
                matches.push((score, package, name));
            }
        });
    }
    let best_first = |a: &(f32, Name, &str), b: &(f32, Name, &str)| {
        b.0.total_cmp(&a.0).then_with(|| (a.1, a.2).cmp(&(b.1, b.2)))
    };
    if matches.len() > MOST_READ {
        matches.select_nth_unstable_by(MOST_READ, best_first);
        matches.truncate(MOST_READ);
    }
    matches.sort_unstable_by(best_first);
    let read = matches.iter().filter_map(|it| env.class_in_package(*scope, it.1, Name::new(it.2)));
    let expected = ranking.expectation.types.iter().filter_map(|it| it.class()).filter(|&it| {
        it.id.is_some()
            && env.can_access_class(*scope, it)
            && matching::compare(typed, it.name().as_str()).is_some()
    });
    let mut found = Vec::new();
    for class in expected.chain(read).filter(|it| !it.package.is_empty()) {
        let meaning = Meaning::Class(class);
        let is_in_scope = env.type_in_scope(*scope, class.name()) == Some(meaning);
        if !is_in_scope && candidates::fits(context, meaning) && !found.contains(&class) {
            found.push(class);
        }
        if found.len() == MOST_OFFERED {
            break;
        }
    }
    found.into_iter().map(Candidate::Unimported).collect()
}

/// Writes types as they can be written at the cursor, and notes the imports that this needs.
pub(super) struct TypeWriter<'c, 'a> {
    context: &'c Context<'c, 'a>,
    pub(super) imports: Vec<Class<'a>>,
}

impl<'c, 'a> TypeWriter<'c, 'a> {
    pub(super) fn new(context: &'c Context<'c, 'a>) -> Self {
        TypeWriter { context, imports: Vec::new() }
    }

    /// Its simple name, or the qualified one if that is taken.
    pub(super) fn class(&mut self, class: Class<'a>) -> String {
        let Context { env, scope, .. } = *self.context;
        let imported = self.imports.iter().find(|it| it.name() == class.name()).copied();
        match env.type_in_scope(scope, class.name()).or(imported.map(Meaning::Class)) {
            Some(Meaning::Class(meant)) if meant == class => {}
            None if class.id.is_some() && !class.package.is_empty() => self.imports.push(class),
            _ => return env.show_qualified(class),
        }
        class.name().to_string()
    }

    pub(super) fn ty(&mut self, ty: Ty<'a>) -> String {
        match ty.kind {
            TyKind::Class(it) if it.arguments.is_empty() => self.class(it.class),
            TyKind::Class(it) => {
                format!("{}<{}>", self.class(it.class), self.list(it.arguments, ", "))
            }
            TyKind::Array(component) => self.ty(component) + "[]",
            TyKind::Wildcard(Some((BoundKind::Extends, it))) => {
                format!("? extends {}", self.ty(it))
            }
            TyKind::Wildcard(Some((_, it))) => format!("? super {}", self.ty(it)),
            TyKind::Intersection(parts) => self.list(parts, " & "),
            _ => self.context.env.show(ty),
        }
    }

    pub(super) fn list(&mut self, types: &[Ty<'a>], separator: &str) -> String {
        types.iter().map(|&it| self.ty(it)).collect::<Vec<_>>().join(separator)
    }
}

/// What comes before the first declaration of the file. Editing this alone is quick, and does not
/// depend on the half-typed code.
pub(super) fn header(context: &Context<'_, '_>) -> Parse {
    let members = context.root.children().filter(|it| {
        ast::Member::can_cast(it.kind()) || ast::ModuleDeclaration::can_cast(it.kind())
    });
    let end = members.map(|it| it.text_range().start()).next().unwrap_or(context.word.start());
    let text = &context.semantics.text()[..end.min(context.word.start()).into()];
    Parse::new(&format!("{text}class A {{}}{}", context.line_end()), context.level)
}

/// The edit of a file with this [`header`] that imports classes.
pub(super) fn import<'a>(
    context: &Context<'_, 'a>,
    header: &Parse,
    classes: &[Class<'a>],
) -> Option<TextEdit> {
    let mut editor = TreeEditor::new(header);
    classes.iter().for_each(|&it| editor.add_import(&context.env.show_qualified(it)));
    editor.finish().ok()
}
