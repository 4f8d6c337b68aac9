void f() {
    a = b instanceof C d;
    a = b instanceof final E<?>[] f;
    a = b instanceof G _;
}
