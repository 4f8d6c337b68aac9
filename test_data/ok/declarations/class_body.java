class A {
    int b;
    A() {}
    void c() {}
    class D {}
}
