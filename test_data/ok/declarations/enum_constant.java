enum A {
    B,
    /** Documented. */
    @C D(1),
    E { void f() {} },
    G() {}
}
