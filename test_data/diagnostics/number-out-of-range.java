class Cart {
    long cents = 10000000000;
}
