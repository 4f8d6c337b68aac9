class A {
    void b() { c(void.class); }
}
