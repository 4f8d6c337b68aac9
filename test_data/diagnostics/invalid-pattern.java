class Cart {
    void add(Item item) {
        boolean any = item instanceof _;
    }
}
