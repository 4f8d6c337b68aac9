class Cart {
    int month = 09;
}
