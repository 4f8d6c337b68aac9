class A {
    void b() {}
    abstract int c(int d);
    /** Documented. */
    static <E> E f()[] throws G {}
}
