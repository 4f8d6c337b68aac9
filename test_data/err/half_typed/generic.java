class A {
    void f() {
        List<
        int next;
    }
}
