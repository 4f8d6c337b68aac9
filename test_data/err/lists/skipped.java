class A {
    void f() {
        foo(a b c d e);
        ) ] ?
        bar();
    }
}
