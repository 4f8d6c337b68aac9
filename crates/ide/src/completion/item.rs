//! A candidate as an item: what it shows, and what it inserts.

use std::cell::OnceCell;

use nova_java_syntax::{Parse, T, TextEdit};
use nova_java_typeck::{Class, ClassKind, Meaning, Method, Modifiers, Signature};

use super::candidates::Candidate;
use super::context::{Context, Qualifier};
use super::place::Place;
use super::unimported::{self, TypeWriter};
use super::{CompletionKind, CompletionOptions, overrides};
use crate::rendering;

/// Something to insert at the cursor.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CompletionItem {
    /// The name or keyword.
    pub label: String,
    /// What it is.
    pub kind: CompletionKind,
    /// Those of a method, with the receiver's type arguments filled in: `(int index, String element)`.
    pub parameters: Option<String>,
    /// The type of a variable, the result of a method, or the package or class that holds a class.
    pub detail: Option<String>,
    /// Whether the symbol is deprecated.
    pub is_deprecated: bool,
    /// What replaces the word. With [`CompletionOptions::snippets`] it is in the snippet syntax of
    /// LSP, and its later lines are to be indented like the first.
    pub text: String,
    /// What else must change, in the text as it is before the word is replaced: an import, or an
    /// `@Override`. It does not overlap the word.
    pub additional_edit: Option<TextEdit>,
    /// What [`Analysis::documentation`](crate::Analysis::documentation) takes.
    pub qualified_name: Option<String>,
}

pub(super) struct Items<'c, 'a> {
    context: &'c Context<'c, 'a>,
    has_snippets: bool,
    header: OnceCell<Parse>,
}

impl<'c, 'a> Items<'c, 'a> {
    pub(super) fn new(context: &'c Context<'c, 'a>, options: CompletionOptions) -> Self {
        Items { context, has_snippets: options.snippets, header: OnceCell::new() }
    }

    pub(super) fn item(&self, candidate: Candidate<'a>) -> Option<CompletionItem> {
        let (context, env, meaning) = (self.context, self.context.env, candidate.meaning());
        let shown_type =
            || candidate.ty(context).filter(|it| !it.is_unknown()).map(|it| env.show(it));
        let mut item = CompletionItem {
            label: candidate.name().to_owned(),
            kind: candidate.kind(),
            parameters: None,
            detail: match meaning {
                Some(class @ Meaning::Class(_)) => rendering::container(env, class),
                Some(Meaning::TypeVariable(_)) => None,
                _ => shown_type().filter(|_| candidate.kind() != CompletionKind::Keyword),
            },
            is_deprecated: meaning.is_some_and(|it| it.modifiers().contains(Modifiers::DEPRECATED)),
            text: self.literal(candidate.name()),
            additional_edit: None,
            qualified_name: meaning.and_then(|it| env.qualified_name(it)),
        };
        let mut writer = TypeWriter::new(context);
        match (candidate, meaning) {
            (Candidate::Element(_), _) if context.next != Some(T![=]) => item.text += " = ",
            (Candidate::Element(_), _) => {}
            (Candidate::ArrayClone, _) => {
                item.parameters = Some("()".to_owned());
                item.text += if self.takes_arguments() { "()" } else { "" };
            }
            (_, Some(Meaning::Method(method))) => {
                let signature = candidate.signature(context)?;
                let names = rendering::known_parameter_names(method);
                let parameters = rendering::parameters(env, method, signature, &names);
                item.parameters = Some(format!("({})", parameters.join(", ")));
                match candidate {
                    Candidate::Override(_) => {
                        self.override_method(&mut item, method, &mut writer)?
                    }
                    _ if self.takes_arguments() => item.text += &self.arguments(method, signature),
                    _ => {}
                }
            }
            (_, Some(Meaning::Class(class))) => {
                if matches!(candidate, Candidate::Unimported(_)) {
                    item.text = self.literal(&writer.class(class));
                }
                item.text += self.creation(class);
            }
            _ => {}
        }
        if !writer.imports.is_empty() {
            self.import(&mut item, &writer.imports)?;
        }
        Some(item)
    }

    /// Text that stays as it is.
    fn literal(&self, text: &str) -> String {
        if self.has_snippets { text.replace('$', "\\$") } else { text.to_owned() }
    }

    fn takes_arguments(&self) -> bool {
        let Context { place, qualifier, next, .. } = *self.context;
        next != Some(T!['('])
            && !matches!(place, Place::Import { .. })
            && !matches!(qualifier, Qualifier::Colons(_))
    }

    fn arguments(&self, method: Method<'a>, signature: &Signature<'a>) -> String {
        if signature.parameters.is_empty() {
            return "()".to_owned();
        } else if !self.has_snippets {
            return String::new();
        }
        let known = rendering::known_parameter_names(method);
        let names = rendering::with_invented_names(self.context.env, known, signature);
        let places =
            (1..).zip(&names).map(|(number, it)| format!("${{{number}:{}}}", self.literal(it)));
        format!("({})", places.collect::<Vec<_>>().join(", "))
    }

    /// What follows the name of a class after `new`.
    fn creation(&self, class: Class<'a>) -> &'static str {
        let Context { env, next, .. } = *self.context;
        let is_concrete = !class.has(Modifiers::ABSTRACT) && !class.is(ClassKind::Enum);
        let is_followed = matches!(next, Some(T!['('] | T![<] | T!['['] | T![.]));
        if self.context.lead_kind() != Some(T![new]) || !is_concrete || is_followed {
            return "";
        }
        let has_arguments = env.constructors(class).iter().any(|it| !it.item.parameters.is_empty());
        match (class.type_parameters.is_empty(), has_arguments, self.has_snippets) {
            (true, false, _) => "()",
            (false, false, _) => "<>()",
            (true, true, true) => "($1)",
            (false, true, true) => "<>($1)",
            (_, true, false) => "",
        }
    }

    fn override_method(
        &self,
        item: &mut CompletionItem,
        method: Method<'a>,
        writer: &mut TypeWriter<'_, 'a>,
    ) -> Option<()> {
        let context = self.context;
        let declaration = overrides::declaration(context, context.scope.class?, method, writer);
        let (head, statement) =
            (self.literal(&declaration.head), self.literal(&declaration.statement));
        let indentation = context.indentation();
        let new_line = format!("{}{indentation}", context.line_end());
        item.text = match self.has_snippets {
            true => format!("{head} {{\n\t${{0:{statement}}}\n}}"),
            false => {
                let step = if indentation.starts_with('\t') { "\t" } else { "    " };
                format!("{head} {{{new_line}{step}{statement}{new_line}}}")
            }
        };
        match &overrides::typed_modifiers(context)[..] {
            typed if typed.iter().any(|it| it.text() == "Override") => {}
            [] if self.has_snippets => item.text.insert_str(0, "@Override\n"),
            [] => item.text.insert_str(0, &format!("@Override{new_line}")),
            [first, ..] => {
                let annotation = format!("@Override{new_line}");
                item.additional_edit =
                    Some(TextEdit::insert(first.text_range().start(), annotation));
            }
        }
        Some(())
    }

    fn import(&self, item: &mut CompletionItem, classes: &[Class<'a>]) -> Option<()> {
        let header = self.header.get_or_init(|| unimported::header(self.context));
        let imports = unimported::import(self.context, header, classes)?;
        let edits = [Some(imports), item.additional_edit.take()];
        let mut others = Vec::new();
        for replacement in edits.iter().flatten().flat_map(TextEdit::replacements) {
            // Clients disagree on the order of two edits at one place.
            match replacement.range.start() == self.context.word.start() {
                true => item.text.insert_str(0, &self.literal(&replacement.text)),
                false => others.push((replacement.range, replacement.text.clone())),
            }
        }
        item.additional_edit =
            Some(TextEdit::from_replacements(others).ok()?).filter(|it| !it.is_empty());
        Some(())
    }
}
