class Sign {
    int of(int number) {
        if (number > 0) return 1;
    }
}
