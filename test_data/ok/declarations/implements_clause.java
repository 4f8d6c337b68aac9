class A implements B, @C D<E> {}
