class Menu {
    void choose(char key) {
        switch (key) {
            case 'q' -> System.exit(0);
            case 'q' -> System.exit(1);
        }
    }
}
