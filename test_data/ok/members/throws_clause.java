class A {
    void b() throws C, @D e.F {}
}
