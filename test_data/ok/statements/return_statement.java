void f() {
    return;
    return a + b;
}
