class Cart {
    String name = 'cart';
}
