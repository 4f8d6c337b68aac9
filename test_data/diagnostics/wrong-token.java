class Cart {
    void add(Item item) {
        items.add(0; item);
    }
}
