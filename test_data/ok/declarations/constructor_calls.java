class A {
    A() { int n; <T>super(n); }
    A(B b) { b.super(); }
}
