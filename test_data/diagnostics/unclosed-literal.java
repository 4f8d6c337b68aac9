class Cart {
    void add(Item item) {
        log("added);
    }
}
