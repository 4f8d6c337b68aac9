class Cart {
    String label = STR."\{count} items";
}
