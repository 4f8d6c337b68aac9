interface Boat {
    default void start() {}
}

interface Car {
    default void start() {}
}

class Amphibian implements Boat, Car {}
