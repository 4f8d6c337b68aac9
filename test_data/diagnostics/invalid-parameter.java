class Cart {
    void add(Item... items, int count) {}
}
