void f() {
    if (a) b();
    if (a) if (b) c(); else d();
    if (a) {} else if (b) {} else {}
}
