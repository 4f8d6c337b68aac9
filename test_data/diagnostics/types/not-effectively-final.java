class Countdown {
    void start() {
        for (int left = 3; left > 0; left--) {
            new Thread(() -> System.out.println(left)).start();
        }
    }
}
