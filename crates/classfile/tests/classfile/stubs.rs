//! Java text for classes without sources.

use expect_test::expect;
use nova_java_classfile::Library;
use nova_java_parser::{LanguageLevel, check};

use crate::builders::{ClassBuilder, ZipEnd, ZipEntry, zip_of};
use crate::fixtures::compiled;

#[track_caller]
pub(crate) fn assert_parses(stub: &str) {
    assert_eq!(check(stub, LanguageLevel::default()), [], "in\n{stub}");
}

fn jar(classes: impl IntoIterator<Item = (&'static str, Vec<u8>)>) -> Library {
    let entry = |(name, bytes)| ZipEntry::stored(&format!("{name}.class"), bytes);
    Library::jar("x.jar", zip_of(classes.into_iter().map(entry), ZipEnd::Classic), 25).unwrap()
}

#[track_caller]
fn stub(library: &Library, class: &str) -> String {
    let stub = library.stub(library.class(class).unwrap()).unwrap();
    assert_parses(&stub);
    stub
}

#[test]
fn it_has_every_kind_of_declaration() {
    let names = [
        "shop/Shelf",
        "shop/Shelf$Box",
        "shop/Shelf$Item",
        "shop/Shelf$Label",
        "shop/Shelf$Size",
        "shop/Shelf$Slot",
    ];
    expect![[r#"
        // Declarations from a class file. Its source was not found.

        package shop;

        import java.io.IOException;
        import java.util.List;
        import java.util.Map;
        import java.util.function.Supplier;

        public abstract class Shelf<T extends Number & Comparable<T>> implements Supplier<List<T>> {
            static final boolean OPEN = true;
            static final byte BYTE = -1;
            static final short SHORT = -2;
            static final char CHAR = '\uffff';
            static final long LONG = 1099511627776L;
            static final float FLOAT = 0.5f;
            static final double DOUBLE = -0.0;
            static final String TEXT = "a\u0000é\ud800";
            static final Object OBJECT;
            final int size = 3;
            private volatile Map.Entry<? super T, ?>[][] größe𝒳;
            Shelf<Integer>.Slot<String> slot;

            public Shelf() { /* compiled code */ }

            public List<T> get() { /* compiled code */ }

            @Deprecated(since = "2")
            protected abstract <U, X extends Exception> U find(List<? extends U> arg0, int... arg1) throws X, IOException;

            static Runnable wide(long first, double second, String third) throws IOException { /* compiled code */ }

            @interface Label {
                Shelf.Size size();

                Class<?>[] types();

                Deprecated note();

                char letter();

                String text() default "none";
            }

            @Shelf.Label(size = Shelf.Size.SMALL, types = {int[].class, void.class}, note = @Deprecated, letter = 'x')
            record Box<V>(V content, int count) implements Shelf.Item {
                Box(V content, int count) { /* compiled code */ }

                public final String toString() { /* compiled code */ }

                public final int hashCode() { /* compiled code */ }

                public final boolean equals(Object o) { /* compiled code */ }

                public V content() { /* compiled code */ }

                public int count() { /* compiled code */ }
            }

            sealed interface Item permits Shelf.Box {
            }

            private enum Size {
                SMALL;

                Size(String label, int rank) { /* compiled code */ }
            }

            protected class Slot<S> {
                Slot(S item) { /* compiled code */ }

                Slot(Shelf<?> other, int count) { /* compiled code */ }

                Slot(int count) { /* compiled code */ }
            }
        }
    "#]].assert_eq(&stub(&jar(names.map(|name| (name, compiled(name)))), "shop/Shelf"));
}

#[test]
fn a_name_that_something_else_takes_is_qualified() {
    let mut class = ClassBuilder::new(61);
    let signature = class.signature("<List:Ljava/lang/Object;>Ljava/util/HashMap;");
    class.attributes.push(signature);
    class.method(0, "variable", "(Ljava/util/List;)V", &[]);
    class.method(0, "inherited", "(Lb/SimpleEntry;)V", &[]);
    class.method(0, "namesakes", "(Ljava/util/Date;Ljava/sql/Date;)V", &[]);
    class.method(0, "neighbour", "(Ljava/lang/String;La/String;)V", &[]);
    class.method(0, "dollars", "(Lb/$Gson$Types;Lb/Unit$;Lb/Outer$Inner;La/O$A;)V", &[]);
    let library = jar([("a/O$A", class.finish()), ("a/String", Vec::new())]);
    expect![[r#"
        // Declarations from a class file. Its source was not found.

        package a;

        import b.$Gson$Types;
        import b.Outer;
        import b.Unit$;
        import java.lang.String;
        import java.util.Date;
        import java.util.HashMap;

        public class O$A<List> extends HashMap {
            void variable(java.util.List arg0) { /* compiled code */ }

            void inherited(b.SimpleEntry arg0) { /* compiled code */ }

            void namesakes(Date arg0, java.sql.Date arg1) { /* compiled code */ }

            void neighbour(String arg0, a.String arg1) { /* compiled code */ }

            void dollars($Gson$Types arg0, Unit$ arg1, Outer.Inner arg2, O$A arg3) { /* compiled code */ }
        }
    "#]].assert_eq(&stub(&library, "a/O$A"));
}

#[test]
fn an_unknown_supertype_may_hide_any_import() {
    let mut class = ClassBuilder::new(61);
    let signature = class.signature("Lb/Elsewhere;");
    class.attributes.push(signature);
    class.field(0, "Ljava/util/List;", &[]);
    let stub = stub(&jar([("a/O$A", class.finish())]), "a/O$A");
    assert!(
        stub.ends_with("class O$A extends b.Elsewhere {\n    java.util.List field;\n}\n"),
        "{stub}"
    );
}

#[test]
fn what_java_cannot_spell_is_left_out() {
    let mut class = ClassBuilder::new(61);
    for name in ["box-impl", "default", "a\\u0062", "a() {} void b", "kept"] {
        class.method(0, name, "()V", &[]);
    }
    class.method(0, "takes", "(Lb/enum/C;)V", &[]);
    let signature = class.signature("<C:[Ljava/lang/Object;>()V");
    class.method(0, "bounded", "()V", &[signature]);
    class.method(0x0040, "kept", "()I", &[]);
    let stub = stub(&jar([("a/O$A", class.finish())]), "a/O$A");
    assert!(stub.ends_with("class O$A {\n    void kept() { /* compiled code */ }\n}\n"), "{stub}");
}

#[test]
fn the_jdk_reads_as_it_was_written() {
    let jdk = Library::built_in();
    for (class, line) in [
        ("java/lang/Float", "public static final float NaN = 0.0f / 0.0f;"),
        ("java/lang/Double", "public static final double NEGATIVE_INFINITY = -1.0 / 0.0;"),
        ("java/lang/Double", "public static final double MIN_VALUE = 5e-324;"),
        ("java/lang/Long", "public static final long MIN_VALUE = -9223372036854775808L;"),
        ("java/lang/Object", "public class Object {"),
        ("java/lang/Object", "public final native Class<?> getClass();"),
        ("java/lang/constant/DynamicConstantDesc", "public abstract non-sealed class Dyn"),
        ("java/util/Collections", "static <T extends Object & Comparable<? super T>> T max("),
        ("java/util/Map", "    default V getOrDefault(Object "),
        ("java/awt/color/ColorSpace", "public abstract class ColorSpace implements Serializable {"),
        ("javax/swing/text/AttributeSet", "Object NameAttribute = /* compiled code */ null;"),
    ] {
        assert!(stub(&jdk, class).contains(line), "{line} in\n{}", stub(&jdk, class));
    }
}
