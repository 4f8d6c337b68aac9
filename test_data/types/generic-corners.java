// Corners of generics, where the JLS is easy to misread or javac decides for itself.
import java.io.IOException;
import java.util.*;
import java.util.function.Supplier;

class Corners {
    interface Task<T, E extends Exception> { T run() throws E; }
    <T, E extends Exception> T attempt(Task<T, E> task) throws E { return task.run(); }
    <T> List<T> gather(Supplier<List<T>> source) { return source.get(); }
    String read() throws IOException { return ""; }

    void thrownThroughANestedCall() throws IOException {
        String text = attempt(() -> attempt(() -> read()));
    }

    void uncheckedResult(List raw) {
        var erased = gather(() -> raw);
        //  ^^^^^^ List
    }

    void conditionals(boolean first, List raw, List<String> names, int day) {
        var either = first ? names : raw;
        //  ^^^^^^ List<String>
        var number = first ? 1.5 : switch (day) { default -> 2; };
        //  ^^^^^^ double
    }

    static class Outer<T> { class Inner {} }

    void outerArguments(Outer<Integer>.Inner a, Outer<Long>.Inner b) {
        Object either = List.of(a, b).get(0);
        Outer<Integer>.Inner wrong = List.of(a, b).get(0);
        //                           ^^^^^^^^^^^^^^^^^^^^ error: mismatched-types
    }

    interface Table<T> extends List<List<T>> {}

    Object cast(Table<?> table) {
        return (List<? extends List<?>>) table;
    }

    interface Sized { Comparable<?> get(); }
    interface Textual { CharSequence get(); }
    interface Named { String get(); }
    // The third method suits both of the others.
    interface All extends Sized, Textual, Named {}

    static class Twins<T> {
        void put(T item) {}
        void put(String text) {}
    }

    void twins(Twins<String> twins) {
        twins.put("a");
        //    ^^^ error: ambiguous-call
    }

    abstract static class Half<T> {
        abstract void take(T item);
        void take(String text) {}
    }
    // Its type argument makes the concrete method implement the abstract one.
    static class Whole extends Half<String> {}

    Object diamond = new ArrayList<>() {
        static void helper() {}
        //          ^^^^^^ error: invalid-override
    };

    void arrays() {
        Hidden.all(Hidden.secret(), Hidden.secret());
        //     ^^^ error: inaccessible
    }
}

class Hidden {
    private static class Secret {}
    static Secret secret() { return null; }
    static <T> void all(T... items) {}
}

class Bounds {
    static class Box<T> { void put(T item) {} void put(Number number) {} }
    static class Boxes<T> extends Box<List<T>> {}
    static class Ordered<A, B extends List<A>> {}
    static class Below<A, B extends A> {}
    interface Sink<T extends Number> { void take(T item); }
    interface Pair<A, B extends Number> { void take(A item); void take(B item); }

    <T> void casts(Box<List<T>> box, Comparable<T> comparable) {
        Object nested = (Boxes<String>) box;
        Object direct = (Box<List<String>>) box;
        //                                  ^^^ error: invalid-cast
        int number = (int) comparable;
        //                 ^^^^^^^^^^ error: invalid-cast
    }

    void captures(Box<? super Integer> box, List<Boxes<?>> all) {
        box.put(1);
        //  ^^^ Bounds.Box.put(T)
        // Within a bound, javac does not capture.
        List<? extends Box<List<?>>> wider = all;
    }

    Ordered<? extends Number, List<String>> strings;
    //                        ^^^^^^^^^^^^ error: bound-violation
    Ordered<String, ? super List<Integer>> integers;
    //              ^^^^^^^^^^^^^^^^^^^^^ error: bound-violation
    <T> void unrelated(Below<T, ? extends String> below) {}
    //                          ^^^^^^^^^^^^^^^^ error: bound-violation

    Sink<? super Integer> numbers = (Number item) -> {};
    Sink<? super Integer> objects = (Object item) -> {};
    //                              ^^^^^^^^^^^^^^^^ error: invalid-lambda
    Pair<Integer, Integer> pair = item -> {};
    //                            ^^^^^^^ error: invalid-lambda

    <S extends String> void variables(S text) {
        String joined = text + 1;
        //                   ^ error: invalid-operand
        switch (text) { case "a" -> {} default -> {} }
        //                   ^^^ error: mismatched-types
    }

    interface Handle { int call(String text) throws Throwable; }
    Handle polymorphic(java.lang.invoke.MethodHandle handle) { return handle::invokeExact; }

    void secrets() {
        for (var secret : List.of(Hidden.secret())) {}
        //       ^^^^^^ error: inaccessible
        Optional.of(Hidden.secret()).ifPresent(Objects::hashCode);
        //                                     ^^^^^^^^^^^^^^^^^ error: inaccessible
        Object held = new java.lang.ref.WeakReference<>(Hidden.secret()) {};
        //                ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: inaccessible
    }
}

interface Visitable { default void forEach(java.util.function.BiConsumer<Object, Object> action) {} }

abstract class Table extends HashMap<Object, Object> implements Visitable {
    // `? super Object` is `Object`, so the method of the class implements that of the interface.
    public void forEach(java.util.function.BiConsumer<? super Object, ? super Object> action) {}

    void visit() {
        forEach((key, value) -> {});
    //  ^^^^^^^ Table.forEach(BiConsumer<? super Object, ? super Object>)
    }
}
