//! Quick fixes, refactorings and generated code. Each action has a file of its own.

mod context;
mod draft;
mod effects;
mod evaluation;
mod names;
mod nodes;
mod targets;
mod typing;

mod add_cases;
mod add_throws;
mod correct_name;
mod create_local;
mod create_method;
mod extract_variable;
mod generate_accessors;
mod generate_constructor;
mod generate_equals;
mod generate_to_string;
mod implement_methods;
mod import_class;
mod inline_variable;
mod remove_unused;
mod surround_with_try;

use nova_java_db::FileId;
use nova_java_syntax::{Diagnostic, DiagnosticCode, SyntaxKind, TextEdit};

use self::context::Context;
use crate::{Analysis, FileRange, QueryResult, WorkspaceEdit};

/// A change that an editor can offer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Action {
    /// What it does, for a menu.
    pub title: String,
    /// What it is for.
    pub kind: ActionKind,
    /// The diagnostic that it mends.
    pub diagnostic: Option<Diagnostic>,
    /// Whether it is the one right change, which leaves nothing to choose or to fill in.
    pub is_certain: bool,
    /// The change.
    pub edit: WorkspaceEdit,
}

/// What an [`Action`] is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ActionKind {
    /// It mends an error or a warning.
    QuickFix,
    /// It gives an expression a name.
    Extract,
    /// It puts a variable's value where the variable is used.
    Inline,
    /// It writes members of a class.
    Generate,
    /// It sorts the imports, and drops those that are not used.
    OrganizeImports,
}

impl ActionKind {
    /// Every kind.
    pub const ALL: &[ActionKind] =
        &[Self::QuickFix, Self::Extract, Self::Inline, Self::Generate, Self::OrganizeImports];
}

impl Analysis {
    /// The actions of these kinds for a cursor or a selection, with the fixes first.
    ///
    /// The fixes are those for all diagnostics on the lines of the range, since nobody should have
    /// to put the cursor on a missing `;`. Imports are organized from within them, or from anywhere
    /// if no other kind is asked for. Only the bodies that touch those lines are checked, unless
    /// they hold an import or name a private member.
    ///
    /// ```
    /// use nova_java_ide::{ActionKind, AnalysisHost, Change, FileRange, TextRange};
    ///
    /// let mut host = AnalysisHost::new();
    /// let text = "class A { void rest() { Thread.sleep(1); } }";
    /// let file = host.apply(Change::Add(text.into(), Default::default()))?;
    /// let cursor = FileRange { file, range: TextRange::empty(0.into()) };
    /// let actions = host.analysis().actions(cursor, ActionKind::ALL)?;
    /// assert_eq!(actions[0].title, "Add `throws InterruptedException`");
    /// assert!(actions[0].edit.edits[0].1.apply(text)?.contains("rest() throws Interrupted"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn actions(&self, at: FileRange, kinds: &[ActionKind]) -> QueryResult<Vec<Action>> {
        self.query(|db| at.check(db))?;
        let parse = self.parse(at.file)?;
        let mut actions = self.semantics(at.file, |semantics| {
            let context = Context::new(self, semantics, &parse, at.range);
            let wanted = ActionKind::ALL.iter().filter(|it| kinds.contains(it));
            Ok(wanted.flat_map(|&kind| of_kind(&context, kind)).collect::<Vec<_>>())
        })?;
        let is_in_import = || {
            let mut imports = parse.syntax().children();
            imports.any(|it| {
                it.kind() == SyntaxKind::ImportDeclaration
                    && it.text_range().intersect(at.range).is_some()
            })
        };
        let kind = ActionKind::OrganizeImports;
        if kinds == [kind] || kinds.contains(&kind) && is_in_import() {
            let edit = Some(self.organize_imports(at.file)?).filter(|it| !it.is_empty());
            actions.extend(
                edit.map(|it| Action::new(kind, "Organize imports", at.file, it).certain(true)),
            );
        }
        Ok(actions)
    }
}

impl Action {
    fn new(kind: ActionKind, title: impl Into<String>, file: FileId, edit: TextEdit) -> Action {
        let edit = WorkspaceEdit { edits: vec![(file, edit)], ..Default::default() };
        Action { title: title.into(), kind, diagnostic: None, is_certain: false, edit }
    }

    fn certain(self, is_certain: bool) -> Action {
        Action { is_certain, ..self }
    }
}

fn of_kind(context: &Context<'_, '_>, kind: ActionKind) -> Vec<Action> {
    match kind {
        ActionKind::QuickFix => quick_fixes(context),
        ActionKind::Extract => Vec::from_iter(extract_variable::action(context)),
        ActionKind::Inline => Vec::from_iter(inline_variable::action(context)),
        ActionKind::Generate => {
            let Some(target) = targets::SelectedClass::at_cursor(context) else {
                return Vec::from_iter(add_cases::to_enum_switch(context));
            };
            let generators = [
                generate_constructor::action,
                generate_accessors::getters,
                generate_accessors::getters_and_setters,
                generate_equals::action,
                generate_to_string::action,
            ];
            generators.iter().filter_map(|generate| generate(context, &target)).collect()
        }
        ActionKind::OrganizeImports => Vec::new(),
    }
}

fn quick_fixes(context: &Context<'_, '_>) -> Vec<Action> {
    let mut actions = Vec::<Action>::new();
    let mut add = |action: Action| {
        if actions.iter().all(|it| it.edit != action.edit) {
            actions.push(action);
        }
    };
    for diagnostic in context.diagnostics_on_lines() {
        for action in fixes_for(context, &diagnostic) {
            add(Action { diagnostic: Some(diagnostic.clone()), ..action });
        }
    }
    // Where the class path is incomplete, a name that cannot be found is no error.
    context.name_at_cursor().iter().flat_map(|it| import_class::fixes(context, it)).for_each(add);
    actions
}

fn fixes_for(context: &Context<'_, '_>, diagnostic: &Diagnostic) -> Vec<Action> {
    use DiagnosticCode::*;
    if let Some(fix) = diagnostic.fix() {
        let action = Action::new(ActionKind::QuickFix, fix.title, context.file(), fix.edit);
        return vec![action.certain(true)];
    }
    let Some(token) = context.root.token_at_offset(diagnostic.range().start()).right_biased()
    else {
        return Vec::new();
    };
    let fixes = match diagnostic.code() {
        UnknownType | UnknownVariable | UnknownMethod => {
            let mut fixes = import_class::fixes(context, &token);
            fixes.extend(correct_name::fixes(context, &token));
            fixes.extend(create_local::fix(context, &token));
            fixes.extend(create_method::fix(context, &token));
            return fixes;
        }
        UnimplementedMethod => vec![implement_methods::fix(context, &token)],
        NotExhaustive => vec![add_cases::fix(context, &token)],
        UnhandledException => {
            vec![add_throws::fix(context, &token), surround_with_try::fix(context, &token)]
        }
        UnusedImport => vec![remove_unused::import(context, &token)],
        UnusedVariable => vec![remove_unused::local(context, &token)],
        UnusedMember => vec![remove_unused::member(context, &token)],
        _ => Vec::new(),
    };
    fixes.into_iter().flatten().collect()
}
