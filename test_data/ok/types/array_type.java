class A {
    int[] b;
    C<D>[][] e;
}
