class A {
    int x = ; void bar( {}
    void f() {
        foo(a; b);
        foo(bar, , baz);
    }
}
