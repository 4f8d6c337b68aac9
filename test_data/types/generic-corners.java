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
