void f() {
    a(b::c, D::new, int[]::new, E<F>::<G>h, i().j::k);
}
