void f() {
    a(b -> 1, () -> 1, (c, _) -> 1, (var d) -> 1, (final E f, int... g) -> 1);
}
