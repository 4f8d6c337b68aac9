class A {
    ;
    void b() {};
}
