void f() {
    a();
    b.c().d(1);
    E.<F>g();
}
