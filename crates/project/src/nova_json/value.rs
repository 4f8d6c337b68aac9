//! JSON values that know their line.

use std::fmt;
use std::path::Path;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::Problem;
use crate::files::read_build_file;
use crate::problem::Location;

pub(super) struct Document<'a> {
    file: &'a Path,
    text: String,
}

pub(super) struct Value<'a> {
    document: &'a Document<'a>,
    /// A slice of the document's text.
    json: &'a str,
    /// What a message calls it.
    label: String,
}

/// The fields of an object that have not been taken yet.
pub(super) struct Fields<'a> {
    object: &'a Value<'a>,
    rest: Vec<(String, Value<'a>)>,
    asked_for: Vec<&'static str>,
}

impl<'a> Document<'a> {
    pub(super) fn read(file: &'a Path) -> Result<Document<'a>, Problem> {
        Ok(Document { file, text: read_build_file(file, |_| None)? })
    }

    pub(super) fn top(&'a self) -> Result<Value<'a>, Problem> {
        let json: &RawValue = serde_json::from_str(&self.text).map_err(|error| {
            let text = error.to_string();
            let reason = text.split(" at line ").next().unwrap_or_default();
            let hint = match reason {
                "EOF while parsing a value" if error.column() == 0 && error.line() <= 1 => {
                    "; to make it with `nova project`, write to another name first"
                }
                "invalid escape" => "; write a backslash twice",
                "key must be a string" | "expected value" => {
                    "; it has only double quotes, and no comments or trailing commas"
                }
                _ => "",
            };
            let line = u32::try_from(error.line()).unwrap_or(u32::MAX).max(1);
            Location { file: self.file, line }.mistake(format!("this is not JSON: {reason}{hint}"))
        })?;
        Ok(Value { document: self, json: json.get(), label: "the file".to_owned() })
    }
}

impl<'a> Value<'a> {
    pub(super) fn mistake(&self, message: impl Into<String>) -> Problem {
        let Document { file, text } = self.document;
        let before = &text[..self.json.as_ptr().addr() - text.as_ptr().addr()];
        let line = u32::try_from(before.matches('\n').count() + 1).unwrap_or(u32::MAX);
        Location { file, line }.mistake(message)
    }

    pub(super) fn parse<T: Deserialize<'a>>(&self, expected: &str) -> Result<T, Problem> {
        serde_json::from_str(self.json)
            .map_err(|_| self.mistake(format!("{} must be {expected}", self.label)))
    }

    pub(super) fn text(&self) -> Result<String, Problem> {
        self.parse("a string")
    }

    pub(super) fn items(&self) -> Result<Vec<Value<'a>>, Problem> {
        let items: Vec<&RawValue> = self.parse("a list")?;
        Ok(items
            .into_iter()
            .map(|it| self.part(it, format!("an item of {}", self.label)))
            .collect())
    }

    pub(super) fn fields(&'a self) -> Result<Fields<'a>, Problem> {
        let Entries(entries) = self.parse("an object")?;
        let field = |(name, json)| {
            let value = self.part(json, format!("`{name}`"));
            (name, value)
        };
        Ok(Fields {
            object: self,
            rest: entries.into_iter().map(field).collect(),
            asked_for: Vec::new(),
        })
    }

    fn part(&self, json: &'a RawValue, label: String) -> Value<'a> {
        Value { document: self.document, json: json.get(), label }
    }
}

impl<'a> Fields<'a> {
    /// A field that is null is as good as absent.
    pub(super) fn take(&mut self, name: &'static str) -> Option<Value<'a>> {
        self.asked_for.push(name);
        let index = self.rest.iter().position(|(other, _)| other == name)?;
        Some(self.rest.remove(index).1).filter(|value| value.json != "null")
    }

    pub(super) fn require(&mut self, name: &'static str) -> Result<Value<'a>, Problem> {
        let object = self.object;
        self.take(name).ok_or_else(|| object.mistake(format!("{} has no `{name}`", object.label)))
    }

    pub(super) fn flag(&mut self, name: &'static str, default: bool) -> Result<bool, Problem> {
        self.take(name).map_or(Ok(default), |value| value.parse("true or false"))
    }

    pub(super) fn list(&mut self, name: &'static str) -> Result<Vec<Value<'a>>, Problem> {
        self.take(name).map_or(Ok(Vec::new()), |value| value.items())
    }

    /// A problem for each of the first few fields that nobody took.
    pub(super) fn unknown(&self) -> impl Iterator<Item = Problem> {
        const REPORTED: usize = 10;
        self.rest.iter().take(REPORTED).map(|(name, value)| {
            let plain = name.replace(['-', '_', ' '], "");
            value.mistake(match self.asked_for.iter().find(|it| it.eq_ignore_ascii_case(&plain)) {
                Some(known) if known == name => format!("`{name}` is given twice"),
                Some(known) => format!("`{name}` is not a field; write `{known}`"),
                None => format!("`{name}` is not a field that this release of Nova knows"),
            })
        })
    }
}

/// Unlike a map, this keeps a field that is given twice.
struct Entries<'a>(Vec<(String, &'a RawValue)>);

impl<'a> Deserialize<'a> for Entries<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Entries(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Entries<'a> {
    type Value = Entries<'a>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut map: A) -> Result<Entries<'a>, A::Error> {
        while let Some(entry) = map.next_entry()? {
            self.0.push(entry);
        }
        Ok(self)
    }
}
