//! Class files that are truncated, corrupt or made to exhaust the reader.

use nova_java_classfile::ClassFile;

use crate::builders::{ClassBuilder, numbers};
use crate::fixtures::compiled;

fn error(bytes: &[u8]) -> String {
    ClassFile::parse(bytes).map(|_| ()).unwrap_err().to_string()
}

fn class_with(build: impl FnOnce(&mut ClassBuilder)) -> Vec<u8> {
    let mut class = ClassBuilder::new(52);
    build(&mut class);
    class.finish()
}

#[test]
fn every_prefix_is_truncated() {
    let bytes = compiled("shop/Shelf$Box");
    for length in 0..bytes.len() {
        assert_eq!(error(&bytes[..length]), "it is truncated");
    }
}

#[test]
fn other_files() {
    assert_eq!(error(b"class A {}"), "it is not a class file");
    // A Mach-O binary for two architectures has the same magic number.
    assert_eq!(error(&numbers(&[0xCAFE, 0xBABE, 0, 2, 1])), "it is not a class file");
}

#[test]
fn an_unknown_constant_is_blamed_on_a_new_version() {
    let start = |version| numbers(&[0xCAFE, 0xBABE, 0, version, 2, 0x6300]);
    assert_eq!(error(&start(70)), "it is corrupt: a constant is of no known kind");
    assert_eq!(error(&start(71)), "its class file version, 71, is too new");
}

#[test]
fn corrupt_members() {
    let field = |descriptor: &[u8]| error(&class_with(|it| it.field(0, descriptor, &[])));
    assert_eq!(field(b"LA"), "it is corrupt: a descriptor is malformed");
    assert_eq!(field(b"L\xFF;"), "it is corrupt: a string is not valid modified UTF-8");
    assert_eq!(
        error(&class_with(|it| it.fields.push(numbers(&[0, 999, 999, 0])))),
        "it is corrupt: it refers to a constant that is missing or of another kind"
    );
}

#[test]
fn cycles() {
    assert_eq!(
        error(&class_with(|it| it.nest_in("a/O$A"))),
        "it is corrupt: it is a member of itself"
    );
    // The first constant is a class whose name is the first constant.
    let bytes = class_with(|it| {
        let class = it.constant(&[7, 0, 1]);
        let permitted = it.attribute("PermittedSubclasses", &numbers(&[1, class]));
        it.attributes.push(permitted);
    });
    assert!(error(&bytes).ends_with("missing or of another kind"));
}

#[test]
fn deep_types() {
    let with = |signature: &str| {
        class_with(|it| {
            let signature = it.signature(signature);
            it.field(0, "I", &[signature]);
        })
    };
    let nested = |depth, end: &str| format!("{}TT;{}", "LA<".repeat(depth), end.repeat(depth));
    assert!(ClassFile::parse(&with(&("[".repeat(255) + "I"))).is_ok());
    assert!(ClassFile::parse(&with(&nested(255, ">;"))).is_ok());
    let deep = [
        "[".repeat(60_000) + "I",
        nested(256, ">;"),
        "LA<+".repeat(10_000),
        format!("LA{};", ".B".repeat(30_000)),
        // No level has many dots, but each puts the levels before it further down.
        nested(100, ">.B.C.D;"),
    ];
    for signature in deep {
        assert_eq!(error(&with(&signature)), "it has a type that is nested too deeply");
    }
}

#[test]
fn deep_annotations() {
    for is_array in [true, false] {
        let bytes = class_with(|it| {
            let annotation = numbers(&[it.text("LA;"), 1, it.text("value")]);
            let level = if is_array { b"[\0\x01".to_vec() } else { [b"@", &*annotation].concat() };
            let contents = [numbers(&[1]), annotation, level.repeat(100_000)].concat();
            let attribute = it.attribute("RuntimeVisibleAnnotations", &contents);
            it.attributes.push(attribute);
        });
        assert_eq!(error(&bytes), "it has an annotation that is nested too deeply");
    }
}

#[test]
fn many_members_that_share_a_long_descriptor() {
    let repeated = |descriptor: String| {
        error(&class_with(|it| {
            it.method(0, "m", &descriptor, &[]);
            it.methods = vec![it.methods[0].clone(); 60_000];
        }))
    };
    assert_eq!(repeated(format!("({})V", "I".repeat(60_000))), "it has too many types and values");
    assert_eq!(repeated(format!("()L{};", "A".repeat(60_000))), "it has too much text");
}
