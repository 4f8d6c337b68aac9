void f() {
    a: b: for (;;) {}
    yield: {}
}
