class Pause {
    void briefly() {
        Thread.sleep(10);
    }
}
