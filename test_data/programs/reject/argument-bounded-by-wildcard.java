// No type is known to be below a wildcard (JLS 4.5).
class Narrow<A, B extends A> {
    Narrow<? super Integer, Integer> fine;
    Narrow<?, String> wrong;
}
