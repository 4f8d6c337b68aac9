void f() {
    throw new A();
}
