class Describer {
    String describe(Object value) {
        return switch (value) {
            case Number number -> "a number";
            case Integer whole -> "a whole number";
            default -> "something";
        };
    }
}
