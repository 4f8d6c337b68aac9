class Cart {
    void add(Item item) {
        static int count = 0;
    }
}
