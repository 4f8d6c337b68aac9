//! Spells constants and annotations.

use std::fmt::Debug;

use super::Writer;
use super::names::is_name;
use crate::{Annotation, Constant, ElementValue};

/// Other compilers keep pages of binary data in these.
const COMPILER_DATA: [&str; 5] = [
    "kotlin/Metadata",
    "kotlin/coroutines/jvm/internal/DebugMetadata",
    "kotlin/jvm/internal/SourceDebugExtension",
    "scala/reflect/ScalaLongSignature",
    "scala/reflect/ScalaSignature",
];

impl Writer<'_, '_> {
    /// A line for each annotation.
    pub(super) fn annotations(&mut self, all: &[Annotation<'_>], is_deprecated: bool) -> String {
        let has_only_tag = is_deprecated && all.iter().all(|it| it.class != "java/lang/Deprecated");
        let tag = has_only_tag.then(|| "/** @deprecated */".to_owned());
        let shown = all.iter().filter(|it| !COMPILER_DATA.contains(&&*it.class));
        let lines = tag.into_iter().chain(shown.filter_map(|it| self.annotation(it)));
        lines.map(|line| line + "\n").collect()
    }

    fn annotation(&mut self, annotation: &Annotation<'_>) -> Option<String> {
        let name = self.names.class(&annotation.class)?;
        let elements = match &annotation.elements[..] {
            [] => return Some(format!("@{name}")),
            [(element, value)] if element == "value" => self.element_value(value)?,
            elements => {
                let pairs = elements.iter().map(|(element, value)| {
                    let element = is_name(element).then_some(element)?;
                    Some(format!("{element} = {}", self.element_value(value)?))
                });
                pairs.collect::<Option<Vec<_>>>()?.join(", ")
            }
        };
        Some(format!("@{name}({elements})"))
    }

    pub(super) fn element_value(&mut self, value: &ElementValue<'_>) -> Option<String> {
        Some(match value {
            ElementValue::Constant(value) => constant(value),
            ElementValue::Enum { class, name } => {
                self.names.class(class)? + "." + is_name(name).then_some(name)?
            }
            ElementValue::Class(ty) => self.names.ty(ty)? + ".class",
            ElementValue::Annotation(annotation) => self.annotation(annotation)?,
            ElementValue::Array(values) => {
                let values: Option<Vec<_>> =
                    values.iter().map(|it| self.element_value(it)).collect();
                format!("{{{}}}", values?.join(", "))
            }
        })
    }
}

/// A constant expression with this value.
pub(super) fn constant(value: &Constant) -> String {
    match *value {
        Constant::Boolean(value) => value.to_string(),
        Constant::Byte(value) => value.to_string(),
        Constant::Short(value) => value.to_string(),
        Constant::Char(unit) => quoted(&[unit], '\''),
        Constant::Int(value) => value.to_string(),
        Constant::Long(value) => format!("{value}L"),
        Constant::Float(value) => floating(value, "f"),
        Constant::Double(value) => floating(value, ""),
        Constant::String(ref units) => quoted(units, '"'),
    }
}

fn floating(value: impl Copy + Debug + Into<f64>, suffix: &str) -> String {
    let dividend = match value.into() {
        wide if wide.is_finite() => return format!("{value:?}{suffix}"),
        wide if wide.is_nan() => "0.0",
        wide if wide > 0.0 => "1.0",
        _ => "-1.0",
    };
    format!("{dividend}{suffix} / 0.0{suffix}")
}

fn quoted(units: &[u16], quote: char) -> String {
    let spell = |&unit: &u16| match char::from_u32(unit.into()) {
        Some('\n') => "\\n".to_owned(),
        Some('\r') => "\\r".to_owned(),
        Some('\t') => "\\t".to_owned(),
        Some(c) if c == quote || c == '\\' => format!("\\{c}"),
        Some(c) if c == ' ' || c.is_ascii_graphic() || c.is_alphanumeric() => c.to_string(),
        _ => format!("\\u{unit:04x}"),
    };
    format!("{quote}{}{quote}", String::from_iter(units.iter().map(spell)))
}
