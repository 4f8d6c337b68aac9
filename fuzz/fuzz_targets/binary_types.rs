//! Code can be checked against any class files, even ones that no compiler would write.
//!
//! The input is class files, one after the other.
#![no_main]

use std::collections::BTreeMap;
use std::io;

use nova_java_classfile::{self as classfile, ClassFile, ClassFolder, ReadAt};
use nova_java_ide::{
    AnalysisHost, Change, FilePosition, Library, ModuleConfig, ModuleId, TextSize,
};

const MAGIC: [u8; 4] = [0xCA, 0xFE, 0xBA, 0xBE];

/// Class files by their paths.
struct Folder(BTreeMap<String, Vec<u8>>);

impl ClassFolder for Folder {
    fn class_files(&self) -> io::Result<Vec<String>> {
        Ok(self.0.keys().cloned().collect())
    }

    fn open(&self, path: &str) -> io::Result<Box<dyn ReadAt>> {
        Ok(Box::new(self.0.get(path).cloned().ok_or(io::ErrorKind::NotFound)?))
    }
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let (mut files, mut users) = (BTreeMap::new(), Vec::new());
    for start in (0..bytes.len()).filter(|&it| bytes[it..].starts_with(&MAGIC)) {
        let rest = bytes[start..].windows(MAGIC.len()).skip(1).position(|it| it == MAGIC);
        let file = &bytes[start..rest.map_or(bytes.len(), |it| start + it + 1)];
        if let Ok(class) = ClassFile::parse(file) {
            files.insert(format!("{}.class", class.name), file.to_vec());
            users.push(user_of(&class, users.len()));
        }
    }
    let Ok(classes) = classfile::Library::folder("classes", Folder(files)) else { return };
    let (mut host, mut config) = (AnalysisHost::new(), ModuleConfig::default());
    (config.is_complete, config.libraries) = (true, vec![Library::new(classes)]);
    host.configure_module(ModuleId::DEFAULT, &config).unwrap();
    for text in users {
        let offset = TextSize::of(&text[..text.rfind("hashCode").unwrap()]);
        let file = host.apply(Change::Add(text, Default::default())).unwrap();
        let (analysis, position) = (host.analysis(), FilePosition { file, offset });
        analysis.semantic_diagnostics(file).unwrap();
        analysis.resolve_file(file).unwrap();
        analysis.completions_with(position, Default::default()).unwrap();
        analysis.definition_with_libraries(position).unwrap();
    }
});

/// A class that extends this one, and uses each of its members.
fn user_of(class: &ClassFile<'_>, number: usize) -> String {
    let name = class.name.replace(['/', '$'], ".");
    let ty = match class.type_parameters.len() {
        0 => name.clone(),
        count => format!("{name}<{}>", vec!["?"; count].join(",")),
    };
    let fields = class.fields.iter().map(|it| format!("it.{}", it.name));
    let calls = class.methods.iter().map(|method| {
        let arguments = vec!["any()"; method.parameters.len()].join(",");
        match &*method.name {
            "<init>" => format!("new {name}({arguments})"),
            method => format!("it.{method}({arguments})"),
        }
    });
    let uses = fields.chain(calls).map(|it| format!("{{ var v = true ? {it} : it; }}\n"));
    format!(
        "@{name} class User{number} extends {name} implements {name} {{
             <T> T any() {{ return null; }}
             void use({ty} it) {{
                 {}
                 {ty} function = x -> x;
                 for (var element : it) switch (it) {{ case {name}(var part) -> {{}} }}
                 ((Comparable<String>) it).toString();
                 it.hashCode();
             }}
         }}",
        uses.collect::<String>()
    )
}
