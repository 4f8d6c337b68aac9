void f() {
    a = b instanceof C(_, D(_));
}
