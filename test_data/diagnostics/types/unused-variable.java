class Sum {
    int of(int a, int b) {
        int sum = a + b;
        return a;
    }
}
