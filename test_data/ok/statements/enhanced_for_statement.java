void f() {
    for (A b : c) {}
    for (final var d : e.f()) g();
}
