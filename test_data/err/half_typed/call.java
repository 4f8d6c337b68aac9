class A {
    void f() {
        foo(bar(1
        int next;
    }
}
