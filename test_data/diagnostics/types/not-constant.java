class Menu {
    void choose(int key, int quit) {
        switch (key) {
            case quit -> System.exit(0);
        }
    }
}
