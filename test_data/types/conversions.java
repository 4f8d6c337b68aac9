// Conversions and promotion (JLS chapter 5).
class Conversions {
    void promotion(byte b, char c, long l, Integer boxed) {
        // Arithmetic is done in `int` at least.
        var sum = b + c;
        //  ^^^ int
        var wide = boxed * l;
        //  ^^^^ long
        // The left operand alone gives the type of a shift.
        var shifted = b << l;
        //  ^^^^^^^ int
        var text = null + "" + c;
        //  ^^^^ String
    }

    void assignment(int i) {
        // A constant narrows if it fits.
        byte small = 100;
        Character letter = 65;
        byte large = 200;
        //           ^^^ error: mismatched-types
        byte variable = i;
        //              ^ error: mismatched-types
        // Boxing does not follow widening.
        Long boxed = 1;
        //           ^ error: mismatched-types
        // A compound assignment casts.
        small += 1.5;
    }

    void conditionals(boolean flag, char c, Integer boxed, int i) {
        var fits = flag ? c : 0;
        //  ^^^^ char
        var promoted = flag ? c : i;
        //  ^^^^^^^^ int
        var nullable = flag ? null : i;
        //  ^^^^^^^^ Integer
        var unboxed = flag ? boxed : 1.0;
        //  ^^^^^^^ double
    }

    void casts(Object object, String text, Runnable task) {
        int unboxed = (int) object;
        var number = (Integer) text;
        //                     ^^^^ error: invalid-cast
        // No subclass of a final class could implement the interface.
        var string = (String) task;
        //                    ^^^^ error: invalid-cast
        var thread = (Thread) task;
    }
}

// A cast cannot give one type parameter two values.
class Twins {
    static class Pair<A, B> {}
    static class Twin<T> extends Pair<T, T> {}
    <A, B> Object open(Pair<A, B> pair) { return (Twin<?>) pair; }
    Object distinct(Pair<String, Integer> pair) { return (Twin<?>) pair; }
    //                                                             ^^^^ error: invalid-cast
}
