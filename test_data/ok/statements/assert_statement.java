void f() {
    assert a;
    assert a ? b : c : d;
}
