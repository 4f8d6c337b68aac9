class A {
    A() {}
    private <B> A(B c) throws D {}
}
