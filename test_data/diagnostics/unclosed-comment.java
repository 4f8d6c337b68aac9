class Cart {
    /* The items.
    List<Item> items;
}
