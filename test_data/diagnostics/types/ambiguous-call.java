class Log {
    void write(String text) {}
    void write(Exception cause) {}

    void clear() {
        write(null);
    }
}
