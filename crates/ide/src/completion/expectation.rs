//! The type that the code around a cursor asks for, and the name that it gives the value.

use nova_java_syntax::ast::{self, AstNode};
use nova_java_syntax::{SyntaxKind, SyntaxNode, SyntaxToken, T};
use nova_java_typeck::{Known, Meaning, Name, Primitive, Ty};

use super::candidates::selector_type;
use super::context::Context;
use crate::call::OpenCall;
use crate::{cursor, declaration};

#[derive(Default)]
pub(super) struct Expectation<'a> {
    /// One for each overload that is still possible.
    pub(super) types: Vec<Ty<'a>>,
    /// The names of the parameters or of the variable.
    pub(super) names: Vec<Name>,
}

impl<'a> Expectation<'a> {
    pub(super) fn at(context: &Context<'_, 'a>) -> Self {
        let mut expectation = Expectation::default();
        // In `a.$0.b`, the word is not what the code around asks for.
        if let Some(lead) = context.lead.as_ref().filter(|_| context.next != Some(T![.])) {
            expectation.after(context, lead);
        }
        expectation.types.retain(|it| !it.is_unknown() && !it.is_void());
        expectation
    }

    /// `lead` is the token before the whole operand.
    fn after(&mut self, context: &Context<'_, 'a>, lead: &SyntaxToken) -> Option<()> {
        use SyntaxKind::*;
        let (env, semantics, parent) = (context.env, context.semantics, cursor::owner(lead)?);
        let ty = match (lead.kind(), parent.kind()) {
            (T![new], _) => {
                let before = cursor::previous(lead).filter(|it| it.kind() != T![new])?;
                return self.after(context, &before);
            }
            (T!['('] | T![,], ArgumentList) => return self.argument(context, lead),
            (T![=], VariableDeclarator | ElementValuePair) => {
                let name = declaration::name(&parent)?.text_range();
                let declared = semantics.name_at(name.start()).first()?.meaning;
                self.names.push(declared.name());
                match declared {
                    Meaning::Local(local) => local.ty(env),
                    Meaning::Field(field) => env.field_type(field),
                    Meaning::Method(element) => env.signature(element).result.element(),
                    _ => return None,
                }
            }
            (_, AssignmentExpression) | (T![==] | T![!=] | T![<] | T![>] | T![<=] | T![>=], _) => {
                let fact = semantics.fact(operand_before(lead)?.text_range())?;
                self.names.extend(fact.meaning.map(Meaning::name));
                fact.ty?
            }
            (T![instanceof], _) => semantics.fact(operand_before(lead)?.text_range())?.ty?,
            (T![return], _) if let Some(method) = env.method_around(context.scope) => {
                self.names.push(method.name());
                env.signature(method).result
            }
            (T![case], _) | (T![,], SwitchLabel) => selector_type(context)?,
            (T![throw] | T![throws], _)
            | (T!['('], CatchClause)
            | (_, ThrowsClause | UnionType) => env.known(Known::Throwable),
            (T![!] | T![&&] | T![||] | T![assert] | T![when], _)
            | (T!['('], IfStatement | WhileStatement | DoStatement) => {
                env.primitive(Primitive::Boolean)
            }
            (T!['['], _) => env.primitive(Primitive::Int),
            (T![:], EnhancedForStatement) => env.known(Known::Iterable),
            _ => checked_expectation(context, lead)?,
        };
        self.types.push(ty);
        Some(())
    }

    fn argument(&mut self, context: &Context<'_, 'a>, separator: &SyntaxToken) -> Option<()> {
        let call = OpenCall::after(context.semantics, separator)?;
        for &overload in call.overloads.iter().filter(|&&it| call.can_become(context.env, it)) {
            let (ty, index) =
                (overload.type_for(call.argument())?, overload.parameter_for(call.argument())?);
            // The method's own type parameters are not inferred yet.
            let is_generic = !overload.signature.variables.is_empty();
            self.types.push(if is_generic { context.env.erasure(ty) } else { ty });
            self.names.extend(overload.method.item.parameters.get(index).map(|it| it.name.name));
        }
        Some(())
    }
}

/// The expression that ends before an operator, without the operators that bind less tightly.
fn operand_before(operator: &SyntaxToken) -> Option<SyntaxNode> {
    cursor::ended_by(&cursor::previous(operator)?).find(|it| ast::Expression::can_cast(it.kind()))
}

/// What the checker asked of the expression that starts after `lead`, if there is one yet.
fn checked_expectation<'a>(context: &Context<'_, 'a>, lead: &SyntaxToken) -> Option<Ty<'a>> {
    let last = cursor::code_token_before(&context.root, context.word.end())?;
    let after_lead = |it: &SyntaxNode| it.text_range().start() >= lead.text_range().end();
    let operands = last.parent_ancestors().take_while(after_lead);
    operands.filter_map(|it| context.semantics.fact(it.text_range())?.expected).next()
}
