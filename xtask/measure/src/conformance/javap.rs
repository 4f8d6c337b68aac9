//! Compares the declarations that Nova reads in class files with those that `javap` prints.
//!
//! Both sides become lines such as `<T> void sort(java.util.List<T>) 0x0009`, with the flags as a
//! number, and then the value of a constant.

use std::fs;

use anyhow::{Context, Result, ensure};
use nova_java_classfile::{
    ClassFile, ClassType, Constant, Flags, Method, Nesting, Type, TypeParameter,
};

use crate::jdk::{Jdk, target_folder};

const MODIFIERS: &str = "public private protected static final synchronized volatile transient \
                         native abstract strictfp default class interface";

/// The first difference in each class that has one.
pub(super) fn compare(jdk: &Jdk, classes: &[Vec<u8>]) -> Result<Vec<String>> {
    if classes.is_empty() {
        return Ok(Vec::new());
    }
    let folder = target_folder()?.join("javap");
    fs::create_dir_all(&folder)?;
    let mut javap = jdk.tool("javap");
    javap.args(["-J-Dstdout.encoding=UTF-8", "-private", "-verbose"]).current_dir(&folder);
    for (index, bytes) in classes.iter().enumerate() {
        let file = format!("{index}.class");
        fs::write(folder.join(&file), bytes)?;
        javap.arg(file);
    }
    let output = javap.output().context("starting javap")?;
    let text = String::from_utf8_lossy(&output.stdout);
    // javap objects to flags that real libraries have, the JDK among them, and then goes on.
    let lines = text.lines().filter(|line| !line.starts_with("Error: Access Flags"));
    let text: String = lines.flat_map(|line| ["\n", line]).collect();
    let listings: Vec<&str> = text.split("\nClassfile ").skip(1).collect();
    let complaint = String::from_utf8_lossy(&output.stderr);
    ensure!(listings.len() == classes.len(), "javap failed: {complaint}");

    let mut differences = Vec::new();
    for (bytes, listing) in classes.iter().zip(listings) {
        let class = ClassFile::parse(bytes)?;
        let theirs = read_listing(listing, &class).context("javap printed something else")?;
        let ours = describe(&class);
        let index = (0..ours.len().max(theirs.len())).find(|&it| ours.get(it) != theirs.get(it));
        differences.extend(index.map(|it| {
            format!("{}: Nova has {:?}, and javap {:?}", class.name, ours.get(it), theirs.get(it))
        }));
    }
    Ok(differences)
}

/// Of other constructors javap shows the implicit parameters, which Nova leaves out.
fn shows_constructors(class: &ClassFile<'_>) -> bool {
    let is_static = class.nesting == Nesting::TopLevel || class.flags.contains(Flags::STATIC);
    is_static && class.nesting != Nesting::Local && !class.flags.contains(Flags::ENUM)
}

fn read_listing(listing: &str, class: &ClassFile<'_>) -> Option<Vec<String>> {
    let header = listing.lines().skip(1).find(|line| !line.starts_with(' '))?;
    let mut lines = vec![class_header(header)];

    let body = listing.split_once("\n{\n")?.1;
    let body: Vec<&str> = body.lines().take_while(|&line| line != "}").collect();
    let constructor = format!("{}(", class.name.replace('/', "."));
    for member in body.chunk_by(|_, line| line.is_empty() || line.starts_with("   ")) {
        let detail = |name| member.iter().find_map(|line| line.strip_prefix(name));
        let (text, flags) = (declaration(member[0]), detail("    flags: (")?.get(..6)?);
        let is_hidden = detail("    flags: (")?.contains("ACC_SYNTHETIC")
            || detail("    Synthetic:").is_some()
            || text == "{}"
            || (!shows_constructors(class)
                && text.split(' ').any(|it| it.starts_with(&constructor)));
        if !is_hidden {
            let value = detail("    ConstantValue: ").filter(|_| member[0].contains("final "));
            let value = value.map_or(Some(String::new()), read_constant)?;
            lines.push(format!("{text} {flags}{value}"));
        }
    }
    Some(lines)
}

/// The class and its supertypes, without `Object`, which javap prints only at times.
fn class_header(line: &str) -> String {
    let mut depth = 0;
    let ends_type = |c| {
        depth += i32::from(c == '<') - i32::from(c == '>');
        depth == 0 && (c == ' ' || c == ',')
    };
    let is_kept = |word: &&str| !["", "extends", "implements", "java.lang.Object"].contains(word);
    declaration(line).split(ends_type).filter(is_kept).collect::<Vec<_>>().join(" ")
}

/// Without modifiers, and without bounds that say nothing.
fn declaration(line: &str) -> String {
    let words = line.trim().trim_end_matches(';').split(' ');
    let words = words.skip_while(|word| MODIFIERS.split(' ').any(|it| it == *word));
    let text = words.collect::<Vec<_>>().join(" ").replace('/', ".").replace("...", "[]");
    text.replace(", ", ",")
        .replace(" extends java.lang.Object>", ">")
        .replace(" extends java.lang.Object,", ",")
}

fn read_constant(text: &str) -> Option<String> {
    let (ty, value) = text.split_once(' ').unwrap_or((text, ""));
    let number = value.strip_suffix(['l', 'f', 'd']).unwrap_or(value);
    Some(constant(&match ty {
        "int" => Constant::Int(number.parse().ok()?),
        "long" => Constant::Long(number.parse().ok()?),
        "float" => Constant::Float(number.parse().ok()?),
        "double" => Constant::Double(number.parse().ok()?),
        _ => Constant::String(value.encode_utf16().collect()),
    }))
}

fn constant(constant: &Constant) -> String {
    let value = match constant {
        Constant::Boolean(it) => u8::from(*it).to_string(),
        Constant::Byte(it) => it.to_string(),
        Constant::Short(it) => it.to_string(),
        Constant::Char(it) => it.to_string(),
        Constant::Int(it) => it.to_string(),
        Constant::Long(it) => it.to_string(),
        Constant::Float(it) => it.to_string(),
        Constant::Double(it) => it.to_string(),
        // javap escapes and trims, so a string counts up to its first special character.
        Constant::String(units) => {
            let is_plain = |c: &char| c.is_ascii_graphic() && !"\\\"'?".contains(*c);
            String::from_utf16_lossy(units).chars().take_while(is_plain).collect()
        }
    };
    format!(" = {value}")
}

fn describe(class: &ClassFile<'_>) -> Vec<String> {
    let supertypes = join(class.superclass.iter().chain(&class.interfaces), ",");
    let type_parameters = type_parameters(&class.type_parameters);
    let mut lines = vec![class_header(&format!("{}{type_parameters} {supertypes}", class.name))];
    for field in &class.fields {
        let text = declaration(&format!("{} {}", ty(&field.ty), field.name));
        let value = field.constant.as_ref().map(constant).unwrap_or_default();
        lines.push(format!("{text} {:#06x}{value}", field.flags.bits()));
    }
    let methods =
        class.methods.iter().filter(|it| it.name != "<init>" || shows_constructors(class));
    lines.extend(methods.map(|it| format!("{} {:#06x}", method(class, it), it.flags.bits())));
    lines
}

fn method(class: &ClassFile<'_>, method: &Method<'_>) -> String {
    let name = match &*method.name {
        "<init>" => class.name.to_string(),
        name => format!("{} {name}", ty(&method.result)),
    };
    let parameters = join(method.parameters.iter().map(|it| &it.ty), ",");
    let throws = if method.throws.is_empty() { "" } else { " throws " };
    let thrown = join(&method.throws, ",");
    let type_parameters = type_parameters(&method.type_parameters);
    declaration(&format!("{type_parameters} {name}({parameters}){throws}{thrown}"))
}

fn type_parameters(parameters: &[TypeParameter<'_>]) -> String {
    let one = |it: &TypeParameter<'_>| format!("{} extends {}", it.name, join(&it.bounds, " & "));
    let text = parameters.iter().map(one).collect::<Vec<_>>().join(",");
    if text.is_empty() { text } else { format!("<{text}>") }
}

fn join<'a>(types: impl IntoIterator<Item = &'a Type<'a>>, separator: &str) -> String {
    types.into_iter().map(ty).collect::<Vec<_>>().join(separator)
}

fn ty(it: &Type<'_>) -> String {
    match it {
        Type::Void => "void".into(),
        Type::Primitive(primitive) => format!("{primitive:?}").to_lowercase(),
        Type::Class(class) => class_type(class),
        Type::Variable(name) => name.to_string(),
        Type::Array(element) => ty(element) + "[]",
        Type::Wildcard => "?".into(),
        Type::Extends(bound) => format!("? extends {}", ty(bound)),
        Type::Super(bound) => format!("? super {}", ty(bound)),
    }
}

fn class_type(class: &ClassType<'_>) -> String {
    let name = match &class.outer {
        Some(outer) => format!("{}.{}", class_type(outer), &class.name[outer.name.len() + 1..]),
        None => class.name.replace('/', "."),
    };
    if class.arguments.is_empty() {
        name
    } else {
        format!("{name}<{}>", join(&class.arguments, ","))
    }
}
