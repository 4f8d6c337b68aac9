//! A JDK's image and its `ct.sym`.

use nova_java_classfile::Library;

use crate::builders::{ImageFormat, ZipEnd, ZipEntry, image, zip, zip_of};
use crate::fixtures::{compiled, listing, read_error};

#[test]
fn images_of_each_version_byte_order_and_compression() {
    let files: [(&str, &[u8]); _] = [
        ("m.one/a/b/C.class", b"1"),
        ("m.two/x/Y.class", b"2"),
        ("m.one/a/b/B$1.class", b"3"),
        ("m.one/a/b/names.properties", b""),
        ("m.one/META-INF/preview/a/b/C.class", b"preview"),
        ("packages/x.class", b""),
        ("shop/module-info.class", &compiled("module-info")),
    ];
    for (minor_version, is_big_endian) in [(0, false), (0, true), (1, false)] {
        for compression in [None, Some("zip")] {
            let bytes = image(ImageFormat { minor_version, is_big_endian, compression }, &files);
            let library = Library::image("modules", bytes).unwrap();
            assert_eq!(listing(&library), ["m.one/a.b:B$1=3", "m.one/a.b:C=1", "m.two/x:Y=2"]);
            assert_eq!(library.modules().iter().map(|it| &it.name).collect::<Vec<_>>(), ["shop"]);
        }
    }
}

fn small_image(format: ImageFormat) -> Vec<u8> {
    image(format, &[("m/a/B.class", b"contents")])
}

#[test]
fn an_image_that_cannot_be_opened() {
    let error = |bytes| Library::image("modules", bytes).unwrap_err().to_string();
    let whole = small_image(ImageFormat::default());
    assert_eq!(error(whole[..50].to_vec()), "cannot read `modules`: it is truncated");
    assert_eq!(error(zip(&[("a", "")])), "cannot read `modules`: it is not a JDK image");
    assert_eq!(
        error(small_image(ImageFormat { minor_version: 2, ..ImageFormat::default() })),
        "cannot read `modules`: image version 1.2 is not supported"
    );
    let mut absurd = whole;
    absurd[20..24].fill(0xFF);
    assert!(error(absurd).contains("it is too large: 4294967295 bytes"));
}

#[test]
fn a_class_in_an_image_that_cannot_be_read() {
    let error = |bytes| read_error(&Library::image("modules", bytes).unwrap(), "B");
    let mut cut = small_image(ImageFormat::default());
    cut.pop();
    assert_eq!(error(cut), "cannot read `m/a/B.class` in `modules`: it is truncated");
    let shared = ImageFormat { compression: Some("compact-cp"), ..ImageFormat::default() };
    assert!(
        error(small_image(shared)).ends_with("compression method `compact-cp` is not supported")
    );
}

#[test]
fn ct_sym_since_jdk_12() {
    let bytes = zip(&[
        ("89/java.base/a/B.sig", "old"),
        ("AB/java.base/a/B.sig", "new"),
        ("B/java.sql/s/S.sig", "sql"),
        ("C/system-modules", "java.base"),
    ]);
    let open = |release| Library::ct_sym("ct.sym", bytes.clone(), release);
    assert_eq!(listing(&open(8).unwrap()), ["a:B=old"]);
    assert_eq!(listing(&open(9).unwrap()), ["java.base/a:B=old"]);
    assert_eq!(listing(&open(11).unwrap()), ["java.base/a:B=new", "java.sql/s:S=sql"]);
    assert_eq!(
        open(12).unwrap_err().to_string(),
        "cannot read `ct.sym`: it has releases 8 to 11, and lacks 12"
    );
}

#[test]
fn ct_sym_of_jdk_9_to_11() {
    let entries = [
        ZipEntry::stored("8769A/shop/B.sig", "1"),
        ZipEntry::stored("9-modules/shop.core/module-info.sig", compiled("module-info")),
    ];
    let bytes = zip_of(entries, ZipEnd::Classic);
    let open = |release| Library::ct_sym("ct.sym", bytes.clone(), release).unwrap();
    assert_eq!((listing(&open(8)), open(8).modules().len()), (vec!["shop:B=1".into()], 0));
    assert_eq!((listing(&open(9)), open(9).modules().len()), (vec!["shop/shop:B=1".into()], 1));
}

#[test]
fn ct_sym_of_jdk_8_is_another_thing() {
    let error = Library::ct_sym("ct.sym", zip(&[("META-INF/sym/rt.jar/a/B.class", "")]), 8);
    let expected = "cannot read `ct.sym`: it is not a `ct.sym` of JDK 9 or later";
    assert_eq!(error.unwrap_err().to_string(), expected);
}
