void f() {
    ;
}
