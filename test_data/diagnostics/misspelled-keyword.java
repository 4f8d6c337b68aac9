class Cart {
    pubilc void clear() {}
}
