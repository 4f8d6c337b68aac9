class A extends b.C<D> {}
interface E extends F, G {}
