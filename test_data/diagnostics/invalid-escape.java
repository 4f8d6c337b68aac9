class Cart {
    String path = "C:\data";
}
