class Counter {
    int count;

    static void reset() {
        count = 0;
    }
}
