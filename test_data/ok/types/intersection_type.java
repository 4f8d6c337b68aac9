class A {
    Object b = (C & D<E> & F) g;
}
