void f() {
    switch (a) {
        case
        case 2: b();
    }
}
