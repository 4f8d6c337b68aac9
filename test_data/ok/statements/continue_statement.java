void f() {
    a: while (b) { continue; }
    c: while (d) { continue c; }
}
