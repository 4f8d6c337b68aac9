//! The built-in API of JDK 25.

use expect_test::expect;
use nova_java_classfile::{ClassFile, Constant, Library, Type};

use crate::rendering;

fn bytes_of(name: &str) -> Option<Vec<u8>> {
    let (jdk, (folder, name)) = (Library::built_in(), name.rsplit_once('/')?);
    Some(jdk.read(jdk.package(&folder.replace('/', "."))?.class(name)?).unwrap())
}

#[test]
fn every_class_parses_and_has_its_supertypes_and_subclasses() {
    let jdk = Library::built_in();
    let mut count = 0;
    for package in jdk.packages() {
        assert!(jdk.modules().iter().any(|module| Some(&*module.name) == package.module()));
        for (name, entry) in package.classes() {
            let bytes = jdk.read(entry).unwrap();
            let class = ClassFile::parse(&bytes).unwrap();
            assert_eq!(class.name, format!("{}/{name}", package.name().replace('.', "/")));
            let supertypes = class.superclass.iter().chain(&class.interfaces).map(|ty| match ty {
                Type::Class(class) => &class.name,
                _ => panic!("{name} extends {ty:?}"),
            });
            let members = class.member_classes.iter().map(|member| &member.name);
            for needed in supertypes.chain(members).chain(&class.permitted_subclasses) {
                assert!(bytes_of(needed).is_some(), "{name} needs {needed}");
            }
            count += 1;
        }
    }
    assert!(count > 5_000);
}

#[test]
fn methods_have_generics_names_and_annotations() {
    let methods = [
        ("java/util/Optional", "orElseThrow"),
        ("java/util/Arrays", "asList"),
        ("java/lang/Thread", "stop"),
        ("java/lang/invoke/MethodHandle", "invokeExact"),
        ("java/lang/AbstractStringBuilder", "setLength"),
    ];
    let mut lines = String::new();
    for (class, name) in methods {
        let bytes = bytes_of(class).unwrap();
        let methods = ClassFile::parse(&bytes).unwrap().methods;
        lines += &(rendering::method(methods.iter().rfind(|it| it.name == name).unwrap()) + "\n");
    }
    expect![[r#"
        0x0001 <X: [Throwable]>'T orElseThrow(java/util/function/Supplier<+'X> exceptionSupplier) throws 'X
        @java/lang/SafeVarargs() 0x0089 <T: [Object]>java/util/List<'T> asList('T[] a)
        @java/lang/Deprecated(since=String([49, 46, 50]), forRemoval=Boolean(true)) deprecated 0x0011 void stop()
        @java/lang/invoke/MethodHandle$PolymorphicSignature() 0x0191 Object invokeExact(Object[] _) throws Throwable
        0x0001 void setLength(int newLength)
    "#]].assert_eq(&lines);
}

#[test]
fn fields_have_their_constants() {
    let bytes = bytes_of("java/lang/Long").unwrap();
    let fields = ClassFile::parse(&bytes).unwrap().fields;
    assert_eq!(fields[0].name, "MIN_VALUE");
    assert_eq!(fields[0].constant, Some(Constant::Long(i64::MIN)));
    assert!(fields.iter().all(|field| field.name != "value"));
}

#[test]
fn what_no_program_can_use_is_left_out() {
    assert!(bytes_of("java/util/HashMap$TreeNode").is_none());
    assert!(bytes_of("jdk/internal/misc/Unsafe").is_none());
    assert!(bytes_of("sun/misc/Unsafe").is_some());
}

#[test]
fn modules() {
    let jdk = Library::built_in();
    let module = |name| jdk.modules().iter().find(|module| module.name == name).unwrap();
    assert_eq!(jdk.module_errors(), []);
    assert_eq!(jdk.package("java.sql").unwrap().module(), Some("java.sql"));
    assert!(
        module("java.sql").requires.iter().any(|it| it.module == "java.xml" && it.is_transitive)
    );
    assert!(
        module("java.base").exports.iter().any(|it| it.package == "java.util" && it.to.is_empty())
    );
    assert!(module("java.base").is_resolved_by_default);
    assert!(!module("jdk.incubator.vector").is_resolved_by_default);
}
