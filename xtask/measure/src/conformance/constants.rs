//! Compares the value of every field in a JDK module with javac's: its type, and each bit.

use std::collections::HashMap;

use anyhow::{Context, Result, ensure};
use nova_java_db::{Constant, Reach, Resolver};
use nova_java_syntax::ast::{AstNode, FieldDeclaration, HasName};

use super::Options;
use super::attribution::Module;
use crate::jdk::Jdk;

pub(super) fn run(jdk: &Jdk, options: &Options) -> Result<()> {
    options.modules.iter().try_for_each(|name| compare(name, &Module::load(jdk, name)?))
}

fn compare(name: &str, module: &Module) -> Result<()> {
    // javac's value for each field, or `None` if it is no constant.
    let mut expected = HashMap::new();
    for fact in module.facts("field")? {
        let fact = fact?;
        let (file, range) = module.place(&fact["field"]).context("javac printed something else")?;
        let field = fact["named"].as_str().unwrap_or_default().to_owned();
        expected.insert((file, range.start(), field), fact["value"].as_str().map(str::to_owned));
    }
    let (mut right, mut wrong) = (0, 0);
    for &file in &module.files {
        let mut resolver = Resolver::new(&module.db, file, Reach::Workspace)?;
        for field in resolver.syntax().descendants().filter_map(FieldDeclaration::cast) {
            let code = field.syntax().first_child().context("a field has no type")?.text_range();
            for token in field.declarators().filter_map(|declarator| declarator.name()) {
                let definition = resolver.resolve(&token).definitions().first().copied();
                let definition = definition.context("a field does not resolve to itself")?;
                let Some(value) = resolver.variable_value(definition) else { continue };
                let javac = expected.get(&(file, code.start(), token.text().to_owned()));
                if javac == Some(&Some(describe(&value))) {
                    right += 1;
                } else {
                    wrong += 1;
                    let place = module.describe(file, token.text_range().start())?;
                    println!("{place}: Nova has {value}, and javac {javac:?}");
                }
            }
        }
    }
    let constants = expected.values().flatten().count();
    println!("constants in {name}: {right} of {constants} evaluated, {wrong} wrong");
    ensure!(wrong == 0 && (right > 0 || constants == 0), "the constants fall short");
    Ok(())
}

/// As `Attribution.java` prints it. Java has one NaN.
fn describe(value: &Constant) -> String {
    match *value {
        Constant::Boolean(it) => format!("Boolean {it}"),
        Constant::Char(it) => format!("Character {it}"),
        Constant::Byte(it) => format!("Byte {it}"),
        Constant::Short(it) => format!("Short {it}"),
        Constant::Int(it) => format!("Integer {it}"),
        Constant::Long(it) => format!("Long {it}"),
        Constant::Float(it) => {
            format!("Float {}", if it.is_nan() { f32::NAN } else { it }.to_bits().cast_signed())
        }
        Constant::Double(it) => {
            format!("Double {}", if it.is_nan() { f64::NAN } else { it }.to_bits().cast_signed())
        }
        Constant::String(ref it) => format!("String {it:?}"),
        _ => format!("{value:?}"),
    }
}
