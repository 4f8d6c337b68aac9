void f() {
    switch (a) {
        case 1:
        case 2: int b; break;
        default: {}
    }
}
