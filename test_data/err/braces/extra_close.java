class A {
    void f() {
        a(); }
        b();
    }
    void g() {}
}
