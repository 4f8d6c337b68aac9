void f() {
    switch (a) {
        case 1 -> b();
        case C -> {}
        default -> throw d;
    }
}
