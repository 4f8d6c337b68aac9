void f() {
    for (;; i++, a(), j = 1) {}
}
