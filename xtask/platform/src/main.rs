//! Writes the API that is built into `nova-java-classfile`, from the image of a JDK.
//!
//! The reader, `library/built_in.rs` in that crate, describes the format.

mod api;
mod blocks;
mod pool;
mod signatures;
mod writer;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use nova_java_classfile::{ClassFile, Library};

use crate::blocks::Blocks;

const OUTPUT: &str = "../../crates/classfile/src/library/built_in.bin";
const RELEASE: u16 = 25;
const MAX_SIZE: usize = 2_000_000;

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let home = match &arguments[..] {
        [flag, home] if flag == "--jdk" => Path::new(home),
        _ => bail!("usage: cargo xtask platform --jdk HOME"),
    };
    let read = |path| {
        let path = home.join(path);
        fs::read(&path).with_context(|| format!("cannot read {}", path.display()))
    };
    let release = String::from_utf8(read("release")?)?;
    let is_right = release.contains(&format!("JAVA_VERSION=\"{RELEASE}"));
    ensure!(is_right, "{} is not a JDK {RELEASE}", home.display());

    let data = pack(&Library::image("lib/modules", read("lib/modules")?)?)?;
    ensure!(data.len() <= MAX_SIZE, "the API takes {} bytes, over {MAX_SIZE}", data.len());
    println!("{} bytes", data.len());
    Ok(fs::write(Path::new(env!("CARGO_MANIFEST_DIR")).join(OUTPUT), data)?)
}

fn pack(image: &Library) -> Result<Vec<u8>> {
    let mut files = Vec::new();
    for package in image.packages() {
        for (_, entry) in package.classes() {
            files.push((entry, image.read(entry)?));
        }
    }
    let mut classes = BTreeMap::new();
    for (entry, bytes) in &files {
        let class = ClassFile::parse(bytes).map_err(|cause| image.error_in(*entry, cause))?;
        classes.insert(class.name.to_string(), class);
    }
    if let [error, ..] = image.module_errors() {
        return Err(error.clone().into());
    }

    let mut packages = BTreeMap::<_, Vec<_>>::new();
    let api = api::select(&classes, image.modules())?;
    for class in api.values() {
        let bytes = writer::class_file(class, &classes);
        ensure!(is_same(&ClassFile::parse(&bytes)?, class), "{} reads back changed", class.name);
        let (folder, name) = class.name.rsplit_once('/').context("a class has no package")?;
        packages.entry(folder).or_default().push((name, bytes));
    }
    println!("{} classes in {} packages", api.len(), packages.len());

    let mut blocks = Blocks::default();
    for module in image.modules() {
        blocks.add(&module.name, "", &[("module-info", writer::module_info(module))])?;
    }
    for (folder, classes) in packages {
        let module = image.package(&folder.replace('/', ".")).and_then(|it| it.module());
        blocks.add(module.context("a package has no module")?, folder, &classes)?;
    }
    Ok(blocks.finish())
}

/// `==` would not do, since `Double.NaN` is a constant.
fn is_same(a: &ClassFile<'_>, b: &ClassFile<'_>) -> bool {
    format!("{a:?}") == format!("{b:?}")
}
