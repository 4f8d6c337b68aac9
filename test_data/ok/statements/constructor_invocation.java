class A {
    A() { this(1); }
    A(int b) { <C>super(); }
    A(D e) { e.f().<G>super(e); }
}
