void f() {
    a = b instanceof C<?> && d + e instanceof F g;
}
