class Label {
    boolean isLong(String text) {
        return text > 80;
    }
}
