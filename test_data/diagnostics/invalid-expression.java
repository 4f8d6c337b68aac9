class Cart {
    void add(Item item) {
        size() = 0;
    }
}
