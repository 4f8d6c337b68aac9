//! The overloads of the call that is being typed.

use nova_java_syntax::{JavadocPart, TextRange, TextSize};
use nova_java_typeck::{Meaning, Semantics};

use crate::call::{OpenCall, Overload};
use crate::documentation::Documented;
use crate::{Analysis, Documentation, FilePosition, QueryResult, cursor, rendering};

/// The methods or constructors that a call could mean.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SignatureHelp {
    /// Those with few parameters first. There is at least one.
    pub signatures: Vec<CallSignature>,
    /// The index of the one that fits the arguments best.
    pub active: usize,
}

/// One overload, with the type arguments of the receiver filled in.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CallSignature {
    /// `Integer put(String key, Integer value)`
    pub label: String,
    /// Its parameters, in order.
    pub parameters: Vec<CallParameter>,
    /// The index of the parameter that the cursor is at, unless there are too few.
    pub active_parameter: Option<usize>,
    /// The description in its Javadoc.
    pub documentation: Option<Documentation>,
}

/// A parameter of a [`CallSignature`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CallParameter {
    /// Its type and name, in bytes of the signature's label.
    pub range: TextRange,
    /// The text of its `@param`.
    pub documentation: Option<Documentation>,
}

impl Analysis {
    /// The overloads of the innermost call, `new`, `this(…)` or `super(…)` that a position is in.
    /// The call need not be closed.
    ///
    /// ```
    /// use nova_java_ide::{AnalysisHost, Change, FilePosition, TextSize};
    ///
    /// let mut host = AnalysisHost::new();
    /// let text = "class Box<T> { void put(int slot, T item) {} void f(Box<String> box) { box.put(1, ";
    /// let file = host.apply(Change::Add(text.into(), Default::default()))?;
    /// let cursor = FilePosition { file, offset: TextSize::of(text) };
    /// let put = &host.analysis().signature_help(cursor)?.unwrap().signatures[0];
    /// assert_eq!((&*put.label, put.active_parameter), ("void put(int slot, String item)", Some(1)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn signature_help(&self, position: FilePosition) -> QueryResult<Option<SignatureHelp>> {
        self.semantics_at(position, |semantics, root| {
            let previous = cursor::code_token_before(&root, position.offset);
            let call = previous.and_then(|it| OpenCall::after(semantics, &it));
            Ok(call.map(|call| {
                let first = Documented::new(semantics, Meaning::Method(call.overloads[0].method));
                let describe = |&it: &_| describe(semantics, &first, it, call.argument());
                let signatures = call.overloads.iter().map(describe).collect();
                SignatureHelp { signatures, active: best_fit(semantics, &call) }
            }))
        })
    }
}

fn best_fit<'a>(semantics: &Semantics<'a>, call: &OpenCall<'a>) -> usize {
    let fits = |it: &Overload<'a>| call.can_become(semantics.env, *it);
    let has_room = |it: &Overload<'a>| it.parameter_for(call.argument()).is_some();
    let is_chosen = |it: &Overload<'a>| {
        Some(it.method) == call.chosen && (call.argument() == 0 || has_room(it))
    };
    let first = |test: &dyn Fn(&Overload<'a>) -> bool| call.overloads.iter().position(test);
    first(&is_chosen).or_else(|| first(&fits)).or_else(|| first(&has_room)).unwrap_or(0)
}

fn describe<'a>(
    semantics: &Semantics<'a>,
    first: &Documented<'_, 'a>,
    overload: Overload<'a>,
    argument: usize,
) -> CallSignature {
    let (env, Overload { method, signature }) = (semantics.env, overload);
    let names = rendering::parameter_names(env, method);
    let documented = first.other(Meaning::Method(method));
    let mut label = rendering::method_head(env, method, signature) + "(";
    let mut parameters = Vec::new();
    for (text, name) in rendering::parameters(env, method, signature, &names).iter().zip(&names) {
        label.push_str(if parameters.is_empty() { "" } else { ", " });
        let range = TextRange::at(TextSize::of(&label), TextSize::of(text));
        label.push_str(text);
        let documentation = documented.part(JavadocPart::Param(name.as_str()));
        parameters.push(CallParameter { range, documentation });
    }
    CallSignature {
        label: label + ")",
        parameters,
        active_parameter: overload.parameter_for(argument),
        documentation: documented.part(JavadocPart::Description),
    }
}
