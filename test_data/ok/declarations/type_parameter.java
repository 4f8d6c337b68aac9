class A<B, @C D, E extends F, G extends H & I<G>> {}
