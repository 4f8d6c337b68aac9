class A {
    int b;
    /** Documented. */
    static final C<D> e = f, g = h;
}
