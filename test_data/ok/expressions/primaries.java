void f() {
    a.b.<C>d(1, "e")[0].f = this.g;
    A.this.b(A.super.c, int[].class);
    a.new B<>() {}.c(new int[1][], new D[] {{1}, 2,});
    f(a -> b, (c, _) -> {}, (int d) -> d, A::b, A<B>[]::new);
}
