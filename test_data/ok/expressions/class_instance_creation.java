void f() {
    a(new B(), new c.D<E>(1), new <F>G());
    a(new H<>() {}, i.new J());
}
