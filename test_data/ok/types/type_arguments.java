class A {
    B<C, D<E<int[]>>> f = new B<>();
}
