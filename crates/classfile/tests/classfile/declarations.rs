//! What `ClassFile::parse` finds in the output of javac and of other compilers.

use expect_test::{Expect, expect};
use nova_java_classfile::{ClassFile, Flags, Nesting};

use crate::builders::{ClassBuilder, numbers};
use crate::fixtures::compiled;
use crate::rendering;

fn check(name: &str, expected: Expect) {
    expected.assert_eq(&rendering::class(&ClassFile::parse(&compiled(name)).unwrap()));
}

#[test]
fn a_generic_class_without_its_bridges_lambdas_and_initializer() {
    check(
        "shop/Shelf",
        expect![[r#"
        0x0401 shop/Shelf<T: [Number, Comparable<'T>]>: Object, java/util/function/Supplier<java/util/List<'T>>
          TopLevel
          member Label = shop/Shelf$Label
          member Box = shop/Shelf$Box
          member Item = shop/Shelf$Item
          member Size = shop/Shelf$Size
          member Slot = shop/Shelf$Slot
          0x0018 boolean OPEN = Boolean(true)
          0x0018 byte BYTE = Byte(-1)
          0x0018 short SHORT = Short(-2)
          0x0018 char CHAR = Char(65535)
          0x0018 long LONG = Long(1099511627776)
          0x0018 float FLOAT = Float(0.5)
          0x0018 double DOUBLE = Double(-0.0)
          0x0018 String TEXT = String([97, 0, 233, 55296])
          0x0018 Object OBJECT
          0x0010 int size = Int(3)
          0x0042 java/util/Map$Entry<-'T, ?>[][] größe𝒳
          0x0000 shop/Shelf<Integer>.shop/Shelf$Slot<String> slot
          0x0001 void <init>()
          0x0001 java/util/List<'T> get()
          @java/lang/Deprecated(since=String([50])) deprecated 0x0484 <U: [Object], X: [Exception]>'U find(java/util/List<+'U> _, int[] _) throws 'X throws java/io/IOException
          0x0008 Runnable wide(long first, double second, String third) throws java/io/IOException
    "#]],
    );
}

#[test]
fn an_inner_class_takes_no_outer_instance() {
    check(
        "shop/Shelf$Slot",
        expect![[r#"
        0x0004 shop/Shelf$Slot<S: [Object]>: Object
          Member { outer: "shop/Shelf", simple_name: "Slot" }
          0x0000 void <init>('S item)
          0x0000 void <init>(shop/Shelf<?> other, int count)
          0x0000 void <init>(int count)
    "#]],
    );
}

#[test]
fn an_enum_takes_no_name_and_ordinal() {
    check(
        "shop/Shelf$Size",
        expect![[r#"
        0x401a shop/Shelf$Size: Enum<shop/Shelf$Size>
          Member { outer: "shop/Shelf", simple_name: "Size" }
          0x4019 shop/Shelf$Size SMALL
          0x0009 shop/Shelf$Size[] values()
          0x0009 shop/Shelf$Size valueOf(String name)
          0x0002 void <init>(String label, int rank)
    "#]],
    );
}

#[test]
fn a_record_with_an_invisible_annotation() {
    check(
        "shop/Shelf$Box",
        expect![[r#"
        @shop/Shelf$Label(size=shop/Shelf$Size.SMALL, types={int[].class, void.class}, note=@java/lang/Deprecated(), letter=Char(120)) 0x0018 shop/Shelf$Box<V: [Object]>: Record, shop/Shelf$Item
          Member { outer: "shop/Shelf", simple_name: "Box" }
          component 'V content
          component int count
          0x0012 'V content
          0x0012 int count
          0x0000 void <init>('V content, int count)
          0x0011 String toString()
          0x0011 int hashCode()
          0x0011 boolean equals(Object o)
          0x0001 'V content()
          0x0001 int count()
    "#]],
    );
}

#[test]
fn a_sealed_interface() {
    check(
        "shop/Shelf$Item",
        expect![[r#"
        0x0608 shop/Shelf$Item: Object
          Member { outer: "shop/Shelf", simple_name: "Item" }
          permits shop/Shelf$Box
    "#]],
    );
}

#[test]
fn an_annotation_interface() {
    check(
        "shop/Shelf$Label",
        expect![[r#"
        0x2608 shop/Shelf$Label: Object, annotation/Annotation
          Member { outer: "shop/Shelf", simple_name: "Label" }
          0x0401 shop/Shelf$Size size()
          0x0401 Class<?>[] types()
          0x0401 Deprecated note()
          0x0401 char letter()
          0x0401 String text() default String([110, 111, 110, 101])
    "#]],
    );
}

#[test]
fn an_anonymous_class() {
    check(
        "shop/Shelf$1",
        expect![[r#"
        0x0000 shop/Shelf$1: Object, Runnable
          Local
          0x0000 void <init>()
          0x0001 void run()
    "#]],
    );
}

#[test]
fn names_from_method_parameters() {
    check(
        "shop/Named",
        expect![[r#"
        0x0600 shop/Named: Object
          TopLevel
          0x0401 void rename(long id, String name)
    "#]],
    );
    let bytes = compiled("shop/Named");
    assert_eq!(ClassFile::parse(&bytes).unwrap().source_file.unwrap(), "Named.java");
}

fn type_of_field(version: u16, signature: &str) -> String {
    let mut class = ClassBuilder::new(version);
    let signature = class.signature(signature);
    class.field(0, "LErased;", &[signature]);
    rendering::ty(&ClassFile::parse(&class.finish()).unwrap().fields[0].ty)
}

#[test]
fn a_malformed_signature_gives_way_to_the_descriptor() {
    for signature in ["", "V", "LA<I>;", "LA<>;", "LA<TT;>", "LA;x", "L;", "LA.;", "*", "T;", "é"]
    {
        assert_eq!(type_of_field(52, signature), "Erased", "{signature}");
    }
}

#[test]
fn signatures_count_from_java_5_on() {
    assert_eq!(type_of_field(45, "LA<TT;>;"), "Erased");
    assert_eq!(type_of_field(48, "LA<TT;>;"), "Erased");
    for version in [49, 70, 99] {
        assert_eq!(type_of_field(version, "LA<TT;>;"), "A<'T>");
    }
}

#[test]
fn only_synthetic_members_are_left_out() {
    let mut class = ClassBuilder::new(46);
    let synthetic = class.attribute("Synthetic", &[]);
    class.method(0, "access$0", "()V", &[synthetic]);
    class.method((Flags::BRIDGE | Flags::SYNTHETIC).bits(), "get", "()V", &[]);
    class.method(Flags::BRIDGE.bits(), "size", "()I", &[]);
    let bytes = class.finish();
    let methods = ClassFile::parse(&bytes).unwrap().methods;
    assert_eq!(methods.iter().map(rendering::method).collect::<Vec<_>>(), ["0x0040 int size()"]);
}

#[test]
fn a_field_that_is_not_final_is_no_constant() {
    let mut class = ClassBuilder::new(52);
    let seven = class.constant(&[3, 0, 0, 0, 7]);
    let value = [class.attribute("ConstantValue", &numbers(&[seven]))];
    class.field(Flags::STATIC.bits(), "I", &value);
    assert_eq!(ClassFile::parse(&class.finish()).unwrap().fields[0].constant, None);
}

#[test]
fn a_signature_may_have_the_outer_instance_too() {
    let mut class = ClassBuilder::new(52);
    class.nest_in("a/O");
    let signature = class.signature("(La/O<TT;>;TT;)V");
    class.method(0, "<init>", "(La/O;LErased;)V", &[signature]);
    let bytes = class.finish();
    let constructor = &ClassFile::parse(&bytes).unwrap().methods[0];
    assert_eq!(rendering::method(constructor), "0x0000 void <init>('T _)");
}

#[test]
fn an_outer_class_has_a_shorter_name() {
    let mut class = ClassBuilder::new(52);
    class.nest_in("a/O$A$B");
    assert_eq!(ClassFile::parse(&class.finish()).unwrap().nesting, Nesting::TopLevel);
}
