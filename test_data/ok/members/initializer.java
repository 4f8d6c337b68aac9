class A {
    { b(); }
    static { c(); }
}
