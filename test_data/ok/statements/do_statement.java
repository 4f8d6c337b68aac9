void f() {
    do a(); while (b);
    do {} while (b);
}
