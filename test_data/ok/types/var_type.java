class A {
    void b() { var c = 1; var var = 2; var.D e; }
}
