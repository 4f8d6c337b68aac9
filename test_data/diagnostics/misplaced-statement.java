class Cart {
    System.out.println("cart");
}
