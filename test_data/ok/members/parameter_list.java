class A {
    void b() {}
    void c(A this, int d, E... f) {}
}
