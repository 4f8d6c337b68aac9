void f() {
    a(b, record, var, when);
}
