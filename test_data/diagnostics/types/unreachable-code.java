class Door {
    boolean open() {
        return true;
        System.out.println("opened");
    }
}
