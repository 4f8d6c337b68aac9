void f() {
    switch (a) { case 1, 2: case 3: b(); default: }
    int n = switch (a) {
        case A(var b, _) when c -> 1;
        case final B b -> { yield 2; }
        case null, default -> throw e;
    };
}
