class Cart {
    void add(Item item) {
        if (items.isEmpty()) {
            open();
        items.add(item);
    }
}
