void f() {
    a(1, 0x1FL, 1.5f, 1e3, 'b', "c", true, false, null);
    a("""
        d""");
}
