class Sum {
    int of(int first) {
        int first = 1;
        return first;
    }
}
