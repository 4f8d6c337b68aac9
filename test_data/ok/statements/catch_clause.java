void f() {
    try {} catch (final A b) {} catch (C _) {}
}
