class Point {
    int scale = 1;

    Point(int x) {}

    Point() {
        this(scale);
    }
}
