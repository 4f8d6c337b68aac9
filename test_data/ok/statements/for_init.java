void f() {
    for (final int i = 0, j = 1;;) {}
    for (i = 0, a();;) {}
}
