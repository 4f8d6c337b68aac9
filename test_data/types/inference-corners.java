// Inference as published libraries use it. javac 25 gives each of these verdicts.
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class MethodReferenceResults {
    void run(Stream<Object> values, Stream<Optional<List<?>>> lists) {
        // The result of a method reference is not captured, though that of a lambda is.
        Optional<Class<?>> first = values.map(Object::getClass).findFirst();
        Optional<List<?>> list = lists.map(Optional::get).findFirst();
        Optional<Class<?>> other = values.map(it -> it.getClass()).findFirst();
        //                         ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: mismatched-types
    }

    // A capture that two bounds imply cannot be the value, so the variable takes its upper bound.
    <T> T join(Collection<? extends List<? extends T>> lists) { return null; }

    void collected(Stream<List<?>> lists) {
        var joined = join(lists.collect(Collectors.toList()));
        //  ^^^^^^ Object
    }
}

class UpperBounds {
    static class Node {}
    interface Tag<T> {}
    interface Bag<E> extends Tag<Bag<E>> {}

    <T extends Node> T node() { return null; }
    <T extends Enum<T>> T constant() { return null; }
    <T extends Runnable> T task() { return null; }

    // No type is both a `Node` and a `String` or a `char[]`, so those overloads do not apply.
    void overloads(StringBuilder text) {
        text.append(node());
        System.out.println(constant());
        String.valueOf(task());
    }

    // Only the most specific shared supertype is compared, so `Tag<Bag<E>>` causes no conflict.
    <C> C pick(Consumer<? super C> a, Consumer<? super C> b) { return null; }
    <T> void both(Consumer<Bag<? super T>> a, Consumer<Bag<T>> b) { pick(a, b); }

    // A type variable as the target says what its bound says.
    <V extends Number, L extends List<V>> L numbers() { return null; }
    <V extends Number, L extends List<V>> L forward() { return numbers(); }

    // The second attempt gives `W` its upper bound, since the capture is no supertype of `R`.
    <N extends W, W> N narrow(W wide) { return null; }
    <E> List<? extends E> some(E element) { return null; }
    <R extends List<? extends Number>> R narrowed() { return narrow(some(1)); }
}

class NestedWildcardResults {
    <U> Class<? extends U> load(Class<U> type) { return type; }
    <V> List<V> instances(Class<V> type) { return null; }
    <T> List<? extends T> anything() { return null; }
    <R extends Runnable> void runAll(List<R> tasks) {}

    void run() {
        // A capture that cannot be what the outer call needs becomes its upper bound.
        List<Integer> exact = instances(load(Integer.class));
        List<Number> wider = instances(load(Integer.class));
        //                   ^^^^^^^^^ error: cannot-infer
        // What is asked of the capture does not bound `T`.
        runAll(anything());
//      ^^^^^^ error: cannot-infer
    }
}

class SelfBounds {
    interface Mark<S extends Mark<S>> {}
    interface Link<A, N extends Link<A, ?>> {}
    static class Constants<E extends Enum<E>> implements Comparable<E> { public int compareTo(E e) { return 0; } }

    <S extends Mark<S>> List<S> marks() { return null; }
    <S extends Mark<S>> void accept(S mark) {}

    // The type that is made up for `S` meets its own bound.
    void madeUp() { accept(marks().get(0)); }

    // A wildcard has the bound of its parameter, with the other arguments filled in.
    List<? extends Link<String, ? extends Link<String, ?>>> links(List<Link<String, ?>> all) { return all; }

    boolean test(Comparable<?> value) { return value instanceof Constants<? extends Enum<?>>; }

    // `? super Object` is `Object`.
    <T> void nested(List<List<? super T>> lists) {}
    void objects(List<List<Object>> lists) { nested(lists); }
}

class UncheckedResults {
    <T> List<T> later(Supplier<? extends List<T>> supplier) { return null; }
    List<String> or(List<String> other) { return other; }

    // A raw result of a lambda erases that of its call, and so that of the call around it.
    void run(List raw) {
        var erased = or(later(() -> raw));
        //  ^^^^^^ List
    }

    <T> List<T> both(T value, Function<Object, List<String>> first, Function<T, List<String>> second) { return null; }

    void anyArgument(List raw, List<String> names) {
        // The first lambda does not wait for `T`, so the target meets a result that is erased.
        List<Long> early = both(1, x -> raw, x -> names);
        List<Long> late = both(1, x -> names, x -> raw);
        //                ^^^^ error: cannot-infer
        var erased = both(1, x -> names, x -> raw);
        //  ^^^^^^ List
    }

    class Box<T> {
        Box(T value, List<T> others) {}

        // A diamond is erased too, even if it infers the parameters of the class around it.
        void copy(T value, List raw) {
            var erased = new Box<>(value, raw);
            //  ^^^^^^ UncheckedResults.Box
        }
    }
}

class UnsolvableOverloads {
    <T> String all(T... values) { return null; }
    <T> Integer all(List<T>... lists) { return null; }
    <T> T first(List<T> list) { return null; }
    <T> List<? super T> wider(T value) { return null; }

    // No `T` makes a `List<?>` a `List<T>`, so the second method is not applicable.
    void wildcards(List<List<?>> lists, List<?>[] empty) {
        var chosen = all(lists.toArray(empty));
        //  ^^^^^^ String
    }

    // A capture is no array, so this is a call of variable arity.
    String capture() { return all(first(wider("a"))); }
}

class CapturedArguments {
    void run(List<Class<?>> classes, List<? extends List<?>> lists, List<List> raws) {
        // Each of these infers from a capture, which `var` turns back into a wildcard.
        var wrapped = classes.stream().map(Optional::of).toList();
        //  ^^^^^^^ List<? extends Optional<? extends Class<?>>>
        var first = Optional.of(lists.get(0));
        //  ^^^^^ Optional<? extends List<?>>
        List<Optional<Class<?>>> exact = classes.stream().map(Optional::of).collect(Collectors.toList());
        //                               ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ error: cannot-infer

        // A raw receiver erases nothing.
        var sizes = raws.stream().map(List<String>::size).toList();
        //  ^^^^^ List<Integer>
    }
}
