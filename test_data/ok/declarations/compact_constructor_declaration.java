record A(int b) {
    public A { c(b); }
}
