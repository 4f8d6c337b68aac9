class Cart {
    private int discount;
}
