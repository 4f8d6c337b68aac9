void f() {
    a(new int[1], new B[1][2][], new C<?>[] {});
}
