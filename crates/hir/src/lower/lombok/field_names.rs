//! `@FieldNameConstants`

use nova_java_db::LombokKey;

use super::annotations::Feature;
use super::expansion::Expansion;
use super::members::{enclosing, field, ident, lang};
use super::nested::GeneratedClass;
use crate::{ClassKind, Modifiers};

impl Expansion<'_> {
    pub(super) fn field_name_constants(&mut self) {
        let Some(annotation) = self.on_class.get(Feature::FieldNameConstants) else { return };
        let Some(access) = annotation.access("level") else { return };
        let (site, name) = (self.site(annotation), annotation.name("innerTypeName"));
        let name = name.as_deref().or(self.lombok.config.text(LombokKey::FieldNamesType));
        let modifiers = access | Modifiers::STATIC | Modifiers::FINAL;
        let mut holder = GeneratedClass::new(ident(name.unwrap_or("Fields"), site), modifiers);
        let is_enum = annotation.is_set("asEnum");
        if is_enum {
            holder.item.kind = ClassKind::Enum;
        }
        let properties = self.properties();
        for (index, uses) in self.on_fields.iter().enumerate() {
            let source = &self.class.fields[index];
            let is_included = !annotation.is_set("onlyExplicitlyIncluded")
                && properties.binary_search(&index).is_ok();
            if uses.has(Feature::FieldNameExclude)
                || !is_included && !uses.has(Feature::FieldNameInclude)
            {
                continue;
            }
            let name = match self.lombok.is_set(LombokKey::FieldNamesUppercase) {
                true => ident(&constant_case(source.name.name.as_str()), source.name.site),
                false => source.name,
            };
            let modifiers = Modifiers::PUBLIC | Modifiers::STATIC | Modifiers::FINAL;
            if is_enum {
                holder.item.fields.push(field(
                    name,
                    modifiers | Modifiers::ENUM_CONSTANT,
                    enclosing(),
                ));
            } else {
                holder.strings.push((field(name, modifiers, lang("String")), source.name.name));
            }
        }
        if !holder.strings.is_empty() || !holder.item.fields.is_empty() {
            self.nested.push(holder);
        }
    }
}

/// `HOME_U_R_L` for `homeURL`
fn constant_case(name: &str) -> String {
    let mut constant = String::new();
    for character in name.chars() {
        if character.is_uppercase() && !constant.is_empty() {
            constant.push('_');
        }
        constant.extend(character.to_uppercase());
    }
    constant
}
