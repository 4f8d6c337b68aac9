class A {
    a.b.@C D<? extends E[], @C ?>.F<G<H>> i;
    int @C [] j;
}
