void f() {
    synchronized (this) { a(); }
}
