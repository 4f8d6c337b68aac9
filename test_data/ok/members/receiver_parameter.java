class A {
    void b(@C A this) {}
    class D { D(A A.this) {} }
}
