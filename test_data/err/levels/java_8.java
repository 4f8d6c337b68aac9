// release: 8
class A {
    record B() {}
    int n = switch (a) { default -> 1; };
}
