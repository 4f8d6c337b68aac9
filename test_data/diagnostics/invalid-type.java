class Cart {
    List<int> counts;
}
