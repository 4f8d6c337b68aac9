class Cart {
    int total;

    int doubled() {
        return totl * 2;
    }
}
