package shop;

import static shop.First.Twin;
import static shop.Second.Twin;

import java.io.*;
import java.util.List;
import shop.Shelf.Bin;

// Two static imports may share a name that is not used.
class First { static class Twin {} }
class Second { static class Twin {} }

// An imported inner class has no type arguments for the class around it.
class Shelf<T> { class Bin<U> {} Bin<String> own; }
class Store { Bin<String> bin; }
//            ^^^ error: invalid-type-arguments

class Locals {
    // A local class of a static method needs no instance, and one of any other has one.
    static void free() { class Tag {} record Maker() { Object make() { return new Tag(); } } }
    void bound() { class Tag {} class Sub extends Tag { Sub() { Locals.this.super(); } } }

    // The members of a local class are local too.
    void annotation() { class Tag { @interface Mark {} } }
    //                                         ^^^^ error: misplaced-declaration
    sealed interface Shape { record Dot() implements Shape {} }
    void sealed() { class Tag { record Line() implements Shape {} } }
    //                                                   ^^^^^ error: invalid-sealed

    // A parameter that is rethrown stands for what its `try` can throw.
    void rethrow(Closeable file) {
        try { file.close(); } catch (Exception e) {
            new Closeable() { public void close() throws IOException { throw e; } };
        }
    }

    // A capture, like any type variable, has no private members.
    private int secret;
    int peek(List<? extends Locals> all) { return all.get(0).secret; }
    //                                                       ^^^^^^ error: inaccessible

    void labels() { outer: for (;;) { Runnable r = () -> { outer: for (;;) {} }; } }
    //                                                     ^^^^^ error: duplicate-declaration
}

interface Sized { int SIZE = 1; }
class Box implements Sized { int size() { return Sized.super.SIZE; } }
//                                                           ^^^^ error: invalid-expression

class Cabinet<T> {
    Cabinet(Object first) {}
    class Slot<U> {}

    class Corner extends Cabinet<T> {
        // The innermost class that has `Slot` as a member is not constructed yet.
        Corner() { super(new Slot<String>()); }
        //                   ^^^^^^^^^^^^ error: invalid-constructor
    }

    Object raw = new Cabinet(null).new Slot<>();
    //                                 ^^^^ error: invalid-type-arguments

    interface Counted { int values(); }
    enum Size implements Counted { SMALL }
    //   ^^^^ error: invalid-override
}

class Door {
    private class Lock {}

    // It does not inherit `Lock`, and still serves as the instance around one.
    static class Gate extends Door { Object lock = new Lock(); }
}

class StaticSubclassOfLocal {
    void run() {
        class Node { static class Leaf extends Node {} }
    }
}
