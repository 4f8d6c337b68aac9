class A {
    void f() {
        if (
        int next;
    }
}
