void f() {
    while (a) b();
    while (a) {}
}
