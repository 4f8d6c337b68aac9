void f() {
    try {} catch (A b) {} finally { c(); }
}
