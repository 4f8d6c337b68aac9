// Patterns and exhaustiveness (JLS 14.11, 14.30).
class Patterns {
    sealed interface Shape permits Circle, Square {}
    record Circle(double radius) implements Shape {}
    record Square(double side) implements Shape {}
    record Pair<T>(T left, T right) {}

    int covered(Pair<Shape> pair) {
        // The type arguments of a record pattern are inferred.
        return switch (pair) {
            case Pair(Circle _, var right) -> 1;
            //                      ^^^^^ Patterns.Shape
            case Pair(Square _, Circle _) -> 2;
            case Pair(Square _, Square _) -> 3;
        };
    }

    int guarded(Shape shape) {
        // A case with a guard covers nothing.
        return switch (shape) {
        //     ^^^^^^ error: not-exhaustive
            case Circle circle when circle.radius() > 1 -> 1;
            case Square _ -> 2;
        };
    }
}

class Labels {
    enum Light { RED }
    int count;
    void parenthesized(Light light) { switch (light) { case (Light.RED) -> {} } }

    // A guard changes no field, and does not shield the patterns of one case from each other.
    void assigns(Object o) { switch (o) { case String _ when count++ > 0 -> {} default -> {} } }
    //                                                       ^^^^^ error: not-effectively-final
    void dominates(Object o) { switch (o) { case CharSequence _, String _ when count > 0 -> {} default -> {} } }
    //                                                           ^^^^^^ error: dominated-case
}

class Nothing {
    enum Never {}

    int empty(Never never) {
        return switch (never) { case null -> 0; };
        //     ^^^^^^ error: not-exhaustive
    }

    void parenthesized(String text) {
        switch (text) { case (null) -> {} default -> {} }
        //                   ^^^^^^ error: not-constant
    }
}
