class A {
    int b, c = 1, d[], e[][] = {};
}
