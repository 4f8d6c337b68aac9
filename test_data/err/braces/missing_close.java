class A {
    void f() {
        if (a) {
            b();
        c();
    }
    void g() {}
}
