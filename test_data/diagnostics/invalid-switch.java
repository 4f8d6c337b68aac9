class Cart {
    void add(Item item) {
        switch (item.kind()) {
            case BOOK -> count++;
            default: break;
        }
    }
}
