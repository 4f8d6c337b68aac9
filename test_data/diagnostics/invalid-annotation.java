class Cart {
    @Deprecated("2.0", forRemoval = true) int count;
}
