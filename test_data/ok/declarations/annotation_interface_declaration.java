@interface A {}
@B public @interface C {
    int D = 1;
    int e();
}
