//! Damages valid input at random. Whatever comes of it, nothing may panic or hang.

use fastrand::Rng;
use nova_java_classfile::{ClassFile, Error, Library};

use crate::builders::{ImageFormat, ZipEnd, ZipEntry, image, zip_of};
use crate::fixtures::compiled;
use crate::stubs::assert_parses;

const ROUNDS: u64 = 1_500;

fn mutate(rng: &mut Rng, bytes: &mut Vec<u8>) {
    let at = rng.usize(..bytes.len());
    let end = bytes.len().min(at + rng.usize(1..=8));
    match rng.u8(..10) {
        0 => _ = bytes.drain(at + 1..end),
        1 => bytes.insert(at, rng.u8(..)),
        2 => bytes[at..end].fill(0xFF),
        3 => bytes[at..end].fill(0),
        4 | 5 => bytes[at] = *rng.choice(b"LT[<>;:.*+^()/@").unwrap(),
        _ => bytes[at] ^= 1 << rng.u8(..8),
    }
}

/// Some of the damage must be noticed and some must be harmless, or the test is too shallow.
fn check(original: &[u8], read: impl Fn(Vec<u8>) -> Result<(), String>) {
    assert_eq!(read(original.to_vec()), Ok(()));
    let mut errors = 0;
    for seed in 0..ROUNDS {
        let (mut rng, mut bytes) = (Rng::with_seed(seed), original.to_vec());
        (0..rng.u8(1..=3)).for_each(|_| mutate(&mut rng, &mut bytes));
        if let Err(message) = read(bytes) {
            assert!(!message.is_empty() && !message.contains(char::is_control), "seed {seed}");
            errors += 1;
        }
    }
    assert!(0 < errors && errors < ROUNDS);
}

fn read_all(library: Result<Library, Error>) -> Result<(), String> {
    let library = library.map_err(|error| error.to_string())?;
    let mut errors = library.module_errors().to_vec();
    for (_, entry) in library.packages().flat_map(|package| package.classes()) {
        match library.read(entry) {
            Ok(bytes) => {
                errors.extend(ClassFile::parse(&bytes).err().map(|it| library.error_in(entry, it)))
            }
            Err(error) => errors.push(error),
        }
    }
    errors.first().map_or(Ok(()), |error| Err(error.to_string()))
}

#[test]
fn class_files() {
    for name in ["Shelf", "Shelf$Box", "Shelf$Label", "Shelf$Size", "Shelf$Slot"] {
        let parse =
            |bytes: Vec<u8>| ClassFile::parse(&bytes).map(drop).map_err(|it| it.to_string());
        check(&compiled(&format!("shop/{name}")), parse);
    }
}

#[test]
fn jars() {
    for end in [ZipEnd::Classic, ZipEnd::Zip64] {
        let entries = [
            ZipEntry::stored("META-INF/MANIFEST.MF", "Multi-Release: true\n"),
            ZipEntry::deflated("META-INF/versions/9/module-info.class", compiled("module-info")),
            ZipEntry::deflated("shop/Named.class", compiled("shop/Named")),
        ];
        check(&zip_of(entries, end), |bytes| read_all(Library::jar("x.jar", bytes, 25)));
    }
}

#[test]
fn ct_syms() {
    let entries = [
        ZipEntry::deflated("9-modules/shop.core/module-info.sig", compiled("module-info")),
        ZipEntry::deflated("89/shop/Named.sig", compiled("shop/Named")),
    ];
    check(&zip_of(entries, ZipEnd::Classic), |bytes| read_all(Library::ct_sym("ct.sym", bytes, 9)));
}

#[test]
fn images() {
    let (module, class) = (compiled("module-info"), compiled("shop/Named"));
    let files = [("shop/module-info.class", &*module), ("shop/shop/Named.class", &class)];
    for compression in [None, Some("zip")] {
        let bytes = image(ImageFormat { compression, ..ImageFormat::default() }, &files);
        check(&bytes, |bytes| read_all(Library::image("modules", bytes)));
    }
}

#[test]
fn stubs() {
    let names = ["Shelf", "Shelf$Box", "Shelf$Item", "Shelf$Label", "Shelf$Size", "Shelf$Slot"];
    let files = names.map(|name| (format!("shop/{name}.class"), compiled(&format!("shop/{name}"))));
    let mut written = 0;
    for seed in 0..ROUNDS {
        let (mut rng, mut files) = (Rng::with_seed(seed), files.clone());
        let (_, bytes) = &mut files[rng.usize(..names.len())];
        mutate(&mut rng, bytes);
        let entries = files.map(|(name, bytes)| ZipEntry::stored(&name, bytes));
        let library = Library::jar("x.jar", zip_of(entries, ZipEnd::Classic), 25).unwrap();
        if let Ok(stub) = library.stub(library.class("shop/Shelf").unwrap()) {
            assert_parses(&stub);
            written += 1;
        }
    }
    assert!(0 < written && written < ROUNDS);
}
