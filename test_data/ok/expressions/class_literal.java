void f() {
    a(B.class, c.D[].class, int.class, void.class);
}
