@interface A {
    int b() default 1;
    C[] d() default {};
    E f() default @E;
}
