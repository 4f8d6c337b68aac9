class Circle {
    final int radius = 1;

    void grow() {
        radius++;
    }
}
