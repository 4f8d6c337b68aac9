class A<B> {}
class C<D, E extends F<D>> {}
