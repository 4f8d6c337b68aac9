//! `@Slf4j` and the other annotations that add a logger.

use nova_java_db::LombokKey;

use super::annotations::Feature;
use super::expansion::Expansion;
use super::members::named;
use crate::{Modifiers, TypeRef, TypeRefKind};

impl Expansion<'_> {
    pub(super) fn loggers(&mut self) {
        let config = &self.lombok.config;
        for annotation in self.on_class.0.clone() {
            let ty = match annotation.feature {
                Feature::Log(package, name) => TypeRef::class(package, name, Vec::new()),
                Feature::CustomLog => match config.text(LombokKey::LogDeclaration) {
                    Some(declaration) => named(logger_class(declaration), Vec::new()),
                    None => TypeRef::implicit(TypeRefKind::Missing),
                },
                _ => continue,
            };
            let mut modifiers = annotation.access("access").unwrap_or_default();
            if annotation.enum_constant("access").is_none() {
                modifiers = Modifiers::PRIVATE;
            }
            modifiers.set(Modifiers::STATIC, config.flag(LombokKey::LogIsStatic) != Some(false));
            let name = config.text(LombokKey::LogName).unwrap_or("log");
            self.add_field(annotation, name, modifiers | Modifiers::FINAL, ty);
        }
    }
}

/// `a.Log` in `a.Log a.Factory.create(TYPE)`, and in `a.Log.create(TYPE)`
fn logger_class(declaration: &str) -> &str {
    let head = declaration.split('(').next().unwrap_or_default();
    head.split_once(' ').or(head.rsplit_once('.')).map_or(head, |it| it.0)
}
