//! Going into libraries, and on from there.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::editor::{Editor, at, document, list, with};
use crate::project::Project;

/// The files of the package `shop` among the fixtures of the class-file reader, as a jar.
fn jar_of(fixtures: &str) -> Vec<u8> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../classfile/tests/fixtures");
    let mut bytes = Vec::new();
    let mut archive = rawzip::ZipArchiveWriter::new(&mut bytes);
    for entry in fs::read_dir(folder.join(fixtures).join("shop")).unwrap().map(Result::unwrap) {
        let name = format!("shop/{}", entry.file_name().to_str().unwrap());
        let (mut file, config) = archive.new_file(&name).start().unwrap();
        let mut writer = config.wrap(&mut file);
        writer.write_all(&fs::read(entry.path()).unwrap()).unwrap();
        let (_, descriptor) = writer.finish().unwrap();
        file.finish(descriptor).unwrap();
    }
    archive.finish().unwrap();
    bytes
}

pub(super) fn shop_jar() -> Vec<u8> {
    jar_of("classes")
}

fn start() -> Editor {
    let project =
        Project::new().with("shop.jar", shop_jar()).with("shop-sources.jar", jar_of("sources"));
    let capabilities = json!({ "textDocument": { "diagnostic": {} } });
    Editor::start_with_options(project, capabilities, json!({ "classpath": ["../shop.jar"] }))
}

/// A document that is open.
struct Page {
    uri: String,
    text: String,
}

impl Page {
    fn open(editor: &mut Editor, uri: String, text: &str) -> Page {
        editor.open(&uri, text);
        Page { uri, text: text.to_owned() }
    }

    /// The position at which `words` first stand.
    fn at(&self, words: &str) -> Value {
        let before = &self.text[..self.text.find(words).unwrap()];
        let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
        at(&self.uri, before.matches('\n').count() as u32, column as u32)
    }

    /// Opens the definition of the name that starts `words`, and returns the line from there on.
    #[track_caller]
    fn follow(&self, editor: &mut Editor, words: &str) -> (Page, String) {
        let found = editor.request("textDocument/definition", self.at(words));
        let [place] = list(&found) else { panic!("{found}") };
        let (uri, start) = (place["uri"].as_str().unwrap(), &place["range"]["start"]);
        let text = fs::read_to_string(path_of(uri)).unwrap();
        let line = text.lines().nth(start["line"].as_u64().unwrap() as usize).unwrap();
        let rest = line[start["character"].as_u64().unwrap() as usize..].to_owned();
        (Page::open(editor, uri.to_owned(), &text), rest)
    }
}

fn path_of(uri: &str) -> PathBuf {
    let prefix = if cfg!(windows) { "file:///" } else { "file://" };
    let path = percent_encoding::percent_decode_str(uri.strip_prefix(prefix).unwrap());
    path.decode_utf8().unwrap().into_owned().into()
}

#[test]
fn each_kind_of_member_is_found_in_the_sources() {
    let mut editor = start();
    let text = "package shop; abstract class A extends Shelf<Integer> {
        void f(Named named, Box<String> box) throws Exception {
            named.rename(LONG, find(null, 1, 2));
            new Slot<String>(\"\") {}.hashCode();
            java.util.function.Function<String, Slot<String>> byItem = Slot<String>::new;
            java.util.function.BiFunction<A, Integer, Slot<String>> byShelf = Slot::new;
            box.content();
        }
    }";
    let uri = editor.uri("src/A.java");
    let page = Page::open(&mut editor, uri, text);
    for (words, declaration) in [
        ("Named", "Named {"),
        ("rename", "rename(long id, String name);"),
        ("LONG", "LONG = 1L << 40;"),
        ("find", "find(List<? extends U> all, int... more)"),
        ("Box", "Box<V>(V content"),
        ("content", "content, int count)"),
        ("new;\n            java", "Slot(S item)"),
        ("new;\n            box", "Slot(Shelf<?> other, int count)"),
    ] {
        let (_, line) = page.follow(&mut editor, words);
        assert!(line.starts_with(declaration), "{words}: {line}");
    }
}

#[test]
fn a_library_file_is_read_only_leads_on_and_hides_nothing() {
    let mut editor = start();
    let uri = editor.uri("src/A.java");
    let own =
        Page::open(&mut editor, uri, "class A { shop.Shelf<Integer> a; Object b = a.get(); }");
    let (shelf, _) = own.follow(&mut editor, "Shelf");
    assert!(path_of(&shelf.uri).starts_with(editor.project.path("cache")));
    assert!(path_of(&shelf.uri).metadata().unwrap().permissions().readonly());

    let (supplier, line) = shelf.follow(&mut editor, "Supplier<List");
    assert!(supplier.uri.ends_with("stubs/java/util/function/Supplier.java"), "{}", supplier.uri);
    assert_eq!(line, "Supplier<T> {");
    let within = editor.request("textDocument/definition", shelf.at("SMALL, types"));
    assert_eq!(
        (&within[0]["uri"], &within[0]["range"]["start"]),
        (&json!(shelf.uri), &shelf.at("SMALL(")["position"])
    );
    assert_ne!(editor.request("textDocument/hover", shelf.at("Supplier<List")), Value::Null);

    editor.change(&shelf.uri, 1, json!([{ "text": "package shop; public class Shelf { int }" }]));
    for page in [&own, &shelf, &supplier] {
        let report = editor.request("textDocument/diagnostic", document(&page.uri));
        assert_eq!(report["items"], json!([]), "{}", page.uri);
    }
    assert_eq!(editor.symbols("Shelf"), [""; 0]);
    let refusal =
        editor.error("textDocument/rename", with(supplier.at("Supplier<T>"), "newName", "B"));
    assert_eq!(refusal["message"], "this file belongs to a library, and is read-only");
}
