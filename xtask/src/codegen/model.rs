//! The grammar as structs with fields, and enums with variants.

use anyhow::{Context, Result, bail, ensure};
use ungrammar::{Grammar, Rule};

use super::tokens::{RESERVED, Token, snake_case};

pub(super) struct Model {
    /// Every token with a fixed spelling.
    pub(super) tokens: Vec<Token>,
    pub(super) structs: Vec<Struct>,
    pub(super) enums: Vec<Enum>,
}

pub(super) struct Struct {
    pub(super) name: String,
    pub(super) doc: String,
    pub(super) fields: Vec<Field>,
}

pub(super) struct Enum {
    pub(super) name: String,
    pub(super) doc: String,
    pub(super) variants: Vec<String>,
}

pub(super) struct Field {
    pub(super) name: String,
    pub(super) content: Content,
    pub(super) is_repeated: bool,
    /// The child stands after one of these tokens. Set only when a sibling could pass for it.
    pub(super) after: Vec<Token>,
    /// The child stands before any of these tokens.
    pub(super) before: Vec<Token>,
}

#[derive(PartialEq)]
pub(super) enum Content {
    Node(String),
    Token(Vec<Token>),
}

impl Model {
    pub(super) fn new(source: &str) -> Result<Model> {
        let grammar: Grammar = source.replace("\r\n", "\n").parse()?;
        let mut model = Model { tokens: Vec::new(), structs: Vec::new(), enums: Vec::new() };
        let written = grammar.tokens().map(|token| grammar[token].name.as_str());
        for name in written.chain(RESERVED.split_whitespace()) {
            let token = Token::new(name)?;
            if token.text().is_some() && !model.tokens.contains(&token) {
                model.tokens.push(token);
            }
        }
        model.tokens.sort_by_key(|token| (token.kind.ends_with("Kw"), token.kind.clone()));

        for node in grammar.iter() {
            let (name, rule) = (grammar[node].name.clone(), &grammar[node].rule);
            let doc = doc_of(source, &name).with_context(|| format!("{name} has no `///` line"))?;
            if let Some(variants) = variants(&grammar, rule) {
                model.enums.push(Enum { name, doc, variants });
            } else {
                let mut fields = Vec::new();
                collect_fields(&grammar, rule, false, &mut fields)?;
                model.structs.push(Struct { name, doc, fields });
            }
        }
        model.structs.sort_by(|a, b| a.name.cmp(&b.name));
        model.enums.sort_by(|a, b| a.name.cmp(&b.name));
        for index in 0..model.structs.len() {
            let mut fields = std::mem::take(&mut model.structs[index].fields);
            model.anchor_lookalikes(&mut fields).context(model.structs[index].name.clone())?;
            model.structs[index].fields = fields;
        }
        Ok(model)
    }

    /// The node kinds that a struct or enum stands for.
    pub(super) fn kinds_of<'a>(&'a self, name: &'a str) -> Vec<&'a str> {
        match self.enums.iter().find(|it| it.name == name) {
            Some(it) => it.variants.iter().flat_map(|variant| self.kinds_of(variant)).collect(),
            None => vec![name],
        }
    }

    /// Tells fields of overlapping types apart by the token between them. Counting children
    /// instead would let a later child answer for a missing earlier one.
    fn anchor_lookalikes(&self, fields: &mut [Field]) -> Result<()> {
        for second in 0..fields.len() {
            let Content::Node(ty) = &fields[second].content else { continue };
            let kinds = self.kinds_of(ty);
            let Some(first) = fields[..second].iter().rposition(|field| {
                matches!(&field.content, Content::Node(other)
                    if self.kinds_of(other).iter().any(|kind| kinds.contains(kind)))
            }) else {
                continue;
            };
            let between = fields[first..second].iter().rev().find_map(|it| match &it.content {
                Content::Token(tokens) => Some(tokens.clone()),
                Content::Node(_) => None,
            });
            let (a, b) = (&fields[first].name, &fields[second].name);
            let anchor = between.with_context(|| format!("no token tells {a} from {b}"))?;
            fields[first].before = anchor.clone();
            fields[second].after = anchor;
        }
        Ok(())
    }
}

fn doc_of(source: &str, name: &str) -> Option<String> {
    let lines: Vec<_> = source.lines().collect();
    let rule = lines.iter().position(|line| line.strip_suffix(" =") == Some(name))?;
    Some(lines.get(rule.checked_sub(1)?)?.strip_prefix("/// ")?.to_owned())
}

fn variants(grammar: &Grammar, rule: &Rule) -> Option<Vec<String>> {
    let Rule::Alt(alternatives) = rule else { return None };
    let name = |rule: &Rule| match rule {
        Rule::Node(node) => Some(grammar[*node].name.clone()),
        _ => None,
    };
    alternatives.iter().map(name).collect()
}

fn collect_fields(
    grammar: &Grammar,
    rule: &Rule,
    is_repeated: bool,
    fields: &mut Vec<Field>,
) -> Result<()> {
    let (name, content, is_repeated) = match rule {
        Rule::Seq(rules) | Rule::Alt(rules) => {
            return rules
                .iter()
                .try_for_each(|it| collect_fields(grammar, it, is_repeated, fields));
        }
        Rule::Opt(rule) => return collect_fields(grammar, rule, is_repeated, fields),
        Rule::Rep(rule) => return collect_fields(grammar, rule, true, fields),
        Rule::Labeled { label, rule } => match &**rule {
            Rule::Rep(rule) => (label.clone(), content(grammar, rule)?, true),
            Rule::Opt(rule) => (label.clone(), content(grammar, rule)?, is_repeated),
            rule => (label.clone(), content(grammar, rule)?, is_repeated),
        },
        Rule::Node(node) => {
            (snake_case(&grammar[*node].name), content(grammar, rule)?, is_repeated)
        }
        Rule::Token(token) => {
            let kind = Token::new(&grammar[*token].name)?.kind;
            let name = snake_case(kind.trim_end_matches("Kw")) + "_token";
            (name, content(grammar, rule)?, is_repeated)
        }
    };
    match fields.iter_mut().find(|field| field.name == name) {
        Some(field) => {
            ensure!(field.content == content, "`{name}` has two types");
            field.is_repeated = true;
        }
        None => fields.push(Field { name, content, is_repeated, after: vec![], before: vec![] }),
    }
    Ok(())
}

fn content(grammar: &Grammar, rule: &Rule) -> Result<Content> {
    let token = |rule: &Rule| match rule {
        Rule::Token(token) => Token::new(&grammar[*token].name),
        _ => bail!("a label must name a node, a token or alternatives of tokens"),
    };
    Ok(match rule {
        Rule::Node(node) => Content::Node(grammar[*node].name.clone()),
        Rule::Alt(rules) => Content::Token(rules.iter().map(token).collect::<Result<_>>()?),
        rule => Content::Token(vec![token(rule)?]),
    })
}

#[cfg(test)]
mod tests {
    use super::Model;

    fn error(source: &str) -> String {
        format!("{:#}", Model::new(source).err().expect("the grammar is refused"))
    }

    #[test]
    fn lookalike_children_need_a_token_between_them() {
        let source = "/// A\nA =\n  left:B right:B\n/// B\nB =\n  ';'";
        assert_eq!(error(source), "A: no token tells left from right");
    }

    #[test]
    fn every_rule_is_documented() {
        assert_eq!(error("A =\n  ';'"), "A has no `///` line");
    }
}
