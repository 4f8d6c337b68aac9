class Cart {
    int count;
}
