class Cart {
    void add(Item item) {
        count == 0;
    }
}
