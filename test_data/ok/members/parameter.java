class A {
    void b(int c, final @D E f, int g[], H @I ... j) {}
}
