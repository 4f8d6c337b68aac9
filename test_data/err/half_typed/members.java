class A {
    int
    void f()
    void g() {}
    @
    void h() {}
    public
}
