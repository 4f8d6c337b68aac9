void f() {
    a((int) -b, (C) d, (E<F>[]) g, (H) () -> {}, (I) (J) k);
}
