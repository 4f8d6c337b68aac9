class Cart {
    void add(Item item) {
        boolean small = count instanceof byte;
    }
}
