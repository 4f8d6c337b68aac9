class A {
    void f() {
        foo.
        int next;
    }
}
