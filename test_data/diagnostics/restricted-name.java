class Cart {
    String default;
}
