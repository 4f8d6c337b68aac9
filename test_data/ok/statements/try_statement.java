void f() {
    try {} catch (A b) {}
    try {} finally {}
    try (c) {}
}
