class A {
    a.b();
    void f() {
        void g() {}
    }
}
