void f() {
    a(super.b, C.super.d(), super::e);
}
