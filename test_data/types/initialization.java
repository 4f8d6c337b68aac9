// Initializers run after the prologue of a constructor, and see the fields that it assigns.
class Prologue {
    final int x;
    final int y = x + 1;
    int z;
    Prologue() { x = 1; (this).z = 2; super(); }
}
class LatePrologue {
    final int x;
    final int y = x + 1;
    //            ^ error: unassigned-variable
    LatePrologue() { x = 1; super(); }
    LatePrologue(int a) { x = a; }
}

// Where an initializer cannot end, every field counts as assigned.
class Thrower {
    static final int X;
    static { if (true) throw new Error(); }
}

// The initializers of an anonymous class run at once, and its methods later.
class Anonymous {
    final int x;
    Anonymous() {
        new Object() { int later() { return x; } };
        new Object() { int now = x; };
        //                       ^ error: unassigned-variable
        x = 1;
    }
    void throwing() throws Exception { new Object() { static int y = fail(); }; }
    static int fail() throws Exception { return 0; }
}

// A static field is not read before its declaration: not in an annotation, and in an enum not even
// after a qualifier.
class Order {
    @SuppressWarnings(LATER) static int first;
    //                ^^^^^ error: forward-reference
    @SuppressWarnings(LATER) int second;
    static final String LATER = "unused";
}
enum Chain {
    HEAD(Chain.TAIL),
    //         ^^^^ error: forward-reference
    TAIL(Chain.HEAD);
    Chain(Chain next) {}
}

// An assignment in dead code leaves a parameter effectively final.
class Captures {
    static final boolean DEBUG = false;
    Runnable dead(String name) { if (DEBUG) name = ""; return () -> dead(name); }
    Runnable live(String name) { name = ""; return () -> live(name); }
    //                                                        ^^^^ error: not-effectively-final
    void resource() throws Exception { try (AutoCloseable own = own) {} }
    //                                                          ^^^ error: unassigned-variable
    void cast(boolean b) { int x; if ((boolean) (b && (x = 1) > 0)) x++; }
}
