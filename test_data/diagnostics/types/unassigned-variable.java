class Sign {
    int of(int number) {
        int sign;
        if (number > 0) sign = 1;
        return sign;
    }
}
