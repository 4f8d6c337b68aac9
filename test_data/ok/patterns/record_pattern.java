void f() {
    a = b instanceof C();
    a = b instanceof d.E<F>(int g, var h, I(J k));
}
