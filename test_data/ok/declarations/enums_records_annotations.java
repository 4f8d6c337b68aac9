enum A implements B {
    /** First. */ ONE(1) {}, @C TWO,;
    int n;
}

record D<T>(@C T value, int... rest) {
    D {}
}

@interface C {
    String[] names() default {"a", @C("b")};
}
