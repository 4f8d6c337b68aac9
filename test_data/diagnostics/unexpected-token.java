class Cart {
    void add(Item item) {
        items.add(item) else;
    }
}
