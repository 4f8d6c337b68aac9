record Point(int x, int y) {
    int x() {
        return x;
    }
}
