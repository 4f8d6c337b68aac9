void f() {
    int a;
    final @B C<D> e = f, g[];
    h.I[] j;
    int _ = 1;
}
