class Cart {
    int count = ;
}
