// A capture would extend a class and a type variable (JLS 5.1.10).
class Sum<N extends Number> {
    <T> void add(Sum<? extends T> other) {}
}
