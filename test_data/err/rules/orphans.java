void f() {
    a();
    finally {}
    case 1: b();
}
