void f() {
    a: while (b) { break; }
    c: { break c; }
}
