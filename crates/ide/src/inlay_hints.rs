//! The types and names that code leaves out, to be shown within it.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, T, TextRange, TextSize, WalkEvent};
use nova_java_typeck::{Local, LocalKind, Meaning, Method, Semantics, Ty};
use rustc_hash::FxHashMap;

use crate::{Analysis, FileRange, QueryResult, cursor, declaration, rendering};

/// A label to show between two characters.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct InlayHint {
    /// Where it stands.
    pub offset: TextSize,
    /// A type or a name, without punctuation around it.
    pub label: String,
    /// What it tells.
    pub kind: InlayHintKind,
}

/// What an [`InlayHint`] tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum InlayHintKind {
    /// The type of a `var`, after its name.
    VariableType,
    /// The type of a lambda's parameter, after its name.
    LambdaParameterType,
    /// The name of a parameter, before its argument. That of variable arity ends in `...`.
    ParameterName,
    /// The type of a chain of calls so far, at the end of a line after which it goes on.
    ChainType,
}

impl Analysis {
    /// The hints within a range, in order. There are none for what the code itself makes plain.
    ///
    /// ```
    /// use nova_java_ide::{AnalysisHost, Change, FileRange, TextRange, TextSize};
    ///
    /// let mut host = AnalysisHost::new();
    /// let text = "void main() { var names = List.of(\"Ada\"); }";
    /// let file = host.apply(Change::Add(text.into(), Default::default()))?;
    /// let range = TextRange::up_to(TextSize::of(text));
    /// assert_eq!(host.analysis().inlay_hints(FileRange { file, range })?[0].label, "List<String>");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn inlay_hints(&self, place: FileRange) -> QueryResult<Vec<InlayHint>> {
        let root =
            self.query(|db| place.check(db).and_then(|()| Ok(db.parse(place.file)?.syntax())))?;
        self.semantics(place.file, |semantics| {
            let mut hints = Hints { semantics, found: Vec::new(), names: FxHashMap::default() };
            for (name, local) in semantics.inferred_variables(place.range) {
                hints.variable(&root, name, local);
            }
            let mut walk = root.preorder();
            while let Some(event) = walk.next() {
                let WalkEvent::Enter(node) = event else { continue };
                match node.kind() {
                    _ if node.text_range().intersect(place.range).is_none() => walk.skip_subtree(),
                    SyntaxKind::ArgumentList => _ = hints.arguments(&node),
                    SyntaxKind::MethodInvocation => _ = hints.chain(&node),
                    _ => {}
                }
            }
            hints.found.retain(|it| place.range.contains_inclusive(it.offset));
            hints.found.sort_by_key(|it| it.offset);
            Ok(hints.found)
        })
    }
}

struct Hints<'s, 'a> {
    semantics: &'s Semantics<'a>,
    found: Vec<InlayHint>,
    /// Those of a library's method cost a look into its source.
    names: FxHashMap<Method<'a>, Vec<String>>,
}

impl<'a> Hints<'_, 'a> {
    fn add_type(&mut self, offset: TextSize, ty: Ty<'a>, kind: InlayHintKind) {
        if !ty.has_unknown() {
            self.found.push(InlayHint { offset, label: self.semantics.env.show(ty), kind });
        }
    }

    fn variable(&mut self, root: &SyntaxNode, name: TextRange, local: Local<'a>) {
        let ty = local.ty(self.semantics.env);
        let declarator = cursor::token_after(root, name.start()).and_then(|it| it.parent());
        let value = declarator.and_then(|it| ast::VariableDeclarator::cast(it)?.initializer());
        let is_plain = value.is_some_and(|value| match value.syntax().kind() {
            SyntaxKind::Literal | SyntaxKind::CastExpression | SyntaxKind::ArrayCreation => true,
            SyntaxKind::ClassInstanceCreation => !ty.is_parameterized(),
            _ => false,
        });
        let kind = match local.kind {
            LocalKind::Parameter => InlayHintKind::LambdaParameterType,
            _ => InlayHintKind::VariableType,
        };
        if !is_plain && !local.name().is_empty() {
            self.add_type(name.end(), ty, kind);
        }
    }

    fn arguments(&mut self, list: &SyntaxNode) -> Option<()> {
        let (env, call) = (self.semantics.env, list.parent()?);
        list.first_child()?;
        let range = match ast::EnumConstant::cast(call.clone()) {
            Some(constant) => declaration::name(constant.syntax())?.text_range(),
            None => call.text_range(),
        };
        let Meaning::Method(method) = self.semantics.fact(range)?.meaning? else { return None };
        let names =
            self.names.entry(method).or_insert_with(|| rendering::parameter_names(env, method));
        let arguments = list.children().filter_map(ast::Expression::cast);
        for (index, (argument, name)) in arguments.zip(names.iter()).enumerate() {
            if needs_name(argument.syntax(), name, names.len()) {
                let is_variable = method.is_varargs() && index + 1 == names.len();
                self.found.push(InlayHint {
                    offset: argument.syntax().text_range().start(),
                    label: format!("{name}{}", if is_variable { "..." } else { "" }),
                    kind: InlayHintKind::ParameterName,
                });
            }
        }
        Some(())
    }

    /// Gives the receiver of a call a hint, if it is a call that ends its line and changes the type.
    fn chain(&mut self, call: &SyntaxNode) -> Option<()> {
        let receiver_of = |call: &SyntaxNode| ast::MethodInvocation::cast(call.clone())?.receiver();
        let type_of = |node: &SyntaxNode| self.semantics.fact(node.text_range())?.ty;
        let link = receiver_of(call)?.syntax().clone();
        let rest = &self.semantics.text()[link.text_range().end().into()..];
        let ends_line = rest.trim_start_matches([' ', '\t']).starts_with(['\n', '\r']);
        let ty =
            type_of(&link).filter(|_| ends_line && link.kind() == SyntaxKind::MethodInvocation)?;
        if receiver_of(&link).and_then(|it| type_of(it.syntax())) != Some(ty) {
            self.add_type(link.text_range().end(), ty, InlayHintKind::ChainType);
        }
        Some(())
    }
}

/// Whether the name of a parameter tells more than the argument and the method's name do.
fn needs_name(argument: &SyntaxNode, name: &str, parameter_count: usize) -> bool {
    let last_name = || {
        let tokens = argument.children_with_tokens().filter_map(|it| it.into_token());
        tokens.filter(|it| it.kind() == SyntaxKind::Identifier).last()
    };
    let plain = |text: &str| text.replace('_', "").to_lowercase();
    let is_flag = argument.kind() == SyntaxKind::Literal
        && argument
            .first_token()
            .is_some_and(|it| matches!(it.kind(), T![true] | T![false] | T![null]));
    // `a`, `e1` and `o2` tell nothing.
    name.trim_end_matches(|it: char| it.is_ascii_digit()).len() > 1
        && (parameter_count > 1 || is_flag)
        && !last_name().is_some_and(|it| plain(it.text()).contains(&plain(name)))
}
