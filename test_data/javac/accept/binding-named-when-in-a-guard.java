// release: 21
class Sample {
    void f(Object o, boolean p) { switch (o) { case String s when o instanceof String when == p -> { } default -> { } } }
}
