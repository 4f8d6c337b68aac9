class Cart {
    void add(Item item) {
        return return;
    }
}
