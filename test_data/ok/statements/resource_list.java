void f() {
    try (A b = c) {}
    try (final var d = e; this.f; g;) {}
}
